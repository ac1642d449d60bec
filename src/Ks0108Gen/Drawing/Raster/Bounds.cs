namespace Ks0108Gen;

/// <summary>A rectangle by its edges, the right and bottom ones just outside it. Sums of any ints fit.</summary>
internal readonly struct Bounds(long left, long top, long right, long bottom)
{
    public long Left { get; } = left;

    public long Top { get; } = top;

    public long Right { get; } = right;

    public long Bottom { get; } = bottom;

    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public static Bounds Of(long x, long y, long width, long height) => new(x, y, x + width, y + height);

    public static Bounds Of(Area area) => Of(area.X, area.Y, area.Width, area.Height);

    public static int Saturate(long value) => (int)Math.Max(Math.Min(value, int.MaxValue), int.MinValue);

    public Bounds Within(in Bounds other) =>
        new(
            Math.Max(Left, other.Left),
            Math.Max(Top, other.Top),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );

    public Bounds Including(in Bounds other) =>
        other.IsEmpty ? this
        : IsEmpty ? other
        : new(
            Math.Min(Left, other.Left),
            Math.Min(Top, other.Top),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );

    public bool Contains(long x, long y) => x >= Left && x < Right && y >= Top && y < Bottom;

    /// <summary>The rows of a page that lie inside, as the bits of a page byte. The page must touch the rectangle.</summary>
    public int RowsOn(int page) =>
        (0xFF << Math.Max((int)Top - (page * 8), 0)) & (0xFF >> Math.Max((page * 8) + 8 - (int)Bottom, 0));

    public Area ToArea() =>
        IsEmpty ? default : new(Saturate(Left), Saturate(Top), Saturate(Right - Left), Saturate(Bottom - Top));
}
