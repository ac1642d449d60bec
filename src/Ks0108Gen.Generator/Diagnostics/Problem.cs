using Ks0108Gen.Assets;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Diagnostics;

/// <summary>A diagnostic as a value, with no place yet.</summary>
internal sealed record Problem(DiagnosticDescriptor Rule, string Message)
{
    public static Problem Of(AssetProblem problem) => Rules.For(problem.Kind).With(problem.Message);
}
