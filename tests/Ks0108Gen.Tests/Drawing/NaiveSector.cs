namespace Ks0108Gen.Tests;

/// <summary>Says dot by dot what the parts of a circle cover.</summary>
internal sealed class NaiveSector(long centreX, long centreY, long radius, double start, double sweep)
{
    private const double Unit = 1L << 32;

    public bool Filled(int x, int y) => Disc(radius)(x, y) && InWedge(x, y, border: 0);

    public Func<int, int, bool> Arc(long thickness) =>
        (x, y) => thickness > 0 && Filled(x, y) && !InHole(x, y, thickness);

    public Func<int, int, bool> Outline(long thickness) =>
        (x, y) => thickness > 0 && Filled(x, y) && !(InHole(x, y, thickness) && InWedge(x, y, thickness));

    private static (Int128 X, Int128 Y) Direction(double degrees)
    {
        (double sin, double cos) = Math.SinCos(degrees * (Math.PI / 180));
        return ((long)Math.Round(cos * Unit), (long)Math.Round(sin * Unit));
    }

    private Func<int, int, bool> Disc(long r) => NaiveShapes.Rounded(centreX, centreY, centreX, centreY, r, r);

    private bool InHole(int x, int y, long thickness)
    {
        Func<int, int, bool> inner = Disc(radius - thickness + 1);
        return inner(x, y) && !NaiveShapes.Outline(inner)(x, y);
    }

    private bool InWedge(int x, int y, long border)
    {
        if (sweep == 0 || Math.Abs(sweep) >= 360)
        {
            return sweep != 0;
        }

        double first = (start % 360) + Math.Min(sweep, 0);
        (Int128 X, Int128 Y) from = Direction(first);
        (Int128 X, Int128 Y) to = Direction(first + Math.Abs(sweep));
        long dx = x - centreX;
        long dy = y - centreY;
        bool afterStart = (from.X * dy) - (from.Y * dx) >= LeastDistance(from);
        bool beforeEnd = (to.Y * dx) - (to.X * dy) >= LeastDistance(to);
        bool ahead = ((from.X + to.X) / 2 * dx) + ((from.Y + to.Y) / 2 * dy) >= (long)(-Unit / 4);
        return Math.Abs(sweep) >= 180 ? afterStart || beforeEnd : afterStart && beforeEnd && ahead;

        Int128 LeastDistance((Int128 X, Int128 Y) ray)
        {
            Int128 halfLine = Int128.Max(Int128.Abs(ray.X), Int128.Abs(ray.Y)) / 2;
            return border == 0 ? -halfLine : halfLine + ((border - 1) * (long)Unit);
        }
    }
}
