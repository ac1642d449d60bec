using System.Globalization;
using System.Text;

namespace Ks0108Gen.Assets;

/// <summary>Makes a C# name of a file's or a glyph's name: "cloud-rain" becomes CloudRain.</summary>
public static class Identifier
{
    private const int LastAscii = 0x7F;

    // The compiler allows 1023 bytes of UTF-8 for a name.
    private const int MaxLength = 300;

    /// <summary>Always a valid identifier. It is never a keyword, because those begin with a small letter or with two '_'.</summary>
    public static string Of(string name)
    {
        string composed = UnicodeName.Composed(name);
        string identifier = JoinWords(composed);
        if (identifier.Length == 0)
        {
            identifier = string.Concat(composed.Select(character => CodeOf(character)));
        }

        if (identifier.Length == 0 || !char.IsLetter(identifier[0]))
        {
            identifier = "_" + identifier;
        }

        return identifier.Substring(0, Math.Min(identifier.Length, MaxLength));
    }

    private static string JoinWords(string name)
    {
        var identifier = new StringBuilder();
        bool beginsWord = true;
        for (int i = 0; i < name.Length; i++)
        {
            char character = name[i];
            if (char.IsSurrogatePair(name, i))
            {
                // C# allows no character beyond U+FFFF in a name.
                identifier.Append(CodeOf(char.ConvertToUtf32(name, i)));
                i++;
            }
            else if (character > LastAscii && char.IsSymbol(character))
            {
                identifier.Append(CodeOf(character));
            }
            else if (IsPartOfWord(character))
            {
                AppendLetter(identifier, character, beginsWord);
            }

            beginsWord = !IsPartOfWord(character);
        }

        return identifier.ToString();
    }

    private static void AppendLetter(StringBuilder identifier, char letter, bool beginsWord)
    {
        // Icon sets have pairs such as sort-0-1 and sort-01.
        bool followsDigit = identifier.Length > 0 && char.IsDigit(identifier[identifier.Length - 1]);
        if (beginsWord && followsDigit && char.IsDigit(letter))
        {
            identifier.Append('_');
        }

        identifier.Append(beginsWord ? char.ToUpperInvariant(letter) : letter);
    }

    private static bool IsPartOfWord(char character) =>
        char.IsLetterOrDigit(character)
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static string CodeOf(int codePoint) => "U" + codePoint.ToString("X4", CultureInfo.InvariantCulture);
}
