using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Bmp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Tga;
using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class DamageTests
{
    private static readonly Rgba32[][] Noise = Pictures.Noise(new Random(1), 13, 9, alpha: true);

    private static readonly Dictionary<string, Func<byte[]>> Files = new()
    {
        ["PNG"] = () => PngFile.Of(Noise, PngFile.Chunk("eXIf", Exif(6, bigEndian: true))),
        ["GIF"] = () => Pictures.Encode(Noise, new GifEncoder()),
        ["animated GIF"] = () =>
            GifFile.Of(
                4,
                2,
                GifFile.Frame("##../.#_#"),
                GifFile.Frame(".#", x: 1, disposal: 3),
                GifFile.Frame("_#", y: 1, disposal: 2)
            ),
        ["JPEG"] = () => Pictures.Encode(Noise, new JpegEncoder()),
        ["progressive JPEG"] = () =>
            (
                new JpegFile(20, 17, 3)
                {
                    Progressive = true,
                    RestartInterval = 2,
                    Sampling = (2, 1),
                }
            ).ToBytes(),
        ["CMYK JPEG"] = () => (new JpegFile(9, 9, 4) { AdobeTransform = 0, Sampling = (2, 2) }).ToBytes(),
        ["BMP"] = () =>
            Pictures.Encode(
                Noise,
                new BmpEncoder { BitsPerPixel = BmpBitsPerPixel.Pixel32, SupportTransparency = true }
            ),
        ["run-length BMP"] = () =>
            BmpFile.Of(5, 2, 8, [2, 1, 0, 3, 0, 1, 0, 0, 0, 0, 5, 1, 0, 1], BmpFile.WhiteThenBlack, compression: 1),
        ["TGA"] = () => Pictures.Encode(Noise, new TgaEncoder { Compression = TgaCompression.RunLength }),
        ["mapped TGA"] = () => TgaFile.Of(1, 3, 2, 8, [0, 1, 0, 1, 1, 1], map: [255, 255, 255, 0, 0, 0]),
        ["lossy WebP"] = () => Pictures.Encode(Noise, new WebpEncoder { FileFormat = WebpFileFormatType.Lossy }),
        ["lossless WebP"] = () => Pictures.Encode(Noise, new WebpEncoder { FileFormat = WebpFileFormatType.Lossless }),
        ["animated WebP"] = () =>
            WebpFile.Join(WebpFile.Canvas(4, 1), WebpFile.Frame("#.##", 0, 40, 0), WebpFile.Frame("_.", 2, 0, 1)),
        ["plain PBM"] = () => Latin1("P1\n# a\n3 2\n1 0 1\n0 1 1\n"),
        ["raw PPM"] = () =>
            [.. Latin1("P6 13 9 255\n"), .. Noise.SelectMany(row => row).SelectMany(p => new[] { p.R, p.G, p.B })],
        ["mapped run-length TGA"] = () =>
            TgaFile.Of(9, 5, 2, 8, [0x84, 1, 4, 0, 1, 0, 1, 1], map: [255, 255, 255, 0, 0, 0]),
        ["XBM"] = () =>
            Latin1(
                "/* a */\n#define a_width 10\n#define a_height 2\nstatic char a_bits[] = { 0x01, 0x02, 0x06, 0x03 };\n"
            ),
    };

    public static TheoryData<string> Kinds => [.. Files.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void FileCutAnywhereGivesTheWholePictureOrAnError(string kind)
    {
        byte[] file = Files[kind]();
        string whole = Text(Animation(file));

        Assert.All(Enumerable.Range(0, file.Length), length =>
            Assert.Equal(whole, TryConvert(file[..length]) ?? whole)
        );
        AssertUnusable("is cut short", file[..(file.Length * 4 / 5)]);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void ChangedBytesGiveAPictureOrAnError(string kind)
    {
        byte[] file = Files[kind]();
        var random = new Random(file.Length);
        int refused = 0;
        for (int round = 0; round < 400; round++)
        {
            byte[] changed = [.. file];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                changed[random.Next(random.Next(file.Length) + 1)] ^= (byte)(
                    random.Next(2) == 0 ? 1 << random.Next(8) : random.Next(256)
                );
            }

            refused += TryConvert(changed) is null ? 1 : 0;
        }

        Assert.NotEqual(0, refused);
    }

    /// <summary>The dots, or null after an error that a reader foresaw. One that only the last resort caught fails the test.</summary>
    private static string TryConvert(byte[] file)
    {
        try
        {
            return Text(Animation(file));
        }
        catch (AssetException e)
        {
            AssertWellWorded(e.Problem);
            Assert.DoesNotContain("could not be decoded", e.Message);
            return null;
        }
    }
}
