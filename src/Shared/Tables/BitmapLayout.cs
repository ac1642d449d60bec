namespace Ks0108Gen.Tables;

/// <summary>A bitmap's table: its 64-column strips one after another, each page-major, with bit 0 on top.</summary>
internal static class BitmapLayout
{
    public const int PageRows = 1 << PageShift;
    public const int StripColumns = 1 << StripShift;

    // Drawing calls these for every byte, and a shift is cheaper than dividing a signed number.
    private const int PageShift = 3;
    private const int StripShift = 6;

    public static int Pages(int height) => (height + PageRows - 1) >> PageShift;

    public static int Strips(int width) => (width + StripColumns - 1) >> StripShift;

    public static int Length(int width, int height) => width * Pages(height);

    public static int StripWidth(int width, int strip) => Math.Min(StripColumns, width - (strip * StripColumns));

    public static int StripOffset(int height, int strip) => strip * StripColumns * Pages(height);

    /// <summary>The offset of the byte that holds a dot.</summary>
    public static int Offset(int width, int height, int x, int y)
    {
        int strip = x >> StripShift;
        int page = y >> PageShift;
        int column = x & (StripColumns - 1);
        return StripOffset(height, strip) + (page * StripWidth(width, strip)) + column;
    }
}
