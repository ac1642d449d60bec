using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Bends shapes to the grid, as a font's hints do. It says where the anchors of each line go, from the fits of the two
/// axes, and <see cref="Bending"/> moves the other points after them.
/// </summary>
/// <param name="across">The fit of the x axis.</param>
/// <param name="down">The fit of the y axis.</param>
/// <param name="isStrict">Whether slopes keep their angles, and the corners of strokes go to the very middle of a dot.</param>
/// <param name="shape">The drawing before it is fitted.</param>
/// <param name="weights">The widths that its strokes get.</param>
internal sealed class GridHinter(AxisFit across, AxisFit down, bool isStrict, Silhouette shape, StrokeWeights weights)
    : IHinter
{
    private const double Level = Bending.Level;

    /// <summary>A point this near to the axis of symmetry lies on it.</summary>
    private const double OnMirror = 0.15;

    public Matrix FitNib(Matrix nib) => Matrix.Scale(WeightOf(nib.Reach.X) / 2.0, WeightOf(nib.Reach.Y) / 2.0);

    public List<Polyline> FitOutlines(List<Polyline> outlines)
    {
        outlines = outlines.ConvertAll(outline => Polyline.Through(outline.Points, isClosed: true, Level));
        var strokes = new DiagonalStrokes(outlines, shape);
        return outlines.ConvertAll(outline =>
            Bend(outline, point => Map(outline.Points[point]), side => PlaceOutlineSlope(side, strokes))
        );
    }

    public Polyline FitCentreLine(Polyline line, Matrix nib, LineCap cap)
    {
        line = Polyline.Through(line.Points, line.IsClosed, Level);
        Point halfWidth = nib.Reach;
        Polyline fitted = Bend(line, Place, side => side.IsDiagonal ? PlaceDiagonal(side, Place) : null);

        // A short dash must not shrink to nothing.
        return cap == LineCap.Butt && fitted.Length() < Level ? line : fitted;

        Point Place(int point)
        {
            Point outwards = cap == LineCap.Butt ? DirectionOfEnd(line, point) : default;
            return new Point(
                PlaceLine(
                    across,
                    line.Points[point].X,
                    halfWidth.X,
                    isFlatEnd: Math.Abs(outwards.X) > Side.CornerCosine
                ),
                PlaceLine(down, line.Points[point].Y, halfWidth.Y, isFlatEnd: Math.Abs(outwards.Y) > Side.CornerCosine)
            );
        }
    }

    private static int WeightOf(double halfWidth) => StrokeWeights.OfPen(2 * halfWidth);

    /// <summary>Where the line heads as it ends at a point. It has no length if the point is no end.</summary>
    private static Point DirectionOfEnd(Polyline line, int point)
    {
        if (!line.IsEnd(point) || line.SideCount == 0)
        {
            return default;
        }

        Point neighbour = point == 0 ? line.After(point) : line.Before(point);
        return (line.Points[point] - neighbour).Unit;
    }

    /// <summary>The mean of a map over a few dots, which moves points that are near each other almost alike.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private static double MeanPlace(AxisMap map, double coordinate)
    {
        const int Reach = 8;
        const double Step = 0.3;
        double sum = 0;
        for (int step = -Reach; step <= Reach; step++)
        {
            sum += map[coordinate + (step * Step)];
        }

        return sum / ((2 * Reach) + 1);
    }

    /// <summary>A slope moves as the drawing around it does. The two sides of a diagonal stroke also get its weight.</summary>
    private Point PlaceOutlineSlope(Side side, DiagonalStrokes strokes)
    {
        if (strokes.SectionAt(side) is not { } section)
        {
            return MoveGently(side.Middle);
        }

        int weight = weights.OfBand(2 * section.ToSide.Length * Silhouette.Fineness);
        return side.OntoDiagonalOfDots(MoveGently(section.Middle)) + (section.ToSide.Unit * (weight / 2.0));
    }

    private Point PlaceDiagonal(Side side, Func<int, Point> place)
    {
        // A corner keeps its dot, and a free end gives way.
        Point start = place(side.Index);
        Point end = place(side.Next.Index);
        Point corner = side.Previous.Exists ? start : end;
        Point held = side.Previous.Exists == side.Next.Exists ? start.Towards(end, 0.5) : corner;

        // Between two diagonals of dots, the one that is nearer to the true line is taken.
        const double Nudge = 0.1;
        return side.OntoDiagonalOfDots(held.Towards(MoveGently(side.Middle), Nudge));
    }

    private Polyline Bend(Polyline line, Func<int, Point> place, Func<Side, Point?> placeSlope) =>
        Bending.Bend(line, place, isStrict ? Slopes.Pin(line, place, placeSlope) : new Point?[line.Points.Length]);

    private Point Map(Point point) => new(across.PlaceOutline(point.X), down.PlaceOutline(point.Y));

    private Point MoveGently(Point point) => new(MeanPlace(across.Map, point.X), MeanPlace(down.Map, point.Y));

    /// <summary>A stroke of odd weight belongs in the middle of a dot. One of even weight, and a flat end, belong between two.</summary>
    private double PlaceLine(AxisFit fit, double coordinate, double halfWidth, bool isFlatEnd)
    {
        double reach = isFlatEnd ? 0 : Math.Max(halfWidth, ThinLineHinter.LeastHalfWidth);
        double middle = (fit.Map[coordinate - reach] + fit.Map[coordinate + reach]) / 2;
        if (!isStrict)
        {
            return middle;
        }

        // A tie goes outwards from the axis of symmetry, so that both halves of the shape round alike.
        double fromMirror = fit.Mirror is { } mirror ? middle - (mirror / 2.0) : -1;
        if (Math.Abs(fromMirror) < OnMirror)
        {
            return middle - fromMirror;
        }

        double phase = isFlatEnd || WeightOf(halfWidth) % 2 == 0 ? 0 : 0.5;
        double tieBreak = fromMirror > 0 ? Level : -Level;
        return Math.Floor(middle - phase + tieBreak + 0.5) + phase;
    }
}
