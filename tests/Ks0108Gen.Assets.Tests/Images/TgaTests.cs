using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Tga;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class TgaTests
{
    [Theory]
    [InlineData(TgaBitsPerPixel.Pixel8, TgaCompression.None)]
    [InlineData(TgaBitsPerPixel.Pixel24, TgaCompression.RunLength)]
    [InlineData(TgaBitsPerPixel.Pixel32, TgaCompression.None)]
    [InlineData(TgaBitsPerPixel.Pixel32, TgaCompression.RunLength)]
    public void AgreesWithImageSharp(TgaBitsPerPixel depth, TgaCompression compression)
    {
        byte[] file = Pictures.Encode(
            Pictures.Noise(new Random(1), 13, 9, alpha: true),
            new TgaEncoder { BitsPerPixel = depth, Compression = compression }
        );

        AssertShows(Pictures.Decode(file), file);
    }

    [Theory]
    [InlineData(0x00, "../#.")]
    [InlineData(0x10, "../.#")]
    [InlineData(0x20, "#./..")]
    [InlineData(0x30, ".#/..")]
    public void EveryOriginIsHonoured(int descriptor, string expected)
    {
        Assert.Equal(expected, Dots(TgaFile.Of(3, 2, 2, 8, [0, 255, 255, 255], descriptor)));
        Assert.Equal(expected, Dots(TgaFile.Of(11, 2, 2, 8, [0x00, 0, 0x82, 255], descriptor)));
    }

    [Fact]
    public void ColourMapMayStartAboveZero()
    {
        byte[] map = [255, 255, 255, 0, 0, 0];

        Assert.Equal("#.#", Dots(TgaFile.Of(1, 3, 1, 8, [6, 5, 6], map: map, firstEntry: 5)));
        AssertUnusable("not in the palette", TgaFile.Of(1, 3, 1, 8, [6, 4, 6], map: map, firstEntry: 5));
    }

    [Fact]
    public void IndicesMayHaveTwoBytesAndRuns() =>
        Assert.Equal(
            "##.",
            Dots(TgaFile.Of(9, 3, 1, 16, [0x81, 45, 1, 0, 44, 1], map: [255, 255, 255, 0, 0, 0], firstEntry: 300))
        );

    [Fact]
    public void RunPastThePictureIsRefused() => AssertUnusable("passes the end", TgaFile.Of(11, 2, 1, 8, [0x82, 0]));

    [Theory]
    [InlineData(32, 8, 0, 0x00FFFFFF, "#.")]
    [InlineData(32, 0, 0, 0xFF000000, ".#")]
    [InlineData(16, 1, 0, 0x8000, ".#")]
    [InlineData(16, 1, 0, 0x7FFF, "#.")]
    [InlineData(16, 0, 0, 0xFFFF, "#.")]
    [InlineData(15, 0, 0, 0x7FFF, "#.")]
    public void AlphaCountsOnlyWhereItIsMeant(int depth, int alphaBits, long first, long second, string expected) =>
        Assert.Equal(
            expected,
            Dots(TgaFile.Of(2, 2, 1, depth, Little((depth + 1) / 8, first, second), 0x20 | alphaBits))
        );

    [Fact]
    public void GreyMayHaveAlpha() =>
        Assert.Equal("#..", Dots(TgaFile.Of(3, 3, 1, 16, [0, 255, 0, 0, 255, 255], 0x28)));
}
