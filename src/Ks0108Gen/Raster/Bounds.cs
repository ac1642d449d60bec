using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>A rectangle by its edges, the right and bottom ones just outside it. Sums of any ints fit.</summary>
internal readonly struct Bounds(long left, long top, long right, long bottom)
{
    public long Left { get; } = left;

    public long Top { get; } = top;

    public long Right { get; } = right;

    public long Bottom { get; } = bottom;

    public bool IsEmpty => Left >= Right || Top >= Bottom;

    public long Width => Right - Left;

    public long Height => Bottom - Top;

    public static Bounds Of(long x, long y, long width, long height) => new(x, y, x + width, y + height);

    public static Bounds Of(Area area) => Of(area.X, area.Y, area.Width, area.Height);

    /// <summary>The smallest rectangle that holds both dots.</summary>
    public static Bounds Around(Dot a, Dot b) =>
        new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Max(a.X, b.X) + 1, Math.Max(a.Y, b.Y) + 1);

    public static int Saturate(long value) => (int)Math.Max(Math.Min(value, int.MaxValue), int.MinValue);

    public Bounds Within(in Bounds other) =>
        new(
            Math.Max(Left, other.Left),
            Math.Max(Top, other.Top),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );

    public Bounds Including(in Bounds other)
    {
        if (other.IsEmpty)
        {
            return this;
        }

        if (IsEmpty)
        {
            return other;
        }

        return new(
            Math.Min(Left, other.Left),
            Math.Min(Top, other.Top),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );
    }

    public Bounds Moved(long right, long down) => new(Left + right, Top + down, Right + right, Bottom + down);

    public Bounds Grown(long margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    /// <summary>This rectangle or, if it is empty, the one whose edges are all 0.</summary>
    public Bounds OrNothing() => IsEmpty ? default : this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(long x, long y) => x >= Left && x < Right && y >= Top && y < Bottom;

    /// <summary>The rows of a page that lie inside, as the bits of a page byte. The page must touch the rectangle.</summary>
    public int RowsOn(int page)
    {
        int pageTop = page * PageByte.Rows;
        int rowsAbove = Math.Max((int)Top - pageTop, 0);
        int rowsBelow = Math.Max(pageTop + PageByte.Rows - (int)Bottom, 0);
        return (PageByte.AllRows << rowsAbove) & (PageByte.AllRows >> rowsBelow);
    }

    public Area ToArea() => IsEmpty ? default : new(Saturate(Left), Saturate(Top), Saturate(Width), Saturate(Height));
}
