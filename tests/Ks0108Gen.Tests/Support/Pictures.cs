using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

/// <summary>Makes and compares the pictures that tests speak in.</summary>
internal static class Pictures
{
    public static Screenshot Shot(Canvas canvas) => new(canvas.Width, canvas.Height, canvas.GetPixel);

    /// <summary>The canvas holds this at its top left, and nothing else.</summary>
    public static void AssertPicture(Canvas canvas, string expected) =>
        Shot(canvas).AssertMatches(Screenshot.Parse(expected));

    public static void AssertPicture(Canvas canvas, Func<int, int, bool> expected) =>
        Shot(canvas).AssertMatches(new Screenshot(canvas.Width, canvas.Height, expected));

    public static void AssertShows(VirtualPanel panel, Canvas canvas) => panel.Capture().AssertMatches(Shot(canvas));

    public static byte[] BytesOf(Canvas canvas)
    {
        byte[] bytes = new byte[canvas.ByteCount];
        canvas.CopyTo(bytes);
        return bytes;
    }

    public static Screenshot Noise(Random random, int width, int height, int percentDark = 50) =>
        new(width, height, (_, _) => random.Next(100) < percentDark);

    public static LcdBitmap Bitmap(Screenshot dots, Screenshot mask = null) =>
        new(dots.Width, dots.Height, Tables(dots), mask is null ? default : Tables(mask));

    public static Screenshot FillWithNoise(Canvas canvas, Random random)
    {
        Screenshot noise = Noise(random, canvas.Width, canvas.Height);
        canvas.Draw(Bitmap(noise), 0, 0);
        return noise;
    }

    /// <summary>Builds an animation as the generator does, from a series of PBM files.</summary>
    public static AnimationTable Animation(IEnumerable<Screenshot> frames, int x = 0, int y = 0, int? delay = null)
    {
        using var folder = new ScratchFolder();
        foreach ((int index, Screenshot frame) in frames.Index())
        {
            frame.SavePbm(folder.PathOf($"frame{index}.pbm"));
        }

        return AnimationTable.Build(
            "frame*.pbm",
            AssetPath.Find("frame*.pbm", folder.Root),
            new AnimationOptions(new(), x, y, delay),
            default
        );
    }

    /// <summary>The documented layout, written out apart from the product's.</summary>
    private static byte[] Tables(Screenshot dots) =>
        [
            .. from strip in Enumerable.Range(0, dots.Width).Chunk(64)
            from page in Enumerable.Range(0, (dots.Height + 7) / 8)
            from x in strip
            select (byte)Enumerable.Range(0, 8).Sum(bit => dots.GetPixel(x, (page * 8) + bit) ? 1 << bit : 0),
        ];
}
