using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Tests;

public class PixelTests
{
    public static TheoryData<Dither> Dithers => [.. Enum.GetValues<Dither>()];

    [Theory]
    [MemberData(nameof(Dithers))]
    public void GraysAgreeWithTheNaiveModel(Dither dither)
    {
        var random = new Random((int)dither);
        for (int i = 0; i < 150; i++)
        {
            // A picture over 1,024 pixels wide takes another way.
            int width = i % 50 == 1 ? 1100 : random.Next(40);
            int height = random.Next(30);
            int stride = width + (random.Next(2) * random.Next(5));
            byte[] pixels = new byte[stride * height];
            random.NextBytes(pixels);
            Func<Random, int> coordinate = i % 5 == 0 ? Coordinates.Any : r => r.Next(-20, 25);
            (int left, int top) = (coordinate(random), coordinate(random));
            var mode = (DrawMode)random.Next(5);
            Scene scene = new Scene(random, 30, 27).WithRandomOrigin(random);

            scene.Canvas.DrawGray(
                pixels,
                width,
                height,
                left,
                top,
                dither,
                mode: mode,
                stride: stride == width ? 0 : stride
            );

            bool[,] dark = NaiveDither(dither, width, height, (x, y) => pixels[(y * stride) + x]);
            scene.AssertDrawn(mode, (x, y) =>
                x >= left && (long)x - left < width && y >= top && (long)y - top < height
                    ? (dark[x - left, y - top], true)
                    : null
            );
        }
    }

    [Theory]
    [MemberData(nameof(Dithers))]
    public void ColoursAndAlphaGiveTheDotsAndTheMaskThatTheBuildGives(Dither dither)
    {
        const int Width = 37;
        const int Height = 21;
        var random = new Random((int)dither);
        byte[] bgra = new byte[Width * Height * 4];
        random.NextBytes(bgra);
        for (int alpha = 3; alpha < bgra.Length; alpha += 4)
        {
            bgra[alpha] = random.GetItems<byte>([0, 255, 255, bgra[alpha]], 1)[0];
        }

        byte[] rgba = [.. bgra.Chunk(4).SelectMany(pixel => new[] { pixel[2], pixel[1], pixel[0], pixel[3] })];
        using var folder = new ScratchFolder();
        using var image = Image.LoadPixelData<Rgba32>(rgba, Width, Height);
        image.SaveAsPng(folder.PathOf("noise.png"));
        foreach (int threshold in new[] { 1, 90, 128, 200, 255 })
        {
            var options = new ImageOptions
            {
                Dither = (DitherMethod)dither,
                Threshold = threshold,
                Mask = true,
            };
            var table = BitmapTable.Build(AssetFile.Read(folder.PathOf("noise.png"), "noise.png"), options, default);
            foreach (DrawMode mode in Enum.GetValues<DrawMode>())
            {
                Canvas[] canvases = [new(48, 32), new(48, 32), new(48, 32)];
                Array.ForEach(canvases, canvas => FillWithNoise(canvas, new Random(1)));
                canvases[0].Draw(new LcdBitmap(Width, Height, table.Dots, table.Masks), 3, 5, mode);
                canvases[1].DrawRgba(rgba, Width, Height, 3, 5, dither, threshold, mode);
                canvases[2].DrawBgra(bgra, Width, Height, 3, 5, dither, threshold, mode);
                AssertPicture(canvases[1], canvases[0].GetPixel);
                AssertPicture(canvases[2], canvases[0].GetPixel);
            }
        }
    }

    [Fact]
    public void ADotIsDarkBelowTheThreshold()
    {
        var canvas = new Canvas(8, 2);
        canvas.DrawGray([0, 127, 128, 255], 4, 1, 0, 0);
        canvas.DrawGray([0, 127, 128, 255], 4, 1, 0, 1, threshold: 200);
        AssertPicture(canvas, "##..\n###.");
    }

    [Fact]
    public void MisuseIsRefusedEvenOutsideTheCanvas()
    {
        var canvas = new Canvas(8, 8);
        byte[] pixels = new byte[16];
        Assert.Contains(
            "64 bytes",
            Assert.Throws<ArgumentException>(() => canvas.DrawRgba(pixels, 4, 4, 99, 0)).Message
        );
        Assert.Throws<ArgumentException>(() => canvas.DrawGray(pixels, 4, 4, 0, 0, stride: 5));
        Assert.Throws<ArgumentException>(() => canvas.DrawBgra(pixels, int.MaxValue, int.MaxValue, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => canvas.DrawGray(pixels, -4, -4, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => canvas.DrawRgba(pixels, 2, 2, 0, 0, stride: 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => canvas.DrawGray(pixels, 4, 4, 0, 0, (Dither)4));
        Assert.Throws<ArgumentOutOfRangeException>(() => canvas.DrawGray(pixels, 4, 4, 0, 0, threshold: 0));
    }

    /// <summary>The textbook forms, over the whole picture, with errors in sixteenths.</summary>
    private static bool[,] NaiveDither(Dither dither, int width, int height, Func<int, int, int> gray)
    {
        (int Right, int Down, int Sixteenths)[] shares = dither switch
        {
            Dither.FloydSteinberg => [(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)],
            Dither.Atkinson => [(1, 0, 2), (2, 0, 2), (-1, 1, 2), (0, 1, 2), (1, 1, 2), (0, 2, 2)],
            _ => [],
        };
        var errors = new Dictionary<(int, int), int>();
        bool[,] dark = new bool[width, height];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                int value = (gray(x, y) * 16) + errors.GetValueOrDefault((x, y));
                dark[x, y] = value < 16 * (dither == Dither.Bayer ? (4 * BayerRank(8, x, y)) + 2 : 128);
                int error = dark[x, y] ? value : value - (255 * 16);
                foreach ((int right, int down, int sixteenths) in shares)
                {
                    errors[(x + right, y + down)] =
                        errors.GetValueOrDefault((x + right, y + down)) + (error * sixteenths / 16);
                }
            }
        }

        return dark;
    }

    private static int BayerRank(int side, int x, int y)
    {
        int[,] smallest =
        {
            { 0, 2 },
            { 3, 1 },
        };
        int half = side / 2;
        return side == 1 ? 0 : (4 * BayerRank(half, x % half, y % half)) + smallest[y % side / half, x % side / half];
    }
}
