using System.Collections.Immutable;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>Warns when DrawText cannot draw the constant parts of a text: the font lacks a character, or the script needs shaping.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingGlyphAnalyzer : DiagnosticAnalyzer
{
    private const int MaxListed = 10;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.TextLacksGlyph, Rules.TextNeedsShaping);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        IOperation? text = DrawsText(call.TargetMethod) ? ConstantText.Argument(call, "text") : null;
        if (text is null)
        {
            return;
        }

        string[] parts = [.. ConstantText.PartsOf(text)];
        IPropertySymbol? font = FontOrigin.Of(ConstantText.Argument(call, "font"));
        int[] missing = font is null ? [] : MissingFrom(parts, font);
        string? need = parts.Select(ComplexScripts.NeedOf).FirstOrDefault(need => need is not null);
        if (need is not null)
        {
            string message =
                $"{need}, which {call.TargetMethod.Name} cannot do. Make a bitmap of this text with [LcdText(\"font.ttf\", \"text\", Size = 14)], and draw that.";
            context.ReportDiagnostic(Diagnostic.Create(Rules.TextNeedsShaping, text.Syntax.GetLocation(), message));

            // To add these letters to the font would not help.
            missing = [.. missing.Where(character => !ComplexScripts.Contains(character))];
        }

        if (missing.Length > 0)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.TextLacksGlyph, text.Syntax.GetLocation(), Explain(font!, missing))
            );
        }
    }

    private static bool DrawsText(IMethodSymbol method) =>
        method.Name.StartsWith("DrawText", StringComparison.Ordinal)
        && method.ContainingType.ToDisplayString() == "Ks0108Gen.Canvas";

    private static int[] MissingFrom(string[] parts, IPropertySymbol font)
    {
        IReadOnlyList<(int First, int Last)>? ranges = FontCoverage.Of(font);
        return ranges is null ? [] : [.. parts.SelectMany(part => Coverage.MissingFrom(part, ranges)).Distinct()];
    }

    private static string Explain(IPropertySymbol font, int[] missing)
    {
        string listed = string.Join(", ", missing.Take(MaxListed).Select(Describe));
        string more = missing.Length > MaxListed ? Invariant($" and {missing.Length - MaxListed} more") : "";
        string fix =
            "Add to its Characters or Ranges. If its file lacks them too, add a second [LcdFont] to the property.";
        if (FontOrigin.IsBuiltIn(font))
        {
            string ranges = string.Join(", ", missing.Select(character => Invariant($"U+{character:X4}")));
            fix =
                $"Declare a font that adds to the built-in one, from a file that has them, and draw with that: [LcdFont(LcdFont.BuiltIn)] [LcdFont(\"other.ttf\", Size = 8, Ranges = \"{ranges}\")] static partial LcdFont Body {{ get; }}";
        }

        return $"The font '{font.ContainingType.Name}.{font.Name}' lacks {listed}{more}, so a box is drawn instead. {fix}";
    }

    private static string Describe(int character) =>
        Invariant($"'{PlainText.OneLine(char.ConvertFromUtf32(character))}' (U+{character:X4})");
}
