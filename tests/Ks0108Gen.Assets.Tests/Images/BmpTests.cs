using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class BmpTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(8)]
    public void PaletteIsHonouredAtEveryWidth(int depth)
    {
        var random = new Random(depth);
        for (int width = 1; width <= 35; width++)
        {
            (bool core, bool topDown) = (width % 3 == 0, width % 3 == 1);
            Rgba32[] palette = Pictures.Noise(random, 1 << depth, 1)[0];
            int[][] rows = [.. Enumerable.Range(0, 3 * width).Select(_ => random.Next(1 << depth)).Chunk(width)];
            byte[] pixels =
            [
                .. rows.Select(row => Pack(row, depth)).SelectMany(row => row.Concat(new byte[-row.Length & 3])),
            ];
            byte[] table = [.. palette.SelectMany(p => new byte[] { p.B, p.G, p.R, 0 }.Take(core ? 3 : 4))];

            AssertShows(
                Pictures.Paint(width, 3, (x, y) => palette[rows[topDown ? y : 2 - y][x]]),
                BmpFile.Of(width, topDown ? -3 : 3, depth, pixels, table, headerSize: core ? 12 : 40)
            );
        }
    }

    [Theory]
    [InlineData(BmpBitsPerPixel.Pixel16)]
    [InlineData(BmpBitsPerPixel.Pixel24)]
    [InlineData(BmpBitsPerPixel.Pixel32)]
    public void TrueColourAgreesWithImageSharp(BmpBitsPerPixel depth)
    {
        byte[] file = Pictures.Encode(
            Pictures.Noise(new Random(1), 13, 9, alpha: true),
            new BmpEncoder { BitsPerPixel = depth, SupportTransparency = true }
        );

        AssertShows(Pictures.Decode(file), file);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(124)]
    public void AlphaCountsUnlessItIsZeroThroughout(int headerSize)
    {
        Assert.Equal("#.", Dots(BmpFile.Of(2, 1, 32, Little(4, 0, 0x00FFFFFF), headerSize: headerSize)));
        Assert.Equal(".#", Dots(BmpFile.Of(2, 1, 32, Little(4, 0, 0xFF000000), headerSize: headerSize)));
    }

    [Theory]
    [InlineData(16, 56, 0x0F00, 0x00F0, 0x000F, 0xF000)]
    [InlineData(16, 108, 0x7C00, 0x03E0, 0x001F, 0x8000)]
    [InlineData(16, 40, 0xF800, 0x07E0, 0x001F, 0)]
    [InlineData(32, 124, 0x3FF00000, 0x000FFC00, 0x000003FF, 0xC0000000)]
    [InlineData(32, 56, 0xFF000000, 0x00FF0000, 0x0000FF00, 0xFF)]
    public void BitFieldsAreHonoured(int depth, int headerSize, long red, long green, long blue, long alpha)
    {
        byte[] file = BmpFile.Of(
            4,
            1,
            depth,
            Little(depth / 8, red | alpha, green | alpha, blue | alpha, 0),
            Little(4, red, green, blue, alpha),
            compression: 3,
            headerSize
        );

        AssertShows(
            [
                [new(255, 0, 0), new(0, 255, 0), new(0, 0, 255), Pictures.Grey(0, alpha == 0 ? 255 : 0)],
            ],
            file
        );
    }

    [Theory]
    [InlineData(8, new byte[] { 2, 1, 0, 3, 0, 1, 0, 0, 0, 0, 0, 2, 3, 1, 1, 1, 0, 1 }, "...#./...../##.#.")]
    [InlineData(4, new byte[] { 5, 0x10, 0, 0, 0, 3, 0x01, 0x10, 0, 0, 6, 0x11 }, "#####/.##../#.#.#")]
    public void RunsAreExpanded(int depth, byte[] runs, string expected) =>
        Assert.Equal(
            expected,
            Dots(BmpFile.Of(5, 3, depth, runs, BmpFile.WhiteThenBlack, compression: depth == 8 ? 1 : 2))
        );

    // These are the reasons for BmpRuns and BitFields. If a later ImageSharp reads them, those two can go.
    [Theory]
    [InlineData("an empty row", "##/../##")]
    [InlineData("a run into the padding", ".#./###")]
    [InlineData("four bits a channel", "#..")]
    public void WhatImageSharpMisreadsIsReadRightly(string kind, string expected)
    {
        byte[] palette = BmpFile.WhiteThenBlack;
        byte[] file = kind switch
        {
            "an empty row" => BmpFile.Of(2, 3, 8, [2, 1, 0, 0, 0, 0, 2, 1, 0, 1], palette, compression: 1),
            "a run into the padding" => BmpFile.Of(3, 2, 4, [4, 0x11, 0, 0, 3, 0x01, 0, 1], palette, compression: 2),
            _ => BmpFile.Of(3, 1, 16, Little(2, 0xF000, 0xFFFF, 0, 0), Little(4, 0xF00, 0xF0, 0xF, 0xF000), 3, 56),
        };

        Assert.Equal(expected, Dots(file));
        Assert.NotEqual(expected, ImageSharpsDots());

        string ImageSharpsDots()
        {
            try
            {
                return Dots(PngFile.Of(Pictures.Decode(file)));
            }
            catch (SixLabors.ImageSharp.ImageFormatException)
            {
                return null;
            }
        }
    }

    [Fact]
    public void ColourPastAShortPaletteIsRefused() =>
        AssertUnusable("damaged", BmpFile.Of(2, 1, 8, [1, 2, 0, 0], BmpFile.WhiteThenBlack));

    [Fact]
    public void RunPastItsRowIsRefused() =>
        AssertUnusable("passes the end", BmpFile.Of(5, 2, 8, [99, 1, 0, 1], BmpFile.WhiteThenBlack, compression: 1));

    [Fact]
    public void EmbeddedJpegIsNamedAsUnsupported() =>
        AssertUnusable("not supported", BmpFile.Of(8, 8, 0, new JpegFile(8, 8).ToBytes(), compression: 4));
}
