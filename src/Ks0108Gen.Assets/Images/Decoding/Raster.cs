namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>
/// A picture reduced to what a one-bit panel can use. A new one is transparent, or white if it has no alpha.
/// Ink is premultiplied by alpha, so pixels can be averaged and the colour hidden under transparency never shows.
/// </summary>
internal sealed class Raster(int width, int height, bool hasAlpha)
{
    /// <summary>The highest value of any sample: white as a tone, black as ink, and opaque as alpha.</summary>
    public const int Full = 255;

    /// <summary>The least value that is more than half of <see cref="Full"/>.</summary>
    public const int Half = 128;

    public int Width { get; } = width;

    public int Height { get; } = height;

    /// <summary>How much each pixel darkens white paper, row by row: 255 less its luma when laid over white.</summary>
    public byte[] Ink { get; } = new byte[width * height];

    /// <summary>Each pixel's opacity; null if the whole picture is opaque.</summary>
    public byte[]? Alpha { get; } = hasAlpha ? new byte[width * height] : null;

    /// <summary>The product of two fractions of 255.</summary>
    public static int Multiply(int first, int second) => ((first * second) + (Full / 2)) / Full;

    /// <summary>A sample of 0 to <paramref name="max"/> as one of 0 to 255.</summary>
    public static int ToByte(long sample, long max) => (int)(((sample * Full) + (max / 2)) / max);

    public static int Clamp(int sample) => Math.Max(0, Math.Min(Full, sample));

    public int AlphaAt(int index) => Alpha?[index] ?? Full;

    public void Set(int index, int luma, int alpha = Full)
    {
        if (Alpha is null)
        {
            Ink[index] = (byte)(Full - luma);
            return;
        }

        Ink[index] = (byte)Multiply(Full - luma, alpha);
        Alpha[index] = (byte)alpha;
    }
}
