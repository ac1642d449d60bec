namespace Ks0108Gen.Tables;

/// <summary>A bitmap's table: its 64-column strips one after another, each page-major, with bit 0 on top.</summary>
internal static class BitmapLayout
{
    public static int Pages(int height) => (height + 7) >> 3;

    public static int Strips(int width) => (width + 63) >> 6;

    public static int Length(int width, int height) => width * Pages(height);

    public static int StripWidth(int width, int strip) => Math.Min(64, width - (strip * 64));

    public static int StripOffset(int height, int strip) => strip * 64 * Pages(height);

    /// <summary>The offset of the byte that holds a dot.</summary>
    public static int Offset(int width, int height, int x, int y) =>
        StripOffset(height, x >> 6) + ((y >> 3) * StripWidth(width, x >> 6)) + (x & 63);
}
