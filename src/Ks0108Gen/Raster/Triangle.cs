namespace Ks0108Gen;

/// <summary>A triangle whose outline is exactly its three lines, with every dot painted once.</summary>
internal readonly struct Triangle(Dot a, Dot b, Dot c)
{
    private readonly Segment _ab = new(a, b);
    private readonly Segment _bc = new(b, c);
    private readonly Segment _ca = new(c, a);
    private readonly Bounds _extent = Bounds.Around(a, b).Including(Bounds.Around(b, c));

    public void Fill(Surface surface, Brush brush)
    {
        Bounds visible = _extent.Within(surface.Clip);
        for (long x = visible.Left; x < visible.Right; x++)
        {
            RowRange rows = _ab.RowsAt(x).Spanning(_bc.RowsAt(x)).Spanning(_ca.RowsAt(x));
            surface.FillColumn((int)x, rows, brush);
        }
    }

    public void Outline(Surface surface, Brush brush)
    {
        Bounds visible = _extent.Within(surface.Clip);
        for (long x = visible.Left; x < visible.Right; x++)
        {
            RowRange upper = _ab.RowsAt(x);
            RowRange middle = _bc.RowsAt(x);
            RowRange lower = _ca.RowsAt(x);
            Order(ref upper, ref middle);
            Order(ref middle, ref lower);
            Order(ref upper, ref middle);
            surface.FillColumn((int)x, upper, brush);
            surface.FillColumn((int)x, middle.Below(upper), brush);
            surface.FillColumn((int)x, lower.Below(upper.Spanning(middle)), brush);
        }
    }

    private static void Order(ref RowRange upper, ref RowRange lower)
    {
        if (upper.First > lower.First)
        {
            (upper, lower) = (lower, upper);
        }
    }
}
