using System.Globalization;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>Tells which text comes out wrong when it is drawn one glyph for each character, from left to right.</summary>
public static class ComplexScripts
{
    // The presentation forms of Arabic are left out: text that uses them has been shaped and ordered already.
    private static readonly Script[] Scripts =
    [
        new("Hebrew", '\u0590', '\u05FF', IsRightToLeft: true),
        new("Arabic", '\u0600', '\u06FF', IsRightToLeft: true),
        new("Syriac", '\u0700', '\u074F', IsRightToLeft: true),
        new("Arabic", '\u0750', '\u077F', IsRightToLeft: true),
        new("Thaana", '\u0780', '\u07BF', IsRightToLeft: true),
        new("N'Ko", '\u07C0', '\u07FF', IsRightToLeft: true),
        new("Arabic", '\u0870', '\u08FF', IsRightToLeft: true),
        new("Indic", '\u0900', '\u0DFF', IsRightToLeft: false),
        new("Thai", '\u0E00', '\u0E7F', IsRightToLeft: false),
        new("Lao", '\u0E80', '\u0EFF', IsRightToLeft: false),
        new("Tibetan", '\u0F00', '\u0FFF', IsRightToLeft: false),
        new("Myanmar", '\u1000', '\u109F', IsRightToLeft: false),
        new("Khmer", '\u1780', '\u17FF', IsRightToLeft: false),
    ];

    /// <summary>Says what would go wrong, as in "Hebrew text runs from right to left"; null if nothing would.</summary>
    public static string? NeedOf(string text)
    {
        // One letter alone has no order, and joins nothing.
        Script[] rightToLeft =
        [
            .. text.Where(char.IsLetter).Select(ScriptOf).OfType<Script>().Where(script => script.IsRightToLeft),
        ];
        if (rightToLeft.Length > 1)
        {
            return $"{rightToLeft[0].Name} text runs from right to left";
        }

        Script? marked = text.Where(NeedsPlacing)
            .Select(ScriptOf)
            .FirstOrDefault(script => script is { IsRightToLeft: false });
        return marked is null ? null : $"{marked.Name} text has marks that must be placed by the font's rules";
    }

    public static bool Contains(int codePoint) => codePoint <= char.MaxValue && ScriptOf((char)codePoint) is not null;

    private static bool NeedsPlacing(char character)
    {
        // These two letters hold a mark, which belongs over the letter before them.
        const char ThaiSaraAm = '\u0E33';
        const char LaoAm = '\u0EB3';
        return character is ThaiSaraAm or LaoAm
            || char.GetUnicodeCategory(character)
                is UnicodeCategory.NonSpacingMark
                    or UnicodeCategory.SpacingCombiningMark;
    }

    private static Script? ScriptOf(char character) =>
        Array.Find(Scripts, script => character >= script.First && character <= script.Last);

    private sealed record Script(string Name, char First, char Last, bool IsRightToLeft);
}
