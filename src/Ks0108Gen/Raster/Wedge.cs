using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>The dots between two rays from a centre, with the line of dots that lies nearest to each ray.</summary>
internal readonly struct Wedge
{
    private readonly HalfPlane _afterStart;
    private readonly HalfPlane _beforeEnd;
    private readonly HalfPlane _ahead;
    private readonly bool _isWide;
    private readonly bool _isWhole;

    /// <param name="centre">Where the rays meet.</param>
    /// <param name="sweep">The rays.</param>
    /// <param name="inset">If above 0, takes a border of this thickness off both sides.</param>
    public Wedge(Dot centre, in Sweep sweep, int inset)
    {
        _isWhole = sweep.IsWhole;
        _isWide = sweep.IsWide;
        Ray start = sweep.Start;
        Ray end = sweep.End;
        _afterStart = new HalfPlane(-start.Y, start.X, centre, MarginOf(start, inset));
        _beforeEnd = new HalfPlane(end.Y, -end.X, centre, MarginOf(end, inset));

        // The sides of a narrow wedge are half a dot outside its rays, so they cross far behind the centre.
        _ahead = new HalfPlane((start.X + end.X) / 2, (start.Y + end.Y) / 2, centre, margin: Ray.Unit / 4);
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

    private static long MarginOf(Ray ray, int inset) =>
        inset > 0 ? -ray.HalfLine - ((inset - 1) * Ray.Unit) : ray.HalfLine;
}
