using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108Gen.Generator.Diagnostics;

/// <summary>
/// NuGet restores the package for any framework, but gives the runtime only to those that can use it.
/// The compiler would then say only that the namespace is unknown.
/// </summary>
internal static class MissingRuntime
{
    private const string Namespace = "Ks0108Gen";

    public static void Report(SourceProductionContext context, Compilation compilation)
    {
        if (compilation.GlobalNamespace.GetMembers(Namespace).Any())
        {
            return;
        }

        // A project with several frameworks may use us in only some of them.
        Location? firstUse = compilation
            .SyntaxTrees.SelectMany(tree => tree.GetRoot(context.CancellationToken).DescendantTokens())
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.ValueText == Namespace)
            .Where(token => IsUnknown(token, compilation))
            .Select(token => token.GetLocation())
            .FirstOrDefault();
        if (firstUse is not null)
        {
            const string Message =
                "Ks0108Gen has no runtime for this project's target framework. Set <TargetFramework> to netstandard2.1, net8.0 or later.";
            context.ReportDiagnostic(Diagnostic.Create(Rules.BadSetUp, firstUse, Message));
        }
    }

    /// <summary>False for something of the user's own that has the same name.</summary>
    private static bool IsUnknown(SyntaxToken name, Compilation compilation) =>
        name.Parent is IdentifierNameSyntax use
        && compilation.GetSemanticModel(use.SyntaxTree).GetSymbolInfo(use).Symbol is null;
}
