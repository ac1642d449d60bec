using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Bends shapes to the grid, as a font's hints do. Corners, ends and the crests of curves go where the fits of the two
/// axes say. The points between follow in proportion, so lines stay straight and curves stay smooth.
/// </summary>
/// <param name="across">The fit of the x axis.</param>
/// <param name="down">The fit of the y axis.</param>
/// <param name="isStrict">Whether slopes keep their angles, and the corners of strokes go to the very middle of a dot.</param>
/// <param name="shape">The drawing before it is fitted.</param>
/// <param name="weights">The widths that its strokes get.</param>
internal sealed class GridHinter(AxisFit across, AxisFit down, bool isStrict, Silhouette shape, StrokeWeights weights)
    : IHinter
{
    /// <summary>Coordinates that differ by less are level with each other.</summary>
    private const double Level = 1e-4;

    /// <summary>A point this near to the axis of symmetry lies on it.</summary>
    private const double OnMirror = 0.15;

    private static readonly Point Right = new(1, 0);
    private static readonly Point Down = new(0, 1);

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

        Point Place(int point) =>
            new(
                PlaceLine(
                    across,
                    line.Points[point].X,
                    halfWidth.X,
                    cap == LineCap.Butt && EndsAlong(line, point, Right)
                ),
                PlaceLine(down, line.Points[point].Y, halfWidth.Y, cap == LineCap.Butt && EndsAlong(line, point, Down))
            );
    }

    private static int WeightOf(double halfWidth) => StrokeWeights.OfPen(2 * halfWidth);

    private static bool IsEnd(Polyline line, int point) => !line.IsClosed && (point == 0 || point == line.SideCount);

    private static bool EndsAlong(Polyline line, int point, Point axis)
    {
        if (!IsEnd(line, point) || line.SideCount == 0)
        {
            return false;
        }

        Point side = line.Points[point] - (point == 0 ? line.After(point) : line.Before(point));
        return Math.Abs(side.Unit.Dot(axis)) > Side.CornerCosine;
    }

    /// <param name="line">What is bent.</param>
    /// <param name="place">Gives the place of a point that is an anchor.</param>
    /// <param name="placeSlope">Gives a point of the line that a sloping side goes to, if the side keeps its angle.</param>
    private Polyline Bend(Polyline line, Func<int, Point> place, Func<Side, Point?> placeSlope)
    {
        Point?[]? pins = isStrict ? Slopes.Pin(line, place, placeSlope) : null;
        int count = line.Points.Length;
        var bent = new Point[count];
        foreach (Point axis in (Point[])[Right, Down])
        {
            List<Anchor> anchors = [];
            for (int point = 0; point < count; point++)
            {
                if (pins?[point] is not null || IsAnchor(line, point, axis))
                {
                    anchors.Add(
                        new Anchor(point, (line.Points[point].Dot(axis), (pins?[point] ?? place(point)).Dot(axis)))
                    );
                }
            }

            for (int i = 0; i < anchors.Count; i++)
            {
                Anchor from = anchors[i];
                Anchor to = anchors[(i + 1) % anchors.Count];
                bent[from.Point] += axis * from.Move.To;
                for (int point = (from.Point + 1) % count; point != to.Point; point = (point + 1) % count)
                {
                    bent[point] += axis * AxisMap.Between(from.Move, to.Move, line.Points[point].Dot(axis));
                }
            }
        }

        return new Polyline(bent, line.IsClosed);
    }

    private static bool IsAnchor(Polyline line, int point, Point axis)
    {
        Point incoming = line.Points[point] - line.Before(point);
        Point outgoing = line.After(point) - line.Points[point];
        double before = incoming.Dot(axis);
        double after = outgoing.Dot(axis);
        bool goesOn = (before > Level && after > Level) || (before < -Level && after < -Level);
        return !goesOn
            || IsEnd(line, point)
            || incoming.Dot(outgoing) < Side.CornerCosine * incoming.Length * outgoing.Length;
    }

    /// <summary>The mean of a map over a few dots, which moves points that are near each other almost alike.</summary>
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

    private Point Map(Point point) => new(across.Map[point.X], down.Map[point.Y]);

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

    private readonly record struct Anchor(int Point, (double From, double To) Move);
}
