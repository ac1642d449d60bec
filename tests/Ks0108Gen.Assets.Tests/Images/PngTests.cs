using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class PngTests
{
    [Theory]
    [InlineData(0, 1, new[] { 1, 2, 4, 8, 16 })]
    [InlineData(2, 3, new[] { 8, 16 })]
    [InlineData(3, 1, new[] { 1, 2, 4, 8 })]
    [InlineData(4, 2, new[] { 8, 16 })]
    [InlineData(6, 4, new[] { 8, 16 })]
    public void EverySizeDepthAndInterlacingIsRead(int colourType, int channels, int[] depths)
    {
        var random = new Random(colourType);
        IEnumerable<(int, int)> sizes = Enumerable
            .Range(0, 100)
            .Select(i => (1 + (i % 10), 1 + (i / 10)))
            .Concat([(75, 21), (33, 1), (1, 33)]);
        foreach (
            ((int width, int height), int depth) in sizes.SelectMany(size => depths.Select(depth => (size, depth)))
        )
        {
            int[][][] samples =
            [
                .. Enumerable
                    .Range(0, width * height * channels)
                    .Select(_ => random.Next(1 << depth))
                    .Chunk(channels)
                    .Chunk(width),
            ];
            Rgba32[] palette = Pictures.Noise(random, 256, 1, alpha: true)[0];
            int[] key = random.Next(2) == 0 ? samples[0][0] : [];
            byte[][] tables = colourType switch
            {
                3 =>
                [
                    PngFile.Chunk("PLTE", [.. palette.SelectMany(p => new[] { p.R, p.G, p.B })]),
                    PngFile.Chunk("tRNS", [.. palette.Select(p => p.A)]),
                ],
                0 or 2 when key.Length > 0 => [PngFile.Chunk("tRNS", Pack(key, 16))],
                _ => [],
            };
            Rgba32[][] expected = Pictures.Paint(width, height, (x, y) =>
            {
                byte[] v = [.. samples[y][x].Select(sample => (byte)Math.Round(sample * 255.0 / ((1 << depth) - 1)))];
                byte alpha = colourType >= 4 ? v[^1] : (byte)(key.SequenceEqual(samples[y][x]) ? 0 : 255);
                return colourType == 3 ? palette[samples[y][x][0]]
                    : channels < 3 ? Pictures.Grey(v[0], alpha)
                    : new Rgba32(v[0], v[1], v[2], alpha);
            });

            foreach (bool interlaced in (bool[])[false, true])
            {
                IEnumerable<byte[]> data = PngFile
                    .Data(samples, depth, interlaced, random)
                    .Chunk(random.Next(1, 200))
                    .Select(part => PngFile.Chunk("IDAT", part));
                AssertShows(
                    expected,
                    PngFile.Join([PngFile.Header(width, height, colourType, depth, interlaced), .. tables, .. data])
                );
            }
        }
    }

    [Fact]
    public void DataMayComeOneByteAChunk()
    {
        IEnumerable<byte[]> data = PngFile.Data(Pictures.Draw("#./.#")).Select(value => PngFile.Chunk("IDAT", [value]));

        Assert.Equal("#./.#", Dots(PngFile.Join([PngFile.Header(2, 2), PngFile.Chunk("IDAT", []), .. data])));
    }

    [Fact]
    public void StaleChecksumOfTextAndTrailingBytesAreHarmless()
    {
        byte[] text = PngFile.Chunk("tEXt", Latin1("Title\0art"));
        text[^1] ^= 1;

        Assert.Equal("#.", Dots([.. PngFile.Of(Pictures.Draw("#."), text), .. Latin1("trailing")]));
    }

    [Fact]
    public void NoFlippedBitChangesThePicture()
    {
        byte[] file = PngFile.Of("#._/.##");

        Assert.All(Enumerable.Range(0, 8 * file.Length), bit =>
        {
            byte[] flipped = [.. file];
            flipped[bit / 8] ^= (byte)(1 << (bit % 8));
            Assert.Throws<AssetException>(() => Still(flipped));
        });
    }

    [Fact]
    public void TooFewRowsInAWholeFileAreRefused() =>
        AssertUnusable(
            "cut short",
            PngFile.Join(PngFile.Header(2, 3), PngFile.Chunk("IDAT", PngFile.Data(Pictures.Draw("#./.#"))))
        );

    [Fact]
    public void MissingPaletteIsRefused() =>
        AssertUnusable(
            "not in the palette",
            PngFile.Join(
                PngFile.Header(1, 1, colourType: 3),
                PngFile.Chunk(
                    "IDAT",
                    PngFile.Data(
                        [
                            [
                                [0],
                            ],
                        ],
                        8,
                        false,
                        new Random(0)
                    )
                )
            )
        );

    [Fact]
    public void ConvertedLineEndsAreNamed() =>
        AssertUnusable(".gitattributes", [.. PngFile.Of("#").Where(value => value != '\r')]);

    [Fact]
    public void AnimationIsComposedAndTimed()
    {
        byte[] file = PngFile.Join(
            PngFile.Header(4, 1),
            PngFile.Chunk("acTL", Big(4, 4, 0)),
            PngFile.FrameControl("###.", 0, 40, disposal: 0, blend: false),
            PngFile.Chunk("IDAT", PngFile.Data(Pictures.Draw("###."))),
            PngFile.FrameControl("._", 0, 0, disposal: 2, blend: true),
            PngFile.FrameData("._"),
            PngFile.FrameControl("_#", 2, 250, disposal: 1, blend: false),
            PngFile.FrameData("_#"),
            PngFile.FrameControl("_", 0, 20, disposal: 0, blend: true),
            PngFile.FrameData("_")
        );

        Assert.Equal("###. .##. ##.# ##..", Text(Animation(file)));
        Assert.Equal([40, 100, 250, 20], Animation(file).Frames.Select(frame => frame.DelayMilliseconds));
    }

    [Fact]
    public void FallbackPictureIsNotAFrame()
    {
        byte[] Declaring(int frames) =>
            PngFile.Join(
                PngFile.Header(2, 1),
                PngFile.Chunk("acTL", Big(4, frames, 0)),
                PngFile.Chunk("IDAT", PngFile.Data(Pictures.Draw("##"))),
                PngFile.FrameControl(".#", 0, 40, disposal: 0, blend: false),
                PngFile.FrameData(".#")
            );

        Assert.Equal(".#", Text(Animation(Declaring(1))));
        AssertUnusable("number of frames", Declaring(2));
    }
}
