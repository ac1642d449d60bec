namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>One or more curves, each of which begins where the one before ends.</summary>
internal sealed record Subpath(Curve[] Curves, bool IsClosed);

/// <summary>The geometry of a shape, which can be filled or stroked.</summary>
internal sealed class Figure(IReadOnlyList<Subpath> subpaths)
{
    /// <summary>Points that are nearer than this share of the tolerance count as one.</summary>
    private const double SamePoint = 0.1;

    private const int StepsForBounds = 8;

    public IReadOnlyList<Subpath> Subpaths { get; } = subpaths;

    /// <summary>The box around the curves, to within about a hundredth of its size.</summary>
    public Box Bounds { get; } = Measure(subpaths);

    public static Figure Rectangle(Box box) => RoundedRectangle(box, default);

    /// <summary>It runs clockwise from the left end of the top side, which is where SVG begins its dashes.</summary>
    public static Figure RoundedRectangle(Box box, Point radius)
    {
        var builder = new FigureBuilder();
        builder.MoveTo(new Point(box.Left + radius.X, box.Top));
        Side(new Point(box.Right - radius.X, box.Top), new Point(box.Right, box.Top + radius.Y));
        Side(new Point(box.Right, box.Bottom - radius.Y), new Point(box.Right - radius.X, box.Bottom));
        Side(new Point(box.Left + radius.X, box.Bottom), new Point(box.Left, box.Bottom - radius.Y));
        Side(new Point(box.Left, box.Top + radius.Y), new Point(box.Left + radius.X, box.Top));
        builder.Close();
        return builder.Build();

        void Side(Point end, Point afterCorner)
        {
            builder.LineTo(end);
            builder.ArcTo(afterCorner, radius, degrees: 0, isLarge: false, isClockwise: true);
        }
    }

    /// <summary>It runs clockwise from its rightmost point.</summary>
    public static Figure Ellipse(Point centre, Point radius)
    {
        var across = new Point(radius.X, 0);
        var builder = new FigureBuilder();
        builder.MoveTo(centre + across);
        builder.ArcTo(centre - across, radius, degrees: 0, isLarge: false, isClockwise: true);
        builder.ArcTo(centre + across, radius, degrees: 0, isLarge: false, isClockwise: true);
        builder.Close();
        return builder.Build();
    }

    public List<Polyline> Flatten(double tolerance, DrawingBudget budget)
    {
        var lines = new List<Polyline>(Subpaths.Count);
        var points = new List<Point>();
        foreach (Subpath subpath in Subpaths)
        {
            points.Clear();
            points.Add(subpath.Curves[0].Start);
            foreach (Curve curve in subpath.Curves)
            {
                int steps = curve.Steps(tolerance);
                budget.SpendOnPoints(steps);
                for (int step = 1; step < steps; step++)
                {
                    points.Add(curve.At((double)step / steps));
                }

                points.Add(curve.End);
            }

            lines.Add(Polyline.Through(points, subpath.IsClosed, tolerance * SamePoint));
        }

        return lines;
    }

    private static Box Measure(IReadOnlyList<Subpath> subpaths)
    {
        Box bounds = Box.Nothing;
        foreach (Subpath subpath in subpaths)
        {
            bounds = bounds.Including(subpath.Curves[0].Start);
            foreach (Curve curve in subpath.Curves)
            {
                int steps = curve.IsLine ? 1 : StepsForBounds;
                for (int step = 1; step <= steps; step++)
                {
                    bounds = bounds.Including(curve.At((double)step / steps));
                }
            }
        }

        return bounds;
    }
}
