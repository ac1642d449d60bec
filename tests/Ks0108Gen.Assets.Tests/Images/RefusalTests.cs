using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class RefusalTests
{
    private static readonly Dictionary<string, ImageOptions> BadOptions = new()
    {
        ["Width = 0"] = new() { Width = 0 },
        ["Height = -1"] = new() { Height = -1 },
        ["CropX = -1"] = new() { CropX = -1 },
        ["CropHeight = 0"] = new() { CropHeight = 0 },
        ["CropX below 4"] = new() { CropX = 4 },
        ["CropX + CropWidth at most 4"] = new() { CropX = int.MaxValue, CropWidth = int.MaxValue },
        ["CropY + CropHeight at most 2"] = new() { CropY = 1, CropHeight = 2 },
        ["Rotate = 45"] = new() { Rotate = 45 },
        ["Threshold = 0"] = new() { Threshold = 0 },
        ["Threshold = 256"] = new() { Threshold = 256 },
        ["unknown Dither"] = new() { Dither = (DitherMethod)9 },
        ["unknown Fit"] = new()
        {
            Width = 1,
            Height = 1,
            Fit = (FitMode)9,
        },
        ["both Width and Height"] = new() { Width = 8, Fit = FitMode.Cover },
        ["CellWidth = 0"] = new() { CellWidth = 0 },
        ["CellWidth = 3"] = new() { CellWidth = 3 },
        ["CellHeight = 4"] = new() { CellHeight = 4 },
    };

    public static TheoryData<string> BadOptionWords => [.. BadOptions.Keys];

    [Theory]
    [MemberData(nameof(BadOptionWords))]
    public void BadOptionIsNamed(string words) =>
        AssertRefused(ProblemKind.BadOption, words, () => Still(PngFile.Of("#..#/##.."), BadOptions[words]));

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("version https://git-lfs.github.com/spec/v1\n", "Git LFS")]
    [InlineData("<!doctype html><svg/><pre>#define a_width 8</pre>", "web page")]
    [InlineData("II*\0\b\0\0\0", "TIFF")]
    [InlineData("MM\0+\0\b\0\0", "TIFF")]
    [InlineData("\0\0\0\u0018ftypheic", "HEIC")]
    [InlineData("\0\0\0\u001Cftypavif", "AVIF")]
    [InlineData("\0\0\0\u001Cftypisom", "video")]
    [InlineData("\0\0\u0001\0\u0001\0\u0010\u0010\0\0\u0001\0 \0h\u0004\0\0\u0016\0", "ICO")]
    [InlineData("8BPS\0\u0001", "PSD")]
    [InlineData("%PDF-1.7", "PDF")]
    [InlineData("\0\u0001\0\0\0\u000E\0\u0080", "[LcdFont]")]
    [InlineData("STARTFONT 2.1", "[LcdFont]")]
    [InlineData("PK\u0003\u0004", "zip")]
    [InlineData("/* XPM */", "XPM")]
    [InlineData("BMW service notes, 2019 edition", "not an image")]
    public void ForeignFileGetsItsOwnCause(string start, string words)
    {
        AssertUnusable(words, Latin1(start));
        Assert.False(ImageConverter.IsImage(Named(Latin1(start))));
    }

    [Fact]
    public void HugeSourceIsRefusedFromItsHeaderInEveryFormat() =>
        Assert.All(
            (byte[][])
                [
                    PngFile.Join(PngFile.Header(10_001, 10_000)),
                    PngFile.Join(PngFile.Header(-1, -1)),
                    PngFile.Join(PngFile.Header(1_000_001, 1)),
                    GifFile.Of(65_535, 65_535, GifFile.Frame("#")),
                    [0xFF, 0xD8, .. JpegFile.Segment(0xC0, [8, .. Big(2, 65_535, 65_535)])],
                    BmpFile.Of(int.MaxValue, int.MinValue, 24, []),
                    TgaFile.Of(3, 65_535, 65_535, 8, []),
                    WebpFile.Join(WebpFile.Chunk("VP8L", [0x2F, 0xFF, 0xFF, 0xFF, 0x0F])),
                    Latin1("P4 99999999999999999999 9 "),
                    Latin1("#define a_width 20000\n#define a_height 20000\nchar a[] = {"),
                ],
            file => AssertRefusedCheaply("100 megapixels", () => Still(file, new() { Width = 128 }))
        );

    [Fact]
    public void HugeResultIsRefusedBeforeDecoding()
    {
        byte[] photo = PngFile.Join(PngFile.Header(8000, 6000));

        AssertRefusedCheaply("Width or Height", () => Still(photo));
        AssertRefusedCheaply("Width or Height", () => Animation(photo));
        AssertRefusedCheaply("Width or Height", () => Still(photo, new() { Height = int.MaxValue }));
        AssertRefusedCheaply("CellWidth", () => Still(
                photo,
                new()
                {
                    Width = 1000,
                    CellWidth = 1,
                    CellHeight = 1,
                }
            ));
    }

    [Fact]
    public void AnimationIsBoundedInFramesDotsAndWork()
    {
        static byte[] Gif(int side, int frames) =>
            GifFile.Of(side, side, Enumerable.Repeat(GifFile.Frame("#"), frames));

        Assert.Equal(ImageConverter.MaxFrames, Animation(Gif(1, ImageConverter.MaxFrames)).Frames.Count);
        Assert.Equal("#", Dots(Gif(1, ImageConverter.MaxFrames + 1)));
        AssertRefusedCheaply("1001 frames", () => Animation(Gif(1, ImageConverter.MaxFrames + 1)));
        AssertRefusedCheaply("Width or Height", () => Animation(Gif(1000, 9)));
        AssertRefusedCheaply("500 megapixels", () => Animation(Gif(10_000, 6), new() { Width = 64 }));
    }

    private static void AssertRefusedCheaply(string words, Func<ConvertedImage> convert) =>
        AssertRefused(ProblemKind.OverLimit, words, () =>
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            try
            {
                return convert();
            }
            finally
            {
                Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
            }
        });
}
