using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>The dots between two rays from a centre, with the line of dots that lies nearest to each ray.</summary>
internal readonly struct Wedge
{
    private const double FullTurn = 360;
    private const double HalfTurn = 180;

    // The length that a direction is scaled to, so that it can be held in whole numbers.
    private const long Unit = 1L << 32;

    private readonly HalfPlane _afterStart;
    private readonly HalfPlane _beforeEnd;
    private readonly HalfPlane _ahead;
    private readonly bool _isWide;
    private readonly bool _isWhole;

    /// <param name="centre">Where the rays meet.</param>
    /// <param name="startAngle">Degrees clockwise from the right.</param>
    /// <param name="sweepAngle">Degrees from the start, in either direction.</param>
    /// <param name="inset">If above 0, takes a border of this thickness off both sides.</param>
    public Wedge(Dot centre, double startAngle, double sweepAngle, int inset)
    {
        double sweep = Math.Abs(sweepAngle);
        _isWhole = sweep >= FullTurn;
        _isWide = sweep >= HalfTurn;
        if (_isWhole)
        {
            return;
        }

        double start = (startAngle % FullTurn) + Math.Min(sweepAngle, 0);
        (long startX, long startY) = DirectionOf(start);
        (long endX, long endY) = DirectionOf(start + sweep);
        _afterStart = Side(-startY, startX, centre, inset);
        _beforeEnd = Side(endY, -endX, centre, inset);

        // The sides of a narrow wedge are half a dot outside its rays, so they cross far behind the centre.
        _ahead = new HalfPlane((startX + endX) / 2, (startY + endY) / 2, centre, margin: Unit / 4);
    }

    /// <summary>The rows of a column that lie inside, as the bits of a <see cref="Tile"/>'s column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong BitsAt(int x, int top)
    {
        if (_isWhole)
        {
            return ulong.MaxValue;
        }

        ulong afterStart = _afterStart.BitsAt(x, top);
        ulong beforeEnd = _beforeEnd.BitsAt(x, top);
        return _isWide ? afterStart | beforeEnd : afterStart & beforeEnd & _ahead.BitsAt(x, top);
    }

    private static (long X, long Y) DirectionOf(double degrees)
    {
        double radians = degrees * (Math.PI / HalfTurn);
        return ((long)Math.Round(Math.Cos(radians) * Unit), (long)Math.Round(Math.Sin(radians) * Unit));
    }

    private static HalfPlane Side(long normalX, long normalY, Dot centre, int inset)
    {
        // A line of single dots is as broad as the longer part of its normal.
        long halfLine = Math.Max(Math.Abs(normalX), Math.Abs(normalY)) / 2;
        long margin = inset > 0 ? -halfLine - ((inset - 1) * Unit) : halfLine;
        return new HalfPlane(normalX, normalY, centre, margin);
    }
}
