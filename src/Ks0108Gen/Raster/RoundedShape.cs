using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// A rectangle of centres, grown by an ellipse: a circle or an ellipse if it is one dot, otherwise a rounded rectangle.
/// It is worked out for the visible columns only, so its size costs nothing.
/// </summary>
internal readonly struct RoundedShape
{
    // With the bare radius a circle has a lone dot at each pole; with half a dot more the smallest circle is a square.
    public const double Allowance = 0.375;

    private readonly Bounds _centres;
    private readonly long _radiusX;
    private readonly double _reachX;
    private readonly double _aspect;

    public RoundedShape(Bounds centres, int radiusX, int radiusY)
    {
        _centres = centres;
        _radiusX = centres.IsEmpty || radiusY < 0 ? -1 : radiusX;
        _reachX = radiusX + Allowance;
        _aspect = (radiusY + Allowance) / _reachX;
    }

    public static RoundedShape Ellipse(Dot centre, int radiusX, int radiusY) =>
        new(Bounds.Around(centre, centre), radiusX, radiusY);

    public static RoundedShape Rectangle(Bounds box, int radius)
    {
        long largestRadius = (Math.Min(box.Width, box.Height) - 1) / 2;
        radius = (int)Math.Max(Math.Min(radius, largestRadius), 0);
        return new(box.Grown(-radius), radius, radius);
    }

    public void Fill(Surface surface, Brush brush)
    {
        long end = EndColumn(surface);
        for (long x = FirstColumn(surface); x < end; x++)
        {
            surface.FillColumn((int)x, RowsAt(x), brush);
        }
    }

    /// <summary>Paints the dots of the filled shape that have a neighbour outside it: above, below, left or right.</summary>
    public void Outline(Surface surface, Brush brush)
    {
        long x = FirstColumn(surface);
        RowRange left = RowsAt(x - 1);
        RowRange rows = RowsAt(x);
        for (long end = EndColumn(surface); x < end; x++)
        {
            RowRange right = RowsAt(x + 1);
            RowRange inside = new RowRange(rows.First + 1, rows.Last - 1).Within(left).Within(right);
            if (inside.IsEmpty)
            {
                surface.FillColumn((int)x, rows, brush);
            }
            else
            {
                surface.FillColumn((int)x, new RowRange(rows.First, inside.First - 1), brush);
                surface.FillColumn((int)x, new RowRange(inside.Last + 1, rows.Last), brush);
            }

            left = rows;
            rows = right;
        }
    }

    private long FirstColumn(Surface surface) => Math.Max(_centres.Left - _radiusX, surface.Clip.Left);

    private long EndColumn(Surface surface) => Math.Min(_centres.Right + _radiusX, surface.Clip.Right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowRange RowsAt(long x)
    {
        long distance = Math.Max(Math.Max(_centres.Left - x, x - _centres.Right + 1), 0);
        if (distance > _radiusX)
        {
            return RowRange.None;
        }

        long height = (long)(_aspect * Math.Sqrt((_reachX - distance) * (_reachX + distance)));
        return new RowRange(_centres.Top - height, _centres.Bottom - 1 + height);
    }
}
