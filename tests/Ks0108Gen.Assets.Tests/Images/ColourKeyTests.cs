using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Pbm;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.Formats.Tga;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class ColourKeyTests
{
    private static readonly ImageOptions Magenta = new() { Transparent = "#FF00FF", Mask = true };
    private static readonly PaletteQuantizer Exact = new(
        Art.Colours("m#.")[0].Select(colour => new SixLabors.ImageSharp.Color(colour)).ToArray()
    );

    private static readonly Dictionary<string, IImageEncoder> Encoders = new()
    {
        ["PNG"] = new PngEncoder(),
        ["PNG with a palette"] = new PngEncoder { ColorType = PngColorType.Palette, Quantizer = Exact },
        ["GIF"] = new GifEncoder { Quantizer = Exact },
        ["BMP"] = new BmpEncoder(),
        ["BMP of 16 bits"] = new BmpEncoder { BitsPerPixel = BmpBitsPerPixel.Pixel16 },
        ["BMP with a palette"] = new BmpEncoder { BitsPerPixel = BmpBitsPerPixel.Pixel8, Quantizer = Exact },
        ["TGA"] = new TgaEncoder(),
        ["PPM"] = new PbmEncoder { ColorType = PbmColorType.Rgb },
        ["lossless WebP"] = new WebpEncoder { FileFormat = WebpFileFormatType.Lossless },
        ["lossy WebP"] = new WebpEncoder { FileFormat = WebpFileFormatType.Lossy },
        ["JPEG"] = new JpegEncoder(),
    };

    public static TheoryData<string> Formats => [.. Encoders.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void KeyIsClearAndOutsideTheMask(string format)
    {
        Rgba32[] colours = Art.Colours("m#.m")[0];
        byte[] file = Pictures.Encode(Pictures.Paint(64, 16, (x, _) => colours[x / 16]), Encoders[format]);

        DotFrame frame = Still(file, Magenta with { Width = 4 }).Frames[0];

        Assert.Equal((".#..", ".##."), (Text(frame.Dots), Text(frame.Mask)));
        Assert.Equal("##.#", Dots(file, new() { Width = 4 }));
    }

    [Theory]
    [InlineData("#ff00ff")]
    [InlineData("FF00FF")]
    [InlineData(" #F0F ")]
    public void ColourMayBeWrittenInTheUsualWays(string colour) =>
        Assert.Equal(".#", Dots(Art.Coloured("m#"), new() { Transparent = colour }));

    [Fact]
    public void OtherColoursOfTheSameBrightnessStay()
    {
        Rgba32[] row = [new(255, 0, 255), Pictures.Grey(105), new(254, 0, 255)];

        Assert.Equal(".##", Dots(PngFile.Of([row]), Magenta));
    }

    [Fact]
    public void KeyAddsToTheFilesOwnTransparency() =>
        Assert.Equal("..##", Text(Still(Art.Coloured("m_.#"), Magenta).Frames[0].Mask));

    [Fact]
    public void KeyLeavesNoFringeWhenScaled() =>
        Assert.Equal(
            Dots(Art.Coloured("___.#_/__.##_"), new() { Width = 3, Threshold = 200 }),
            Dots(Art.Coloured("mmm.#m/mm.##m"), Magenta with { Width = 3, Threshold = 200 })
        );

    [Fact]
    public void KeyPaintedOverAnEarlierFrameErasesIt()
    {
        byte[] gif = GifFile.Of(2, 1, GifFile.Frame("#."), GifFile.Frame(".#"));

        ConvertedImage sheet = Sheet(new() { Transparent = "#FFFFFF", Mask = true }, gif);

        Assert.Equal(["#.", ".#"], sheet.Frames.Select(frame => Text(frame.Mask)));
    }

    [Theory]
    [InlineData("P1 2 1 1 0")]
    [InlineData("#define a_width 2\n#define a_height 1\nchar a_bits[] = { 1 };")]
    public void WhiteKeyGivesOneBitArtAMask(string file) =>
        Assert.Equal("#.", Text(Still(Latin1(file), new() { Transparent = "#FFF", Mask = true }).Frames[0].Mask));

    [Fact]
    public void PictureWithoutTheKeyIsLeftAlone() => Assert.Equal("#.", Dots(PngFile.Of("#."), Magenta));

    [Fact]
    public void NearMissNamesTheColourThatIsThere()
    {
        byte[] file = PngFile.Of([
            [new Rgba32(248, 0, 248), Art.Black],
        ]);

        AssetProblem error = Assert.Throws<AssetException>(() => Still(file, Magenta)).Problem;

        Assert.Equal(".#", Dots(file, Advice.Follow(error, Magenta)));
    }
}
