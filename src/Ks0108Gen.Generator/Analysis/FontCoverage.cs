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
        return attribute?.ConstructorArguments is [{ Value: string text }]
            ?
            [
                .. text.Split(',')
                    .Select(range => range.Split('-'))
                    .Select(ends => (Hex(ends.First()), Hex(ends.Last()))),
            ]
            : null;
    }

    private static int Hex(string digits) =>
        int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int value) ? value : 0;
}
