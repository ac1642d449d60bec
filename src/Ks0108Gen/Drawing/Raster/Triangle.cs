namespace Ks0108Gen;

/// <summary>A triangle whose outline is exactly its three lines, with every dot painted once.</summary>
internal static class Triangle
{
    public static void Draw(
        Surface surface,
        (int X, int Y) a,
        (int X, int Y) b,
        (int X, int Y) c,
        bool filled,
        Brush brush
    )
    {
        Segment ab = new(a.X, a.Y, b.X, b.Y),
            bc = new(b.X, b.Y, c.X, c.Y),
            ca = new(c.X, c.Y, a.X, a.Y);
        long last = Math.Min(Math.Max(a.X, Math.Max(b.X, c.X)), surface.Clip.Right - 1);
        for (long x = Math.Max(Math.Min(a.X, Math.Min(b.X, c.X)), surface.Clip.Left); x <= last; x++)
        {
            RowRange upper = ab.RowsAt(x),
                middle = bc.RowsAt(x),
                lower = ca.RowsAt(x);
            if (filled)
            {
                surface.FillColumn((int)x, upper.Spanning(middle).Spanning(lower), brush);
                continue;
            }

            Order(ref upper, ref middle);
            Order(ref middle, ref lower);
            Order(ref upper, ref middle);
            surface.FillColumn((int)x, upper, brush);
            surface.FillColumn((int)x, Below(middle, upper), brush);
            surface.FillColumn((int)x, Below(lower, upper.Spanning(middle)), brush);
        }
    }

    private static void Order(ref RowRange upper, ref RowRange lower)
    {
        if (upper.First > lower.First)
        {
            (upper, lower) = (lower, upper);
        }
    }

    private static RowRange Below(RowRange rows, RowRange painted) =>
        new(Math.Max(rows.First, painted.Last + 1), rows.Last);
}
