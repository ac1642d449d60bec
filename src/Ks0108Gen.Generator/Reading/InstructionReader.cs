using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads an instruction's pattern and matches it to its method.</summary>
internal static class InstructionReader
{
    public const string Attribute = "Ks0108Gen.LcdInstructionAttribute";

    private const int MaxBits = 64;
    private const int MaxFieldBits = 31;

    public static Placed<InstructionRequest>? Read(
        GeneratorAttributeSyntaxContext context,
        CancellationToken cancellation
    )
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.TargetSymbol is not IMethodSymbol method || MemberReader.Read(context) is not { } member)
        {
            return null;
        }

        Problem? misuse = MemberReader.RequireLanguage(
            context,
            LanguageVersion.CSharp9,
            "partial methods that return a value"
        );
        InstructionEncoder? encoder = null;
        if (
            misuse is null
            && context.Attributes[0].ConstructorArguments is [{ Kind: TypedConstantKind.Primitive } argument]
        )
        {
            string pattern = argument.Value as string ?? "";
            string bits = pattern.Replace(" ", "").Replace("_", "");
            misuse =
                FaultOf(bits) is { } fault
                    ? Rules.BadPattern.With($"The pattern \"{pattern}\" of '{method.Name}' {fault}")
                : Match(context, method, bits, out encoder) is { } mismatch
                    ? Rules.BadSignature.With($"'{method.Name}' {mismatch}")
                : null;
        }

        return new(new InstructionRequest(member, misuse, encoder), Place.Of(member, context));
    }

    private static string? FaultOf(string bits) =>
        bits.Where(c => c is not ('0' or '1' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'))).ToArray()
            is [var stray, ..]
            ? $"holds '{stray}'. Use 0, 1 and a letter for each parameter; spaces and '_' may separate them."
        : bits.Length is 0 or > MaxBits || bits.Length % 8 != 0
            ? $"has {bits.Length} bits. Give it one to eight whole bytes, as in \"10111ppp\"."
        : bits.Where(char.IsLetter).GroupBy(c => c).FirstOrDefault(field => field.Count() > MaxFieldBits) is { } wide
            ? $"gives '{wide.Key}' more than {MaxFieldBits} bits. Split it between two parameters."
        : null;

    /// <returns>Why the method does not fit the pattern, with the mend; null if it does.</returns>
    private static string? Match(
        GeneratorAttributeSyntaxContext context,
        IMethodSymbol method,
        string bits,
        out InstructionEncoder? encoder
    )
    {
        encoder = null;
        if (
            !method.IsStatic
            || !MemberReader.AwaitsBody(method)
            || method.IsGenericMethod
            || method.RefKind != RefKind.None
        )
        {
            return "is not a static partial method without a body or type parameters. Declare it like 'static partial int SetPage(Span<byte> destination, Page page);'.";
        }

        if (MemberReader.Obstacle(context) is { } obstacle)
        {
            return obstacle;
        }

        if (method.Parameters.FirstOrDefault(parameter => parameter.RefKind != RefKind.None) is { } byReference)
        {
            return $"takes '{byReference.Name}' by reference. Take it by value.";
        }

        bool hasSpan = method.Parameters.FirstOrDefault()?.Type.ToDisplayString() == "System.Span<byte>";
        EncoderResult? result = (method.ReturnType.SpecialType, hasSpan) switch
        {
            (SpecialType.System_Byte, false) when bits.Length == 8 => EncoderResult.Byte,
            (SpecialType.System_Int32, true) => EncoderResult.Count,
            (SpecialType.System_Boolean, true) => EncoderResult.HadRoom,
            (SpecialType.System_Void, true) => EncoderResult.Nothing,
            _ => null,
        };
        if (result is null)
        {
            return "cannot hand out its bytes. Take a Span<byte> first and return int, bool or void; or, for a pattern of one byte, take no span and return byte.";
        }

        IParameterSymbol[] parameters = [.. method.Parameters.Skip(hasSpan ? 1 : 0)];
        char[] letters = [.. bits.Where(char.IsLetter).Distinct()];
        if (letters.Length != parameters.Length)
        {
            return $"has {parameters.Length} value parameters, but its pattern has {letters.Length} different letters. Give it one parameter for each letter.";
        }

        // Initials decide where they can, so that parameters in another order than the bits are not silently swapped.
        char[] initials = [.. parameters.Select(parameter => parameter.Name.FirstOrDefault())];
        letters = letters.All(initials.Contains) ? initials : letters;
        List<InstructionField> fields = [];
        foreach (
            (IParameterSymbol parameter, char letter) in parameters.Zip(letters, (parameter, letter) =>
                (parameter, letter)
            )
        )
        {
            if (FieldOf(parameter, letter, bits.Count(bit => bit == letter)) is not { } field)
            {
                return $"cannot fill the bits '{letter}' from '{parameter.Name}' of type '{parameter.Type.ToDisplayString()}'. Use an integer, an enum, a struct with a public integer Value, or a bool for a single bit.";
            }

            fields.Add(field);
        }

        encoder = new InstructionEncoder(
            bits,
            result.Value,
            hasSpan ? Identifier(method.Parameters[0]) : null,
            new(fields)
        );
        return null;
    }

    private static InstructionField? FieldOf(IParameterSymbol parameter, char letter, int width)
    {
        string name = Identifier(parameter);
        return parameter.Type switch
        {
            { SpecialType: SpecialType.System_Boolean } when width == 1 => new(
                letter,
                name,
                $"({name} ? 1 : 0)",
                IsFlag: true
            ),
            var type when IsNumber(type) => new(letter, name, name, IsFlag: false),
            { IsValueType: true, OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T } type
                when type.GetMembers("Value")
                    is [
                        IPropertySymbol
                        {
                            IsStatic: false,
                            GetMethod.DeclaredAccessibility: Accessibility.Public
                        } value,
                    ]
                    && IsNumber(value.Type) => new(letter, name, name + ".Value", IsFlag: false),
            _ => null,
        };
    }

    private static bool IsNumber(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static string Identifier(IParameterSymbol parameter) =>
        SyntaxFacts.GetKeywordKind(parameter.Name) == SyntaxKind.None ? parameter.Name : "@" + parameter.Name;
}
