using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>Finds the parts of a text expression that are known at build time.</summary>
internal static class ConstantText
{
    public static IOperation? Argument(IInvocationOperation call, string name) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Name == name)?.Value;

    public static IEnumerable<string> PartsOf(IOperation? text) =>
        text switch
        {
            { ConstantValue: { HasValue: true, Value: string or char } } => [text.ConstantValue.Value!.ToString()],
            IUtf8StringOperation utf8 => [utf8.Value],
            IConversionOperation conversion => PartsOf(conversion.Operand),
            IInterpolatedStringHandlerCreationOperation handler => PartsOf(handler.Content),
            IInterpolatedStringAppendOperation { AppendCall: IInvocationOperation append } => PartsOf(
                Argument(append, "value")
            ),
            IInterpolatedStringTextOperation part => PartsOf(part.Text),
            IInterpolatedStringOperation or IInterpolatedStringAdditionOperation => PartsOfChildren(text),
            IBinaryOperation sum when IsConcatenation(sum) => PartsOfChildren(sum),
            IConditionalOperation choice => PartsOf(choice.WhenTrue).Concat(PartsOf(choice.WhenFalse)),
            IInvocationOperation { TargetMethod.Name: "AsSpan", Arguments: [var whole] } => PartsOf(whole.Value),
            _ => [],
        };

    private static IEnumerable<string> PartsOfChildren(IOperation text) => text.ChildOperations.SelectMany(PartsOf);

    private static bool IsConcatenation(IBinaryOperation operation) =>
        operation is { OperatorKind: BinaryOperatorKind.Add, Type.SpecialType: SpecialType.System_String };
}
