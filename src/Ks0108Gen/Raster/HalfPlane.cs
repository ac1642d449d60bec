using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// The dots on one side of a straight edge: those for which normal · (dot - point) + margin is 0 or more.
/// It is exact for every dot of a surface, however far away the point is.
/// </summary>
internal readonly struct HalfPlane
{
    // The sum varies by less than 2^46 across a surface. Beyond this size, only its sign matters.
    private const double FarAway = 1L << 48;

    // An upright edge leans by less than this over a surface's height, which moves it past no dot.
    private const double UprightNormalY = 1.0 / (1 << 14);

    private readonly double _edgeAtLeft;
    private readonly double _slope;

    /// <param name="normalX">With <paramref name="normalY"/>, points into the half plane. Neither is beyond ±2^32.</param>
    /// <param name="normalY">See <paramref name="normalX"/>.</param>
    /// <param name="point">A dot on the edge, if the margin is 0.</param>
    /// <param name="margin">Moves the edge outwards, by margin / the normal's length.</param>
    public HalfPlane(long normalX, long normalY, Dot point, long margin)
    {
        // The products may overflow, but their sum is still right whenever it is small.
        double sumAtTopLeft = margin - ((double)normalX * point.X) - ((double)normalY * point.Y);
        if (Math.Abs(sumAtTopLeft) < FarAway)
        {
            sumAtTopLeft = unchecked(margin - (normalX * point.X) - (normalY * point.Y));
        }
        else
        {
            sumAtTopLeft = sumAtTopLeft < 0 ? -FarAway : FarAway;
        }

        // Every dot's sum is a whole number, so adding a half keeps the edge clear of all dots, and of rounding errors.
        double rowsPerUnit = -1 / (normalY == 0 ? UprightNormalY : normalY);
        _edgeAtLeft = ((sumAtTopLeft + 0.5) * rowsPerUnit) + 1;
        _slope = normalX * rowsPerUnit;
        IsBelowEdge = normalY >= 0;
    }

    public bool IsBelowEdge { get; }

    /// <summary>The first row below the edge in a column of the surface; 0 or less if the edge is above the surface.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long FirstRowBelowEdge(int x) => (long)(_edgeAtLeft + (_slope * x));

    /// <summary>The part of a column's rows that lies inside.</summary>
    public RowRange Cut(int x, RowRange rows)
    {
        long edge = FirstRowBelowEdge(x);
        return IsBelowEdge
            ? new RowRange(Math.Max(rows.First, edge), rows.Last)
            : new RowRange(rows.First, Math.Min(rows.Last, edge - 1));
    }

    /// <summary>The rows of a column that lie inside, as the bits of a <see cref="Tile"/>'s column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong BitsAt(int x, int top)
    {
        ulong below = Tile.RowsFrom(FirstRowBelowEdge(x) - top);
        return IsBelowEdge ? below : ~below;
    }
}
