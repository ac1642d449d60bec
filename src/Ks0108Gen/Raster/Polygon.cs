using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>Lines between corners, and what they enclose. The lines are exactly those of <see cref="Segment"/>.</summary>
internal readonly ref struct Polygon(ReadOnlySpan<(int X, int Y)> corners, Dot origin)
{
    private readonly ReadOnlySpan<(int X, int Y)> _corners = corners;

    public void Outline(Surface surface, bool isClosed, Brush brush) =>
        Paint(surface, isClosed, isFilled: false, brush);

    public void Fill(Surface surface, Brush brush) => Paint(surface, isClosed: true, isFilled: true, brush);

    private Dot CornerAt(int index) => new(origin.X + _corners[index].X, origin.Y + _corners[index].Y);

    /// <summary>The smallest rectangle that holds the corners; empty if there are none.</summary>
    private Bounds Extent()
    {
        int left = int.MaxValue;
        int top = int.MaxValue;
        int right = int.MinValue;
        int bottom = int.MinValue;
        foreach ((int x, int y) in _corners)
        {
            left = Math.Min(left, x);
            top = Math.Min(top, y);
            right = Math.Max(right, x);
            bottom = Math.Max(bottom, y);
        }

        return new Bounds(left, top, right + 1L, bottom + 1L).Moved(origin.X, origin.Y);
    }

    [SkipLocalsInit]
    private void Paint(Surface surface, bool isClosed, bool isFilled, Brush brush)
    {
        var tile = new Tile(surface, Extent(), stackalloc ulong[Tile.MaxColumns]);
        Span<ulong> room = stackalloc ulong[Tile.MaxColumns];
        while (tile.MoveNext())
        {
            Span<ulong> columns = tile.Columns;
            Span<ulong> inside = room[..columns.Length];
            inside.Clear();

            // An open line begins with an edge of one dot, so that a single point shows too.
            Dot from = CornerAt(isClosed ? _corners.Length - 1 : 0);
            for (int i = 0; i < _corners.Length; i++)
            {
                Dot to = CornerAt(i);
                PolygonEdge.Add(tile, inside, from, to);
                from = to;
            }

            if (isFilled)
            {
                for (int i = 0; i < columns.Length; i++)
                {
                    columns[i] |= inside[i];
                }
            }

            tile.Paint(brush);
        }
    }
}
