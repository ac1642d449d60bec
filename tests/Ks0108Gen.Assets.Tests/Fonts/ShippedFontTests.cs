using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class ShippedFontTests
{
    [Fact]
    public void TheBuiltInFontFitsCellsOfSixByEight()
    {
        ConvertedFont font = Read("src/Ks0108Gen/Text/default.bdf");

        Assert.Equal((7, 8), (font.Ascent, font.LineHeight));
        Assert.Equal(
            string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code)) + "°±²³µ·×÷",
            font.Characters()
        );
        Assert.Distinct(font.Glyphs.Select(glyph => glyph.Shape()));
        Assert.All(font.Glyphs, glyph =>
        {
            Assert.Equal(6, glyph.Advance);
            Assert.InRange(glyph.Left, 0, 5 - glyph.Ink.Width);
            Assert.InRange(glyph.Top, glyph.Ink.Height - 1, 7);
        });
    }

    [Fact]
    public void TheDashboardsFiguresHaveOneWidth()
    {
        ConvertedFont font = Read("samples/Dashboard/figures.bdf");

        Assert.Equal(" %-.0123456789:C°", font.Characters());
        Assert.All(" -0123456789", character => Assert.Equal(14, font.Glyph(character).Advance));
    }

    private static ConvertedFont Read(string path) => Convert(File.ReadAllBytes(Repository.PathOf(path)));
}
