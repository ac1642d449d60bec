using System.Collections.Immutable;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using static System.FormattableString;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>Warns when the constant parts of a text hold characters that the generated font it is drawn with lacks.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MissingGlyphAnalyzer : DiagnosticAnalyzer
{
    private const int MaxListed = 10;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.TextLacksGlyph);

    public override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        context.RegisterOperationAction(Check, OperationKind.Invocation);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (
            call.TargetMethod.Name != "DrawText"
            || call.TargetMethod.ContainingType.ToDisplayString() != "Ks0108Gen.Canvas"
            || Argument(call, "text") is not { } text
            || FontIn(Argument(call, "font")) is not { } font
            || FontCoverage.Of(font) is not { } ranges
        )
        {
            return;
        }

        int[] missing = [.. ConstantParts(text).SelectMany(part => Coverage.MissingFrom(part, ranges)).Distinct()];
        if (missing.Length > 0)
        {
            string listed = string.Join(
                ", ",
                missing
                    .Take(MaxListed)
                    .Select(character =>
                        Invariant($"'{PlainText.OneLine(char.ConvertFromUtf32(character))}' (U+{character:X4})")
                    )
            );
            string more = missing.Length > MaxListed ? Invariant($" and {missing.Length - MaxListed} more") : "";
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Rules.TextLacksGlyph,
                    text.Syntax.GetLocation(),
                    $"The font '{font.ContainingType.Name}.{font.Name}' lacks {listed}{more}, so a box is drawn instead. Add to its Characters or Ranges, or use another font."
                )
            );
        }
    }

    private static IOperation? Argument(IInvocationOperation call, string name) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    /// <summary>The property that a font comes from, directly or through a local that is set only where it is declared.</summary>
    private static IPropertySymbol? FontIn(IOperation? font)
    {
        if (font is not ILocalReferenceOperation { Local: var local })
        {
            return (font as IPropertyReferenceOperation)?.Property;
        }

        IOperation body = font;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        bool onlyRead = body.Descendants()
            .OfType<ILocalReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, local))
            .All(use =>
                use.Parent
                    is IArgumentOperation { Parameter.RefKind: RefKind.None }
                        or IPropertyReferenceOperation
                        or IInvocationOperation
            );
        IVariableDeclaratorOperation? declarator = body.Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => SymbolEqualityComparer.Default.Equals(declarator.Symbol, local));
        return onlyRead ? (declarator?.Initializer?.Value as IPropertyReferenceOperation)?.Property : null;
    }

    private static IEnumerable<string> ConstantParts(IOperation? text) =>
        text switch
        {
            { ConstantValue: { HasValue: true, Value: string or char } } => [text.ConstantValue.Value!.ToString()],
            IUtf8StringOperation utf8 => [utf8.Value],
            IConversionOperation conversion => ConstantParts(conversion.Operand),
            IInterpolatedStringHandlerCreationOperation handler => ConstantParts(handler.Content),
            IInterpolatedStringAppendOperation { AppendCall: IInvocationOperation append } => ConstantParts(
                Argument(append, "value")
            ),
            IInterpolatedStringTextOperation part => ConstantParts(part.Text),
            IInterpolatedStringOperation or IInterpolatedStringAdditionOperation => text.ChildOperations.SelectMany(
                ConstantParts
            ),
            IBinaryOperation { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String } =>
                text.ChildOperations.SelectMany(ConstantParts),
            IConditionalOperation choice => ConstantParts(choice.WhenTrue).Concat(ConstantParts(choice.WhenFalse)),
            IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var whole] } => ConstantParts(whole.Value),
            _ => [],
        };
}
