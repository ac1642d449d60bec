using System.Collections.Immutable;
using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Emitting;

/// <summary>Puts problems at their attributes. The places are in syntax trees, so that #pragma and .editorconfig apply.</summary>
internal static class Reporter
{
    public static void Report(
        SourceProductionContext context,
        ImmutableArray<Output> outputs,
        ImmutableArray<Place> places,
        Compilation compilation
    )
    {
        if (outputs.IsEmpty)
        {
            return;
        }

        ILookup<string, Place> placesOf = places.ToLookup(place => place.FileName);
        foreach (Output output in outputs)
        {
            Place place = placesOf[output.FileName].First();
            SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(tree =>
                tree.FilePath == place.SourcePath && tree.Length >= place.Span.End
            );
            foreach (Problem problem in output.Problems)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(problem.Rule, tree?.GetLocation(place.Span), PlainText.OneLine(problem.Message))
                );
            }
        }
    }
}
