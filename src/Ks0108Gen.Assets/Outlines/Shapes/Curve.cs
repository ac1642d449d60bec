namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>A cubic Bézier curve. A straight line has its control points on its ends.</summary>
internal readonly record struct Curve(Point Start, Point First, Point Second, Point End)
{
    private const int MaxSteps = 256;

    /// <summary>Whether the next curve draws more of the same arc, so that the path has no node between them.</summary>
    public bool EndsInsideArc { get; init; }

    public bool IsLine => First == Start && Second == End;

    /// <summary>Of any length, and 0 if the curve is a single point.</summary>
    public Point StartDirection
    {
        get
        {
            Point control = First == Start ? Second : First;
            return (control == Start ? End : control) - Start;
        }
    }

    public Point EndDirection => -new Curve(End, Second, First, Start).StartDirection;

    public Point At(double t)
    {
        double rest = 1 - t;
        return (Start * (rest * rest * rest))
            + (First * (3 * rest * rest * t))
            + (Second * (3 * rest * t * t))
            + (End * (t * t * t));
    }

    /// <summary>How many straight steps follow the curve to within a tolerance, by Wang's formula.</summary>
    public int Steps(double tolerance)
    {
        if (IsLine)
        {
            return 1;
        }

        double bend = Math.Max((Start - (First * 2) + Second).Length, (First - (Second * 2) + End).Length);
        double steps = Math.Ceiling(Math.Sqrt(0.75 * bend / tolerance));
        return steps < MaxSteps ? Math.Max(2, (int)steps) : MaxSteps;
    }
}
