using System.Globalization;
using System.Text;

namespace Ks0108Gen.Assets;

/// <summary>Makes a user's text safe to show.</summary>
public static class PlainText
{
    /// <summary>Spells out, as \uXXXX, whatever would end a line, steer a terminal, reorder text or spoil XML.</summary>
    public static string OneLine(string text)
    {
        var line = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                line.Append(text, i, 2);
                i++;
            }
            else if (IsUnsafe(text[i]))
            {
                line.Append("\\u").Append(((int)text[i]).ToString("X4", CultureInfo.InvariantCulture));
            }
            else
            {
                line.Append(text[i]);
            }
        }

        return line.ToString();
    }

    private static bool IsUnsafe(char letter)
    {
        bool isForbiddenInXml = letter is '\uFFFE' or '\uFFFF';
        return isForbiddenInXml
            || char.GetUnicodeCategory(letter)
                is UnicodeCategory.Control
                    or UnicodeCategory.Format
                    or UnicodeCategory.Surrogate
                    or UnicodeCategory.LineSeparator
                    or UnicodeCategory.ParagraphSeparator;
    }
}
