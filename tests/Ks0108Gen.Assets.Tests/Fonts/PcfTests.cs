using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class PcfTests
{
    [Theory]
    [InlineData(true, true, 4, 1, true)]
    [InlineData(true, true, 1, 1, false)]
    [InlineData(false, false, 2, 2, true)]
    [InlineData(false, true, 4, 4, false)]
    [InlineData(true, false, 4, 2, true)]
    [InlineData(false, true, 8, 1, true)]
    public void EveryLayoutGivesTheGlyphsOfTheBdf(
        bool bigEndian,
        bool highBitFirst,
        int padding,
        int unit,
        bool compressed
    ) =>
        Assert.Equal(
            Convert(Bdf(Assorted)).Describe(),
            Convert(Pcf(Assorted, bigEndian, highBitFirst, padding, unit, compressed)).Describe()
        );

    [Fact]
    public void ReadsGzip() => Assert.Equal(Convert(Bdf(Assorted)).Describe(), Convert(Gzip(Pcf(Assorted))).Describe());

    [Theory]
    [InlineData("KOI8", "R", 0xD1)]
    [InlineData("ISO10646", "1", 'я')]
    public void MapsCodesOfOneAndTwoBytes(string registry, string encoding, int code) =>
        Assert.Equal(
            "я",
            Convert(
                    Pcf([new DotGlyph(code)], registry: registry, encoding: encoding),
                    new FontOptions { Characters = "я" }
                )
                .Characters()
        );

    [Fact]
    public void RefusesAFileCutShort() =>
        AssertRefused(ProblemKind.UnusableFile, "Encodings table is cut short", Pcf(Assorted)[..^20]);
}
