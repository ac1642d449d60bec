using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class GeometryTests
{
    private const string Flag = "##./#..";

    [Theory]
    [InlineData(1, "##./#..")]
    [InlineData(2, ".##/..#")]
    [InlineData(3, "..#/.##")]
    [InlineData(4, "#../##.")]
    [InlineData(5, "##/#./..")]
    [InlineData(6, "##/.#/..")]
    [InlineData(7, "../.#/##")]
    [InlineData(8, "../#./##")]
    [InlineData(9, "##./#..")]
    public void ExifOrientationIsAppliedInEveryFormatThatHasIt(int orientation, string expected)
    {
        Rgba32[][] pixels = Pictures.Draw(Flag);
        byte[] prefixed = [.. Latin1("Exif\0\0"), .. Exif(orientation, bigEndian: false)];
        byte[] jpeg = Pictures.Encode(pixels, new JpegEncoder { Quality = 100 });

        Assert.Equal(expected, Dots(PngFile.Of(pixels, PngFile.Chunk("eXIf", Exif(orientation, bigEndian: true)))));
        Assert.Equal(expected, Dots([.. jpeg[..2], .. JpegFile.Segment(0xE1, prefixed), .. jpeg[2..]]));
        Assert.Equal(
            expected,
            Dots(
                WebpFile.Join(
                    WebpFile.Canvas(3, 2),
                    WebpFile.Chunk("VP8L", WebpFile.Bitstream(pixels)),
                    WebpFile.Chunk("EXIF", prefixed)
                )
            )
        );
    }

    [Theory]
    [InlineData(90, false, false, "##/.#/..")]
    [InlineData(180, false, false, "..#/.##")]
    [InlineData(270, false, false, "../#./##")]
    [InlineData(-90, false, false, "../#./##")]
    [InlineData(0, true, false, ".##/..#")]
    [InlineData(0, false, true, "#../##.")]
    [InlineData(90, true, false, "##/#./..")]
    public void FlipsFollowTheTurn(int degrees, bool flipX, bool flipY, string expected) =>
        Assert.Equal(
            expected,
            Dots(
                PngFile.Of(Flag),
                new()
                {
                    Rotate = degrees,
                    FlipX = flipX,
                    FlipY = flipY,
                }
            )
        );

    [Fact]
    public void CropIsOfTheUprightPictureAndComesBeforeTheTurn()
    {
        byte[] sideways = PngFile.Of(Pictures.Draw(Flag), PngFile.Chunk("eXIf", Exif(6, bigEndian: true)));

        Assert.Equal(".#/..", Dots(sideways, new() { CropY = 1 }));
        Assert.Equal(
            "./#",
            Dots(
                sideways,
                new()
                {
                    CropY = 1,
                    CropHeight = 1,
                    Rotate = 90,
                }
            )
        );
        Assert.Equal("#/#/.", Dots(sideways, new() { CropX = 1, CropWidth = 1 }));
    }

    [Theory]
    [InlineData("#./.#", 4, null, null, "##../##../..##/..##")]
    [InlineData("##../##..", null, 1, null, "#.")]
    [InlineData("########", 2, null, null, "##")]
    [InlineData("##/##", 4, 2, null, ".##./.##.")]
    [InlineData("##/##", 1, 3, FitMode.Contain, "./#/.")]
    [InlineData("..#./.#..", 2, 2, FitMode.Cover, ".#/#.")]
    [InlineData("#./.#/##/..", 4, 4, FitMode.Cover, "..##/..##/####/####")]
    [InlineData("#./.#", 4, 2, FitMode.Stretch, "##../..##")]
    public void SizeAndFitPlaceThePicture(string source, int? width, int? height, FitMode? fit, string expected) =>
        Assert.Equal(
            expected,
            Dots(
                PngFile.Of(source),
                new()
                {
                    Width = width,
                    Height = height,
                    Fit = fit,
                }
            )
        );

    [Fact]
    public void PaddingIsTransparent()
    {
        DotFrame frame = Still(
            PngFile.Of("#./.."),
            new()
            {
                Width = 4,
                Height = 2,
                Invert = true,
                Mask = true,
            }
        ).Frames[0];

        Assert.Equal("..#./.##.", Text(frame.Dots));
        Assert.Equal(".##./.##.", Text(frame.Mask));
    }

    [Fact]
    public void EachDotIsTheMeanOfItsArea()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            (int columns, int rows, int width, int height) = (
                random.Next(1, 13),
                random.Next(1, 13),
                random.Next(1, 13),
                random.Next(1, 13)
            );
            Rgba32[][] source = Pictures.Paint(columns, rows, (_, _) => Pictures.Grey(random.Next(256)));

            // On a grid that is finer than both, each dot is a plain average.
            IEnumerable<string> expected = Enumerable
                .Range(0, height)
                .Select(y =>
                    string.Concat(
                        Enumerable
                            .Range(0, width)
                            .Select(x =>
                                Enumerable
                                    .Range(0, columns * rows)
                                    .Average(i =>
                                        source[((y * rows) + (i / columns)) / height][
                                            ((x * columns) + (i % columns)) / width
                                        ].R
                                    ) <= 127.5
                                    ? '#'
                                    : '.'
                            )
                    )
                );

            Assert.Equal(
                string.Join('/', expected),
                Dots(
                    PngFile.Of(source),
                    new()
                    {
                        Width = width,
                        Height = height,
                        Fit = FitMode.Stretch,
                    }
                )
            );
        }
    }

    [Theory]
    [InlineData(2, 1, "#. .# ## ..")]
    [InlineData(2, null, "#./## .#/..")]
    [InlineData(null, 1, "#..# ##..")]
    public void CellsComeInReadingOrder(int? width, int? height, string expected) =>
        Assert.Equal(expected, Text(Still(PngFile.Of("#..#/##.."), new() { CellWidth = width, CellHeight = height })));

    [Theory]
    [InlineData(DitherMethod.FloydSteinberg, 5)]
    [InlineData(DitherMethod.Atkinson, 11)]
    [InlineData(DitherMethod.Bayer, 5)]
    public void CellIsTheSameAsItsCropAlone(DitherMethod dither, int side)
    {
        byte[] sheet = PngFile.Of(Pictures.Noise(new Random(1), 21, 14, alpha: true));
        IEnumerable<string> alone = Enumerable
            .Range(0, 6)
            .Select(i =>
                Dots(
                    sheet,
                    new()
                    {
                        Dither = dither,
                        Width = side,
                        CropX = i % 3 * 7,
                        CropY = i / 3 * 7,
                        CropWidth = 7,
                        CropHeight = 7,
                    }
                )
            );

        Assert.Equal(
            string.Join(' ', alone),
            Text(
                Still(
                    sheet,
                    new()
                    {
                        Dither = dither,
                        Width = 3 * side,
                        CellWidth = side,
                        CellHeight = side,
                    }
                )
            )
        );
    }
}
