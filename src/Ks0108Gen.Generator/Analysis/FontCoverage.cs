using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>Reads the characters of a generated font from the attribute that the generator puts on its property.</summary>
internal static class FontCoverage
{
    /// <returns>Null if the property is no generated font.</returns>
    public static IReadOnlyList<(int First, int Last)>? Of(IPropertySymbol property)
    {
        AttributeData? attribute = property
            .GetAttributes()
            .FirstOrDefault(attribute =>
                attribute.AttributeClass?.ToDisplayString() == "Ks0108Gen.LcdFontCoverageAttribute"
            );
        if (attribute?.ConstructorArguments is not [{ Value: string text }])
        {
            return null;
        }

        return [.. text.Split(',').Select(ParseRange)];
    }

    private static (int First, int Last) ParseRange(string range)
    {
        string[] ends = range.Split('-');
        return (Hex(ends.First()), Hex(ends.Last()));
    }

    private static int Hex(string digits) =>
        int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int value) ? value : 0;
}
