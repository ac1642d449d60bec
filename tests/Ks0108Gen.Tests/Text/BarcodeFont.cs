using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

/// <summary>A font whose glyphs are one column of their code's bits, so that a test can read back what was drawn.</summary>
internal sealed class BarcodeFont
{
    public const int LineHeight = 24;
    public const char Box = '□';

    private const int Bits = 21;

    public BarcodeFont(string characters)
    {
        IEnumerable<int> codes = (characters + Rune.ReplacementChar).EnumerateRunes().Select(rune => rune.Value);
        Glyph[] glyphs = [.. codes.Where(code => code >= ' ').Distinct().Order().Select(GlyphOf)];
        Table = FontTable.Of(new ConvertedFont(Bits, LineHeight, glyphs, [], []));
    }

    public FontTable Table { get; }

    public LcdFont Font => new(Table.Bytes);

    /// <summary>The lines that a text has in a box, joined by '|'. UTF-16 and UTF-8 must agree.</summary>
    public string Read(string text, int width = 100, TextStyle style = default, int? height = null)
    {
        var box = new Area(0, 0, width, height ?? Font.Measure(text, style, width).Height);
        var utf16 = new Canvas(box.Width, box.Height);
        var utf8 = new Canvas(box.Width, box.Height);
        utf16.DrawText(Font, box, text, style);
        utf8.DrawText(Font, box, Encoding.UTF8.GetBytes(text), style);
        Assert.Equal(Read(utf16), Read(utf8));
        return Read(utf16);
    }

    private static string Read(Canvas canvas) =>
        string.Join(
            '|',
            from line in Enumerable.Range(0, (canvas.Height + LineHeight - 1) / LineHeight)
            select string.Concat(
                from x in Enumerable.Range(0, canvas.Width)
                let code = Enumerable
                    .Range(0, Bits)
                    .Sum(bit => canvas.GetPixel(x, (line * LineHeight) + bit) ? 1 << bit : 0)
                where code != 0
                select IsBox(code) ? $"{Box}" : char.ConvertFromUtf32(code)
            )
        );

    /// <summary>A mark over the box adds its own bits.</summary>
    private static bool IsBox(int code) => (code & Rune.ReplacementChar.Value) == Rune.ReplacementChar.Value;

    private static Glyph GlyphOf(int code)
    {
        IEnumerable<char> rows = Enumerable.Range(0, Bits).Select(bit => ((code >> bit) & 1) == 1 ? '#' : '.');
        return TestFonts.Drawn(code, advance: 1, left: 0, top: Bits, string.Join('\n', rows));
    }
}
