using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>The part of a circle that lies in a <see cref="Wedge"/>.</summary>
internal readonly struct Sector(Dot centre, int radius, Sweep sweep)
{
    private const int NoHole = -1;

    public void Fill(Surface surface, Brush brush) => Paint(surface, brush, NoHole, sideThickness: 0);

    public void DrawArc(Surface surface, int thickness, Brush brush)
    {
        if (thickness == 1 && !sweep.IsEmpty && ThinArc.Suits(radius))
        {
            ThinArc.Draw(surface, centre, radius, sweep, brush);
        }
        else if (thickness > 0)
        {
            Paint(surface, brush, InnerRadius(thickness), sideThickness: 0);
        }
    }

    public void Outline(Surface surface, int thickness, Brush brush)
    {
        if (thickness > 0)
        {
            Paint(surface, brush, InnerRadius(thickness), sideThickness: thickness);
        }
    }

    /// <summary>How many rows a filled circle has above its centre in a column; -1 beyond its side.</summary>
    private static long HalfHeight(long circleRadius, long distance)
    {
        if (distance > circleRadius)
        {
            return -1;
        }

        double reach = circleRadius + RoundedShape.Allowance;
        return (long)Math.Sqrt((reach - distance) * (reach + distance));
    }

    /// <summary>The radius of the innermost circle of a ring.</summary>
    private long InnerRadius(int thickness) => (long)radius - thickness + 1;

    [SkipLocalsInit]
    private void Paint(Surface surface, Brush brush, long innerRadius, int sideThickness)
    {
        if (sweep.IsEmpty)
        {
            return;
        }

        var wedge = new Wedge(centre, sweep, inset: 0);
        Wedge withinSides = sideThickness > 0 ? new Wedge(centre, sweep, sideThickness) : default;
        var tile = new Tile(surface, Bounds.Around(centre, centre).Grown(radius), stackalloc ulong[Tile.MaxColumns]);
        while (tile.MoveNext())
        {
            Span<ulong> columns = tile.Columns;
            for (int i = 0; i < columns.Length; i++)
            {
                int x = tile.Left + i;
                long distance = Math.Abs(x - centre.X);
                ulong disc = RowsAroundCentre(HalfHeight(radius, distance), tile.Top);

                // The hole is the inner circle without its outline, so a ring of thickness 1 is that outline.
                long holeHeight = Math.Min(
                    HalfHeight(innerRadius, distance) - 1,
                    HalfHeight(innerRadius, distance + 1)
                );
                ulong hole = RowsAroundCentre(holeHeight, tile.Top);
                if (sideThickness > 0)
                {
                    hole &= withinSides.BitsAt(x, tile.Top);
                }

                columns[i] = disc & ~hole & wedge.BitsAt(x, tile.Top);
            }

            tile.Paint(brush);
        }
    }

    private ulong RowsAroundCentre(long halfHeight, int top) =>
        Tile.RowsFrom(centre.Y - halfHeight - top) & ~Tile.RowsFrom(centre.Y + halfHeight + 1 - top);
}
