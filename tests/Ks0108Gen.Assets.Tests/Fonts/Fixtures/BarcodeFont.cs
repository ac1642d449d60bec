using Ks0108Gen.Assets.Fonts.Shaping;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>A pixel font whose glyphs are one column that spells their number, so that a picture can be read back as text.</summary>
/// <param name="characters">Those that it has, besides the space.</param>
/// <param name="forms">The names of its glyphs that no character is mapped to.</param>
internal sealed class BarcodeFont(string characters, params string[] forms)
{
    public const int Advance = 2;

    private const int Rows = 8;
    private const int UnitsPerDot = 128;

    /// <summary>Glyph 0 is for missing characters, and is not drawn.</summary>
    private readonly string[] _names =
    [
        "",
        .. characters.EnumerateRunes().Distinct().Select(rune => rune.ToString()),
        .. forms.Select(form => $"<{form}>"),
    ];

    public Dictionary<string, byte[]> Tables { get; } = [];

    public int this[char character] => Array.IndexOf(_names, character.ToString());

    public int this[string form] => Array.IndexOf(_names, $"<{form}>");

    private IEnumerable<int> Mapped => Enumerable.Range(1, _names.Length - 1 - forms.Length);

    public OpenTypeFixture Outlines()
    {
        var font = new OpenTypeFixture();
        for (int glyph = 1; glyph < _names.Length; glyph++)
        {
            int codePoint = Mapped.Contains(glyph) ? char.ConvertToUtf32(_names[glyph], 0) : -1;
            font.Add(codePoint, Advance * UnitsPerDot, Pixels(Code(glyph), UnitsPerDot));
        }

        foreach ((string tag, byte[] table) in Tables)
        {
            font.With(tag, table);
        }

        return font.Add(' ', Advance * UnitsPerDot, []);
    }

    public byte[] Bitmaps() =>
        BitmapFixture.Bdf(
            Mapped
                .Select(glyph => new DotGlyph(char.ConvertToUtf32(_names[glyph], 0), Code(glyph), Advance))
                .Append(new DotGlyph(' ', ".", Advance))
        );

    /// <summary>The glyphs from left to right, with '|' between lines.</summary>
    /// <param name="text">In the order of typing.</param>
    /// <param name="options">With no size and no line.</param>
    /// <param name="file">This font's, if not its outlines.</param>
    public string Show(string text, ShapedTextOptions options = null, byte[] file = null)
    {
        options = (options ?? new()) with { Size = Rows, LineHeight = Rows, Ascent = Rows };
        DotPicture picture = TextConversion.Draw(file ?? Outlines().Sfnt(), text, options);
        return string.Join('|', Enumerable.Range(0, picture.Height / Rows).Select(line => Read(picture, line)));
    }

    private static string Code(int glyph) =>
        string.Join(' ', Enumerable.Range(0, Rows).Select(bit => ((glyph >> bit) & 1) == 1 ? '#' : '.'));

    private string Read(DotPicture picture, int line)
    {
        IEnumerable<int> glyphs = Enumerable
            .Range(0, picture.Width / Advance)
            .Select(cell =>
                Enumerable.Range(0, Rows).Sum(bit => picture[cell * Advance, (line * Rows) + bit] ? 1 << bit : 0)
            );
        return string.Concat(glyphs.Select(glyph => glyph == 0 ? " " : _names[glyph]));
    }
}
