namespace Ks0108Gen;

/// <summary>
/// Adds a polygon's edge to a <see cref="Tile"/>: its dots go to the tile's columns, and in each column that it
/// crosses, inside and outside swap from its dots downwards.
/// </summary>
internal static class PolygonEdge
{
    public static void Add(in Tile tile, Span<ulong> inside, Dot from, Dot to)
    {
        Bounds extent = Bounds.Around(from, to);
        Bounds area = tile.Area;
        if (extent.Right <= area.Left || extent.Left >= area.Right || extent.Top >= area.Bottom)
        {
            return;
        }

        // Two edges meet in a corner's column, and only one that goes on to the right crosses it.
        bool endsInTile = extent.Right <= area.Right;
        int lastColumn = endsInTile ? (int)extent.Right - 1 - tile.Left : 0;
        ulong beforeEdge = inside[lastColumn];

        var line = new Segment(from, to);
        if (extent.Top < area.Top)
        {
            CrossAbove(line, extent.Within(area), area, inside);
        }

        Trace(line, tile, inside);
        if (endsInTile)
        {
            inside[lastColumn] = beforeEdge;
        }
    }

    /// <summary>All rows from the highest of some neighbouring dots downwards.</summary>
    private static ulong Downwards(ulong dots) => dots | (0 - dots);

    private static void CrossAbove(in Segment line, Bounds columns, Bounds area, Span<ulong> inside)
    {
        for (long x = columns.Left; x < columns.Right; x++)
        {
            if (line.RowsAt(x).Last < area.Top)
            {
                inside[(int)(x - area.Left)] ^= ulong.MaxValue;
            }
        }
    }

    private static void Trace(in Segment line, in Tile tile, Span<ulong> inside)
    {
        (long first, long end) = line.StepsWithin(tile.Area);
        if (first >= end)
        {
            return;
        }

        Dot start = line.DotAt(first, out long error);
        int column = (int)start.X - tile.Left;
        int row = (int)start.Y - tile.Top;
        int count = (int)(end - first);
        if (line.IsSteep)
        {
            TraceSteep(line, tile.Columns, inside, column, row, count, error);
        }
        else
        {
            TraceShallow(line, tile.Columns.Slice(column, count), inside.Slice(column, count), row, error);
        }
    }

    private static void TraceShallow(in Segment line, Span<ulong> outline, Span<ulong> inside, int row, long error)
    {
        long errorPerStep = 2 * line.Rise;
        long errorPerRise = 2 * line.Length;
        int direction = line.Direction;
        for (int column = 0; column < outline.Length; column++)
        {
            outline[column] |= 1UL << row;
            inside[column] ^= ulong.MaxValue << row;
            error += errorPerStep;
            if (error >= 0)
            {
                error -= errorPerRise;
                row += direction;
            }
        }
    }

    private static void TraceSteep(
        in Segment line,
        Span<ulong> outline,
        Span<ulong> inside,
        int column,
        int row,
        int count,
        long error
    )
    {
        long errorPerStep = 2 * line.Rise;
        long errorPerRise = 2 * line.Length;
        int direction = line.Direction;
        int lastRow = row + count - 1;
        ulong run = 0;
        for (; row <= lastRow; row++)
        {
            run |= 1UL << row;
            error += errorPerStep;
            if (error >= 0 || row == lastRow)
            {
                outline[column] |= run;
                inside[column] ^= Downwards(run);
                run = 0;
                error -= errorPerRise;
                column += direction;
            }
        }
    }
}
