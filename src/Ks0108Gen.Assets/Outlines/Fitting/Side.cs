using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>A side of a polyline, in dots.</summary>
internal readonly record struct Side(Polyline Line, int Index)
{
    /// <summary>The cosine of the slightest turn that is a corner, and not a step of a curve.</summary>
    public const double CornerCosine = 0.85;

    /// <summary>The sine of an angle below which two lines cross too far away to be of use.</summary>
    public const double ShallowAngle = 0.4;

    private const double NoAngle = 0.04;
    private const double ShortestSlope = 1.2;
    private const double ShortestLevel = 0.6;

    /// <summary>A step of a curve is at least this share of the next one's length.</summary>
    private const double LikeLength = 0.7;

    /// <summary>An open line has no side from its last point back to its first.</summary>
    public bool Exists => Index < Line.SideCount;

    public Side Previous => this with { Index = (Index + Line.Points.Length - 1) % Line.Points.Length };

    public Side Next => this with { Index = (Index + 1) % Line.Points.Length };

    public Point Start => Line.Points[Index];

    public Point End => Line.After(Index);

    public Point Middle => Start.Towards(End, 0.5);

    public Point Direction => (End - Start).Unit;

    public double Length => (End - Start).Length;

    /// <summary>Whether it is level or upright.</summary>
    public bool IsLevel => Exists && Length >= ShortestLevel && Tilt < NoAngle;

    public bool IsSloping =>
        Exists && Length >= ShortestSlope && Tilt >= ShallowAngle && !IsInCurveWith(Previous) && !IsInCurveWith(Next);

    /// <summary>Whether it slopes at 45 degrees.</summary>
    public bool IsDiagonal => IsSloping && Math.Abs(Math.Abs(Direction.X) - Math.Abs(Direction.Y)) < NoAngle;

    /// <summary>The sine of the angle to the nearer axis.</summary>
    private double Tilt => Math.Min(Math.Abs(Direction.X), Math.Abs(Direction.Y));

    /// <summary>
    /// Moves a point sideways until a diagonal side through it runs through the middles of dots, which is where x + y or
    /// x - y is whole.
    /// </summary>
    public Point OntoDiagonalOfDots(Point point)
    {
        // Designs on a grid give many ties, and rounding errors must not decide them.
        const double TieBreak = 0.01;
        double offset = Direction.X * Direction.Y > 0 ? point.X - point.Y : point.X + point.Y;
        return point with { X = point.X + Math.Floor(offset + 0.5 - TieBreak) - offset };
    }

    private bool IsInCurveWith(Side other) =>
        other.Exists && other.Length > LikeLength * Length && other.Direction.Dot(Direction) > CornerCosine;
}
