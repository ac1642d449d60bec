using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>The characters of a generated font, from the attribute that the generator puts on its property.</summary>
internal sealed class FontCoverage(IReadOnlyList<(int First, int Last)> ranges)
{
    /// <returns>Null if the property is no generated font.</returns>
    public static FontCoverage? Of(IPropertySymbol property)
    {
        AttributeData? attribute = property.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == "Ks0108Gen.LcdFontCoverageAttribute");
        return attribute?.ConstructorArguments is [{ Value: string text }]
            ? new FontCoverage([.. text.Split(',').Select(range => range.Split('-')).Select(ends => (Hex(ends.First()), Hex(ends.Last())))])
            : null;
    }

    /// <summary>The characters of a text that would be drawn as the replacement. Line ends need no glyph, and a tab is drawn as a space.</summary>
    public IEnumerable<int> MissingFrom(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            int character = char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : char.IsSurrogate(text[i]) ? 0xFFFD : text[i] == '\t' ? ' ' : text[i];
            if (character is not ('\n' or '\r') && !ranges.Any(range => character >= range.First && character <= range.Last))
            {
                yield return character;
            }
        }
    }

    private static int Hex(string digits) => int.TryParse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int value) ? value : 0;
}
