namespace Ks0108Gen.Generator.Tests;

internal static class Fixtures
{
    private const string FontHeader =
        "STARTFONT 2.1\nFONT tiny\nSIZE 4 75 75\nFONTBOUNDINGBOX 3 4 0 -1\nSTARTPROPERTIES 2\nFONT_ASCENT 3\nFONT_DESCENT 1\nENDPROPERTIES\n";

    /// <summary>A font with a space, '1', '°' and one character beyond U+FFFF.</summary>
    public static string Font { get; } =
        FontHeader
        + "CHARS 4\n"
        + Glyph(' ', "00", "00", "00")
        + Glyph('1', "C0", "40", "E0")
        + Glyph('°', "80", "00", "00")
        + Glyph(0x1F600, "A0", "00", "E0")
        + "ENDFONT\n";

    /// <summary>A font of blocks with these names and code points.</summary>
    public static string NamedFont(params (string Name, int Character)[] glyphs)
    {
        IEnumerable<string> blocks = glyphs.Select(glyph =>
            Glyph(glyph.Character, "E0", "E0", "E0")
                .Replace("STARTCHAR c", "STARTCHAR " + glyph.Name, StringComparison.Ordinal)
        );
        return $"{FontHeader}CHARS {glyphs.Length}\n{string.Concat(blocks)}ENDFONT\n";
    }

    public static string Pbm(int width, int height, Func<int, int, bool> isDark) =>
        $"P1 {width} {height} {string.Concat(Enumerable.Range(0, width * height).Select(i => isDark(i % width, i / width) ? '1' : '0'))}\n";

    private static string Glyph(int character, params string[] rows) =>
        $"STARTCHAR c\nENCODING {character}\nDWIDTH 4 0\nBBX 3 3 0 0\nBITMAP\n{string.Join('\n', rows)}\nENDCHAR\n";
}
