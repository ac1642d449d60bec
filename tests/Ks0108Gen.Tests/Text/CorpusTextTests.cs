using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

/// <summary>Text in fonts that were made elsewhere.</summary>
public class CorpusTextTests
{
    private readonly Canvas _actual = new(40, 24);
    private readonly Canvas _expected = new(40, 24);

    [CorpusTheory]
    [InlineData("composed", "eé한\u0301", "e\u0301\u1112\u1161\u11AB", "é한", 0)]
    [InlineData("heart", "O❤\u00AD", "O\u00ADO\u200B❤\uFE0F", "OO❤", 0)]
    [InlineData("cjk", "1 中。", "1 中中中中。", "1 中中中\n中。", 0)]
    [InlineData("tall", "OÖ", "OÖ", "OÖ", 1)]
    public void ABoxShowsTheRightLines(string file, string characters, string text, string lines, int top)
    {
        LcdFont font = Font(file, new FontOptions { Characters = characters });
        _actual.DrawText(font, new Area(0, 0, 32, 24), text);
        _expected.DrawText(font, 0, top, lines);
        AssertPicture(_actual, _expected.GetPixel);
    }

    [CorpusFact]
    public void AMarkOverItsBaseLooksLikeTheComposedLetter()
    {
        Assert.Equal(
            _expected.DrawText(Font("composed", new FontOptions { Characters = "é" }), 0, 0, "é"),
            _actual.DrawText(Font("composed", new FontOptions { Characters = "e\u0301" }), 0, 0, "e\u0301")
        );
        AssertPicture(_actual, _expected.GetPixel);
    }

    [CorpusFact]
    public void EveryOpenIconicPictureIsDrawn()
    {
        FontTable table = Table("open_iconic_all_1x", new FontOptions { Ranges = "U+0040-U+011E" });
        Assert.Equal(223, table.Font.Glyphs.Count);
        Assert.All(table.Font.Glyphs, glyph =>
        {
            _actual.Clear();
            var style = new TextStyle { VerticalAlign = VerticalAlign.Baseline };
            _actual.DrawText(new LcdFont(table.Bytes), -glyph.Left, glyph.Top, $"{(char)glyph.CodePoint}", style);
            AssertPicture(_actual, glyph.Ink.ToString());
        });
    }

    private static LcdFont Font(string name, FontOptions options) => new(Table(name, options).Bytes);

    private static FontTable Table(string name, FontOptions options) =>
        FontTable.Build(AssetFile.Read(Corpus.PathOf($"cases/fonts/{name}.bdf"), name), options, default);
}
