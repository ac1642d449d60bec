namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>A place or a direction in a drawing, where y points down.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The same direction, with a length of 1.</summary>
    public Point Unit => this * (1 / Length);

    /// <summary>This direction after a quarter turn clockwise.</summary>
    public Point Normal => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator -(Point a) => new(-a.X, -a.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The direction at an angle clockwise from the right.</summary>
    public static Point AtAngle(double degrees)
    {
        // The last bits of a sine depend on the machine, so they are rounded away.
        const double Precision = 1 << 30;
        double radians = degrees % 360 * Math.PI / 180;
        return new Point(
            Math.Round(Math.Cos(radians) * Precision) / Precision,
            Math.Round(Math.Sin(radians) * Precision) / Precision
        );
    }

    public double Dot(Point other) => (X * other.X) + (Y * other.Y);

    /// <summary>Positive if the other direction lies clockwise of this one.</summary>
    public double Cross(Point other) => (X * other.Y) - (Y * other.X);

    public Point Towards(Point other, double share) => this + ((other - this) * share);
}
