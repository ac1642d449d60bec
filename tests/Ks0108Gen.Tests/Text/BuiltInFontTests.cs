using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

public class BuiltInFontTests
{
    [Fact]
    public void TheBuiltInFontHasEveryGlyphOfItsFile()
    {
        string path = Repository.PathOf("src/Ks0108Gen/Text/default.bdf");
        var everything = new FontOptions { Ranges = "U+0020-U+FFFF" };
        FontTable file = FontTable.Build(Assets.AssetFile.Read(path, "default.bdf"), everything, default);
        Assert.Equal(
            file.Font.Glyphs.Select(glyph => glyph.CodePoint),
            Enumerable.Range(0, char.MaxValue).Where(character => LcdFont.Default.Contains(character))
        );
    }

    [Fact]
    public void TheBuiltInFontHasEuropesLettersAndCommonSigns()
    {
        int[] latin = [.. Enumerable.Range(32, 95), .. Enumerable.Range(0xA0, 0xE0)];
        int[] greek = [.. Enumerable.Range(0x386, 73).Where(code => char.IsLetter((char)code))];
        Assert.All([.. latin, .. greek, .. Enumerable.Range(0x400, 96), .. "Ґґ€№∞…–—‘’‚“”„‹›←↑→↓"], character =>
            Assert.True(LcdFont.Default.Contains(character))
        );
        Assert.Equal(
            (7, 8, 18),
            (LcdFont.Default.Ascent, LcdFont.Default.LineHeight, LcdFont.Default.Measure("±1°").Width)
        );
    }
}
