using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Bends shapes to the grid, as a font's hints do. Corners, ends and the crests of curves go where the fits of the two
/// axes say. The points between follow in proportion, so lines stay straight and curves stay smooth.
/// </summary>
/// <param name="across">The fit of the x axis.</param>
/// <param name="down">The fit of the y axis.</param>
/// <param name="snapsLines">Whether the corners and ends of strokes go to the very middle of a dot.</param>
internal sealed class GridHinter(AxisFit across, AxisFit down, bool snapsLines) : IHinter
{
    /// <summary>The cosine of the slightest turn that is a corner, and not a step of a curve.</summary>
    private const double CornerCosine = 0.85;

    /// <summary>Coordinates that differ by less are level with each other.</summary>
    private const double Level = 1e-4;

    /// <summary>A point this near to the axis of symmetry lies on it.</summary>
    private const double OnMirror = 0.15;

    private static readonly Point Right = new(1, 0);
    private static readonly Point Down = new(0, 1);

    public Matrix FitNib(Matrix nib) => Matrix.Scale(WeightOf(nib.Reach.X) / 2.0, WeightOf(nib.Reach.Y) / 2.0);

    public Polyline FitOutline(Polyline outline)
    {
        outline = outline with { IsClosed = true };
        return Join(
            Bend(outline, Right, (x, _) => across.Map[x]),
            Bend(outline, Down, (y, _) => down.Map[y]),
            isClosed: true
        );
    }

    public Polyline FitCentreLine(Polyline line, Matrix nib, LineCap cap)
    {
        line = Polyline.Through(line.Points, line.IsClosed, Level);
        Polyline fitted = Join(
            Bend(line, Right, (x, point) => PlaceLine(across, x, nib.Reach.X, IsCutOff(point, Right))),
            Bend(line, Down, (y, point) => PlaceLine(down, y, nib.Reach.Y, IsCutOff(point, Down))),
            line.IsClosed
        );

        // A short dash must not shrink to nothing.
        return cap == LineCap.Butt && fitted.Length() < Level ? line : fitted;

        // Whether the stroke stops flat at a point, while it runs along an axis.
        bool IsCutOff(int point, Point axis)
        {
            bool isEnd = !line.IsClosed && line.SideCount > 0 && (point == 0 || point == line.SideCount);
            if (cap != LineCap.Butt || !isEnd)
            {
                return false;
            }

            Point side = line.Points[point] - (point == 0 ? line.After(point) : line.Before(point));
            return Math.Abs(side.Unit.Dot(axis)) > CornerCosine;
        }
    }

    private static int WeightOf(double halfWidth) => StrokeWeights.OfPen(2 * halfWidth);

    private static Polyline Join(double[] x, double[] y, bool isClosed)
    {
        var points = new Point[x.Length];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = new Point(x[i], y[i]);
        }

        return new Polyline(points, isClosed);
    }

    /// <summary>The new coordinates of a line's points on one axis.</summary>
    /// <param name="line">The points.</param>
    /// <param name="axis">Its direction.</param>
    /// <param name="place">Gives an anchor's new coordinate from its old one and its index.</param>
    private static double[] Bend(Polyline line, Point axis, Func<double, int, double> place)
    {
        int count = line.Points.Length;
        double[] placed = new double[count];
        List<int> anchors = [];
        for (int i = 0; i < count; i++)
        {
            if (IsAnchor(line, i, axis))
            {
                anchors.Add(i);
                placed[i] = place(Old(i), i);
            }
        }

        for (int i = 0; i < anchors.Count; i++)
        {
            int from = anchors[i];
            int to = anchors[(i + 1) % anchors.Count];
            for (int point = (from + 1) % count; point != to; point = (point + 1) % count)
            {
                placed[point] = AxisMap.Between((Old(from), placed[from]), (Old(to), placed[to]), Old(point));
            }
        }

        return placed;

        double Old(int point) => line.Points[point].Dot(axis);
    }

    private static bool IsAnchor(Polyline line, int point, Point axis)
    {
        if (!line.IsClosed && (point == 0 || point == line.SideCount))
        {
            return true;
        }

        Point incoming = line.Points[point] - line.Before(point);
        Point outgoing = line.After(point) - line.Points[point];
        double before = incoming.Dot(axis);
        double after = outgoing.Dot(axis);
        bool goesOn = (before > Level && after > Level) || (before < -Level && after < -Level);
        return !goesOn || incoming.Dot(outgoing) < CornerCosine * incoming.Length * outgoing.Length;
    }

    /// <summary>A stroke of odd weight belongs in the middle of a dot, and one of even weight between two dots.</summary>
    private double PlaceLine(AxisFit fit, double coordinate, double halfWidth, bool isCutOff)
    {
        double reach = isCutOff ? 0 : Math.Max(halfWidth, ThinLineHinter.LeastHalfWidth);
        double middle = (fit.Map[coordinate - reach] + fit.Map[coordinate + reach]) / 2;
        if (!snapsLines)
        {
            return middle;
        }

        // A tie goes outwards from the axis of symmetry, so that both halves of the shape round alike.
        double fromMirror = middle - (fit.Mirror / 2.0) ?? -1;
        if (Math.Abs(fromMirror) < OnMirror)
        {
            return middle - fromMirror;
        }

        double phase = isCutOff || WeightOf(halfWidth) % 2 == 0 ? 0 : 0.5;
        return Outline.Round(middle - phase + (Math.Sign(fromMirror) * Level)) + phase;
    }
}
