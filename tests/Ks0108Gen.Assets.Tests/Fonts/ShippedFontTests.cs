using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class ShippedFontTests
{
    [Fact]
    public void TheBuiltInFontFitsCellsOfSixByEight()
    {
        ConvertedFont font = BuiltIn("U+0020-U+FFFF");

        Assert.Equal((7, 8), (font.Ascent, font.LineHeight));
        Assert.All(font.Glyphs, glyph =>
        {
            Assert.Equal(6, glyph.Advance);
            Assert.InRange(glyph.Left, 0, 5 - glyph.Ink.Width);
            Assert.InRange(glyph.Top, glyph.Ink.Height - 1, 7);
        });
    }

    [Theory]
    [InlineData("U+0021-U+007E, U+00A1-U+00AC, U+00AE-U+00CF, U+00D1-U+017F, U+0218-U+021B")] // Ð is Đ
    [InlineData("U+0384-U+03CE")]
    [InlineData("U+0400-U+0491")]
    public void NoTwoLettersOfAScriptLookAlike(string ranges) =>
        Assert.Distinct(BuiltIn(ranges).Glyphs.Select(glyph => glyph.Shape()));

    [Fact]
    public void TheDashboardsFiguresHaveOneWidth()
    {
        ConvertedFont font = Read("samples/Dashboard/figures.bdf");

        Assert.Equal(" %-.0123456789:C°", font.Characters());
        Assert.All(" -0123456789", character => Assert.Equal(14, font.Glyph(character).Advance));
    }

    private static ConvertedFont BuiltIn(string ranges) =>
        Read("src/Ks0108Gen/Text/default.bdf", new FontOptions { Ranges = ranges });

    private static ConvertedFont Read(string path, FontOptions options = null) =>
        Convert(File.ReadAllBytes(Repository.PathOf(path)), options);
}
