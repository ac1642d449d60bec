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

        return new(RequestOf(context, method, member), Place.Of(member, context));
    }

    private static InstructionRequest RequestOf(
        GeneratorAttributeSyntaxContext context,
        IMethodSymbol method,
        Member member
    )
    {
        Problem? oldLanguage = MemberReader.RequireLanguage(
            context,
            LanguageVersion.CSharp9,
            "partial methods that return a value"
        );
        if (
            oldLanguage is not null
            || context.Attributes[0].ConstructorArguments is not [{ Kind: TypedConstantKind.Primitive } argument]
        )
        {
            return new InstructionRequest(member, oldLanguage, Encoder: null);
        }

        string pattern = argument.Value as string ?? "";
        string bits = pattern.Replace(" ", "").Replace("_", "");
        if (FaultOf(bits) is { } fault)
        {
            Problem badPattern = Rules.BadPattern.With($"The pattern \"{pattern}\" of '{method.Name}' {fault}");
            return new InstructionRequest(member, badPattern, Encoder: null);
        }

        string? mismatch = Match(context, method, bits, out InstructionEncoder? encoder);
        Problem? misuse = mismatch is null ? null : Rules.BadSignature.With($"'{method.Name}' {mismatch}");
        return new InstructionRequest(member, misuse, encoder);
    }

    private static string? FaultOf(string bits)
    {
        char[] strays = [.. bits.Where(bit => bit is not ('0' or '1' or (>= 'a' and <= 'z') or (>= 'A' and <= 'Z')))];
        if (strays.Length > 0)
        {
            return $"holds '{strays[0]}'. Use 0, 1 and a letter for each parameter; spaces and '_' may separate them.";
        }

        if (bits.Length is 0 or > MaxBits || bits.Length % InstructionEncoder.BitsPerByte != 0)
        {
            return $"has {bits.Length} bits. Give it one to eight whole bytes, as in \"10111ppp\".";
        }

        IGrouping<char, char>? wide = bits.Where(char.IsLetter)
            .GroupBy(bit => bit)
            .FirstOrDefault(field => field.Count() > MaxFieldBits);
        return wide is null
            ? null
            : $"gives '{wide.Key}' more than {MaxFieldBits} bits. Split it between two parameters.";
    }

    /// <returns>Why the method does not fit the pattern, with the fix; null if it does.</returns>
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
            (SpecialType.System_Byte, false) when bits.Length == InstructionEncoder.BitsPerByte => EncoderResult.Byte,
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
        if (letters.All(initials.Contains))
        {
            letters = initials;
        }

        List<InstructionField> fields = [];
        for (int i = 0; i < parameters.Length; i++)
        {
            IParameterSymbol parameter = parameters[i];
            char letter = letters[i];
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
        ITypeSymbol type = parameter.Type;
        if (type.SpecialType == SpecialType.System_Boolean && width == 1)
        {
            return new InstructionField(letter, name, $"({name} ? 1 : 0)", IsFlag: true);
        }

        if (IsNumber(type))
        {
            return new InstructionField(letter, name, name, IsFlag: false);
        }

        return WrapsNumber(type) ? new InstructionField(letter, name, name + ".Value", IsFlag: false) : null;
    }

    /// <summary>Whether it is a struct with a public integer Value, as Page and Column are.</summary>
    private static bool WrapsNumber(ITypeSymbol type)
    {
        bool isNullable = type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        if (!type.IsValueType || isNullable || type.GetMembers("Value") is not [IPropertySymbol value])
        {
            return false;
        }

        return !value.IsStatic
            && value.GetMethod?.DeclaredAccessibility == Accessibility.Public
            && IsNumber(value.Type);
    }

    private static bool IsNumber(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;

    private static string Identifier(IParameterSymbol parameter) =>
        SyntaxFacts.GetKeywordKind(parameter.Name) == SyntaxKind.None ? parameter.Name : "@" + parameter.Name;
}
