using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// A straight line: at each step along its longer axis, the nearest dot. It always runs up that axis, so the order of
/// its ends makes no difference, and a tie goes to the far end. Clipping is by arithmetic, so its length costs nothing.
/// </summary>
internal readonly struct Segment
{
    private readonly long _alongStart;
    private readonly long _acrossStart;

    /// <summary>The ends must be less than 2^32 apart on each axis.</summary>
    public Segment(Dot from, Dot to)
    {
        IsSteep = Math.Abs(to.Y - from.Y) > Math.Abs(to.X - from.X);
        IsReversed = IsSteep ? to.Y < from.Y : to.X < from.X;
        if (IsReversed)
        {
            (from, to) = (to, from);
        }

        _alongStart = IsSteep ? from.Y : from.X;
        _acrossStart = IsSteep ? from.X : from.Y;
        Length = IsSteep ? to.Y - from.Y : to.X - from.X;
        long across = IsSteep ? to.X - from.X : to.Y - from.Y;
        Rise = Math.Abs(across);
        Direction = across < 0 ? -1 : 1;
    }

    /// <summary>Whether the longer axis is y.</summary>
    public bool IsSteep { get; }

    /// <summary>Whether step 0 is the end that was given second.</summary>
    public bool IsReversed { get; }

    /// <summary>The number of the last step.</summary>
    public long Length { get; }

    /// <summary>How far the line moves on its shorter axis.</summary>
    public long Rise { get; }

    /// <summary>1 if the shorter axis's coordinate grows with the steps, or -1 if it falls.</summary>
    public int Direction { get; }

    /// <summary>Paints the line with a brush that has no pattern.</summary>
    public void Draw(Surface surface, Brush brush)
    {
        if (Rise == 0)
        {
            surface.Fill(Bounds.Around(DotAt(0), DotAt(Length)), brush);
            return;
        }

        (long first, long end) = StepsWithin(surface.Clip);
        if (first >= end)
        {
            return;
        }

        Dot start = DotAt(first, out long error);
        if (IsSteep)
        {
            DrawSteep(surface, brush, (int)start.X, (int)start.Y, (int)(end - first), error);
        }
        else
        {
            DrawShallow(surface, brush, (int)start.X, (int)start.Y, (int)(end - first), error);
        }
    }

    /// <summary>The steps whose dots lie in a rectangle: the first, and the one after the last.</summary>
    public (long First, long End) StepsWithin(Bounds area)
    {
        // Seen this way, every line is shallow.
        if (IsSteep)
        {
            area = new Bounds(area.Top, area.Left, area.Bottom, area.Right);
        }

        long lowestRise = Direction > 0 ? area.Top - _acrossStart : _acrossStart - area.Bottom + 1;
        long first = Math.Max(area.Left - _alongStart, FirstStepAt(lowestRise));
        long end = Math.Min(area.Right - _alongStart, FirstStepAt(lowestRise + area.Height));
        return (first, end);
    }

    public Dot DotAt(long step) => DotAt(step, out _);

    /// <summary>A step's dot, and Bresenham's error there, which reaches 0 at the next rise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Dot DotAt(long step, out long error)
    {
        long along = _alongStart + step;
        long across = _acrossStart + (Direction * RiseAt(step, out error));
        return IsSteep ? new Dot(across, along) : new Dot(along, across);
    }

    /// <summary>The rows of the dots that <see cref="Draw"/> paints in a column.</summary>
    public RowRange RowsAt(long x)
    {
        if (IsSteep)
        {
            long rise = (x - _acrossStart) * Direction;
            if (rise < 0 || rise > Rise)
            {
                return RowRange.None;
            }

            return new RowRange(_alongStart + FirstStepAt(rise), _alongStart + FirstStepAt(rise + 1) - 1);
        }

        long step = x - _alongStart;
        if (step < 0 || step > Length)
        {
            return RowRange.None;
        }

        long y = DotAt(step).Y;
        return new RowRange(y, y);
    }

    /// <summary>The two half planes that hold the line between them, if it is made endless and so many dots broad.</summary>
    public (HalfPlane Side, HalfPlane OtherSide) Sides(long dotsAcross)
    {
        // A line of one dot counts as level.
        long length = Math.Max(Length, 1);
        ulong breadth = (ulong)dotsAcross * (ulong)length;

        // The normal points against the rise. A dot exactly on the first side is inside, as a tie goes to the far end.
        long againstRise = -Direction * length;
        long normalX = IsSteep ? againstRise : Rise;
        long normalY = IsSteep ? Rise : againstRise;
        Dot start = IsSteep ? new Dot(_acrossStart, _alongStart) : new Dot(_alongStart, _acrossStart);
        return (
            new HalfPlane(normalX, normalY, start, margin: (long)(breadth / 2)),
            new HalfPlane(-normalX, -normalY, start, margin: (long)((breadth - 1) / 2))
        );
    }

    private void DrawShallow(Surface surface, Brush brush, int x, int y, int count, long error)
    {
        // Locals stay in registers, where fields would be read again after every write to the array.
        byte[] bytes = surface.Padded;
        int stride = surface.Width;
        int direction = Direction;
        long errorPerStep = 2 * Rise;
        long errorPerRise = 2 * Length;

        int offset = (PageByte.PageOf(y) * stride) + x;
        int dot = PageByte.BitOf(y);
        for (int end = x + count; x < end; x++)
        {
            brush.Paint(ref bytes[offset], dot);
            offset++;
            error += errorPerStep;
            if (error >= 0)
            {
                error -= errorPerRise;
                y += direction;
                offset = (PageByte.PageOf(y) * stride) + x + 1;
                dot = PageByte.BitOf(y);
            }
        }
    }

    private void DrawSteep(Surface surface, Brush brush, int x, int y, int count, long error)
    {
        for (int end = y + count; y < end; y++)
        {
            brush.Paint(ref surface.ByteAt(x, y), PageByte.BitOf(y));
            error += 2 * Rise;
            if (error >= 0)
            {
                error -= 2 * Length;
                x += Direction;
            }
        }
    }

    private long RiseAt(long step, out long error)
    {
        if (step == 0 || Rise == 0)
        {
            error = -Length;
            return 0;
        }

        // Both factors are below 2^32, so the product fits only without a sign.
        ulong product = (ulong)step * (ulong)Rise;
        long rise = (long)(product / (ulong)Length);
        error = (2 * (long)(product % (ulong)Length)) - Length;
        if (error >= 0)
        {
            error -= 2 * Length;
            rise++;
        }

        return rise;
    }

    /// <summary>The first step at which the line has risen so far, or the step after its last.</summary>
    private long FirstStepAt(long rise)
    {
        if (rise <= 0)
        {
            return 0;
        }

        if (rise > Rise)
        {
            return Length + 1;
        }

        // The ceiling of (rise - 1/2) × Length / Rise, in parts that cannot overflow.
        ulong product = (ulong)(rise - 1) * (ulong)Length;
        long remainder = (2 * (long)(product % (ulong)Rise)) + Length;
        return (long)(product / (ulong)Rise) + ((remainder + (2 * Rise) - 1) / (2 * Rise));
    }
}
