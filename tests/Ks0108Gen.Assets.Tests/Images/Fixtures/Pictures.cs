using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

/// <summary>Source pictures, as rows of pixels.</summary>
internal static class Pictures
{
    /// <summary>Rows parted by '/': '#' is black, '.' white and '_' black at no opacity.</summary>
    public static Rgba32[][] Draw(string rows) =>
        [
            .. rows.Split('/')
                .Select(row => row.Select(mark => mark == '_' ? default : Grey(mark == '#' ? 0 : 255)).ToArray()),
        ];

    public static Rgba32 Grey(int level, int alpha = 255) => new((byte)level, (byte)level, (byte)level, (byte)alpha);

    public static Rgba32[][] Paint(int width, int height, Func<int, int, Rgba32> pixel) =>
        [.. Enumerable.Range(0, height).Select(y => Enumerable.Range(0, width).Select(x => pixel(x, y)).ToArray())];

    public static Rgba32 Colour(Random random, bool alpha = false) =>
        new(
            (byte)random.Next(256),
            (byte)random.Next(256),
            (byte)random.Next(256),
            (byte)(alpha ? random.Next(256) : 255)
        );

    public static Rgba32[][] Noise(Random random, int width, int height, bool alpha = false) =>
        Paint(width, height, (_, _) => Colour(random, alpha));

    public static byte[] Encode(Rgba32[][] pixels, IImageEncoder encoder)
    {
        using var image = Image.LoadPixelData(pixels.SelectMany(row => row).ToArray(), pixels[0].Length, pixels.Length);
        using var stream = new MemoryStream();
        image.Save(stream, encoder);
        return stream.ToArray();
    }

    /// <summary>What ImageSharp sees in a file, as a second opinion.</summary>
    public static Rgba32[][] Decode(byte[] bytes)
    {
        using var image = Image.Load<Rgba32>(bytes);
        return Paint(image.Width, image.Height, (x, y) => image[x, y]);
    }
}
