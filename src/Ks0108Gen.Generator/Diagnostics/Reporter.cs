using System.Collections.Immutable;
using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Emitting;
using Ks0108Gen.Generator.Reading;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Diagnostics;

/// <summary>Puts findings at their attributes. The places are in syntax trees, so that #pragma and .editorconfig apply.</summary>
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
            foreach (Finding finding in output.Findings)
            {
                context.ReportDiagnostic(
                    Diagnostic.Create(finding.Rule, tree?.GetLocation(place.Span), PlainText.OneLine(finding.Message))
                );
            }
        }
    }
}
