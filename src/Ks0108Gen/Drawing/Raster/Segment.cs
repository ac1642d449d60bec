namespace Ks0108Gen;

/// <summary>
/// A straight line: at each step along its longer axis, the nearest dot. It always runs up that axis, so the order of
/// its ends makes no difference, and a tie goes to the far end. Clipping is by arithmetic, so its length costs nothing.
/// </summary>
internal readonly struct Segment
{
    private readonly bool _steep;
    private readonly long _alongStart;
    private readonly long _acrossStart;
    private readonly long _length;
    private readonly long _rise;
    private readonly int _direction;

    public Segment(int x0, int y0, int x1, int y1)
    {
        _steep = Math.Abs((long)y1 - y0) > Math.Abs((long)x1 - x0);
        (long along0, long across0, long along1, long across1) = _steep ? (y0, x0, y1, x1) : (x0, y0, x1, y1);
        if (along0 > along1)
        {
            (along0, across0, along1, across1) = (along1, across1, along0, across0);
        }

        _alongStart = along0;
        _acrossStart = across0;
        _length = along1 - along0;
        _rise = Math.Abs(across1 - across0);
        _direction = across1 < across0 ? -1 : 1;
    }

    public void Draw(Surface surface, Brush brush)
    {
        if (_rise == 0)
        {
            surface.Fill(
                _steep
                    ? Bounds.Of(_acrossStart, _alongStart, 1, _length + 1)
                    : Bounds.Of(_alongStart, _acrossStart, _length + 1, 1),
                brush
            );
            return;
        }

        Bounds clip = surface.Clip;
        (long alongMin, long alongEnd, long acrossMin, long acrossEnd) = _steep
            ? (clip.Top, clip.Bottom, clip.Left, clip.Right)
            : (clip.Left, clip.Right, clip.Top, clip.Bottom);
        long lowestRise = _direction > 0 ? acrossMin - _acrossStart : _acrossStart - acrossEnd + 1;
        long first = Math.Max(alongMin - _alongStart, FirstStepAt(lowestRise));
        long end = Math.Min(alongEnd - _alongStart, FirstStepAt(lowestRise + acrossEnd - acrossMin));
        if (first >= end)
        {
            return;
        }

        int across = (int)(_acrossStart + (_direction * RiseAt(first, out long error)));
        int along = (int)(_alongStart + first);
        if (_steep)
        {
            DrawSteep(surface, brush, across, along, (int)(end - first), error);
        }
        else
        {
            DrawShallow(surface, brush, along, across, (int)(end - first), error);
        }
    }

    /// <summary>The rows of the dots that <see cref="Draw"/> paints in a column.</summary>
    public RowRange RowsAt(long x)
    {
        if (_steep)
        {
            long rise = (x - _acrossStart) * _direction;
            return rise < 0 || rise > _rise
                ? RowRange.None
                : new(_alongStart + FirstStepAt(rise), _alongStart + FirstStepAt(rise + 1) - 1);
        }

        long step = x - _alongStart;
        if (step < 0 || step > _length)
        {
            return RowRange.None;
        }

        long y = _rise == 0 ? _acrossStart : _acrossStart + (_direction * RiseAt(step, out _));
        return new(y, y);
    }

    private void DrawShallow(Surface surface, Brush brush, int x, int y, int count, long error)
    {
        byte[] bytes = surface.Padded;
        (int stride, int direction, long rise, long length) = (surface.Width, _direction, 2 * _rise, 2 * _length);
        int offset = ((y >> 3) * stride) + x;
        int dot = 1 << (y & 7);
        for (int end = x + count; x < end; x++)
        {
            brush.Paint(ref bytes[offset++], dot);
            if ((error += rise) >= 0)
            {
                error -= length;
                y += direction;
                offset = ((y >> 3) * stride) + x + 1;
                dot = 1 << (y & 7);
            }
        }
    }

    private void DrawSteep(Surface surface, Brush brush, int x, int y, int count, long error)
    {
        for (int end = y + count; y < end; y++)
        {
            brush.Paint(ref surface.ByteAt(x, y), 1 << (y & 7));
            if ((error += 2 * _rise) >= 0)
            {
                error -= 2 * _length;
                x += _direction;
            }
        }
    }

    /// <summary>How far the line has risen at a step, and Bresenham's error there, which reaches 0 at the next rise.</summary>
    private long RiseAt(long step, out long error)
    {
        // Both factors are below 2^32, so the product fits only without a sign.
        ulong product = (ulong)step * (ulong)_rise;
        long rise = (long)(product / (ulong)_length);
        error = (2 * (long)(product % (ulong)_length)) - _length;
        if (error >= 0)
        {
            error -= 2 * _length;
            rise++;
        }

        return rise;
    }

    /// <summary>The first step at which the line has risen so far, or the step after its last.</summary>
    private long FirstStepAt(long rise)
    {
        if (rise <= 0 || rise > _rise)
        {
            return rise <= 0 ? 0 : _length + 1;
        }

        // The ceiling of (rise - 1/2) × length / _rise, in parts that cannot overflow.
        ulong product = (ulong)(rise - 1) * (ulong)_length;
        long remainder = (2 * (long)(product % (ulong)_rise)) + _length;
        return (long)(product / (ulong)_rise) + ((remainder + (2 * _rise) - 1) / (2 * _rise));
    }
}
