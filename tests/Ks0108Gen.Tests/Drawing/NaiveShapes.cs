using System.Numerics;

namespace Ks0108Gen.Tests;

/// <summary>Says dot by dot, in exact arithmetic, what each shape covers.</summary>
internal static class NaiveShapes
{
    public static Func<int, int, bool> Line(long x0, long y0, long x1, long y1)
    {
        if (Math.Abs(y1 - y0) > Math.Abs(x1 - x0))
        {
            Func<int, int, bool> transposed = Line(y0, x0, y1, x1);
            return (x, y) => transposed(y, x);
        }

        return x0 > x1
            ? Line(x1, y1, x0, y0)
            : (x, y) =>
                x >= x0
                && x <= x1
                && y
                    == y0
                        + (
                            x0 == x1
                                ? 0
                                : Math.Sign(y1 - y0)
                                    * (long)((((Int128)2 * (x - x0) * Math.Abs(y1 - y0)) + (x1 - x0)) / (2 * (x1 - x0)))
                        );
    }

    /// <summary>Within radius + 3/8 of a rectangle of centres, whose edges are all included.</summary>
    public static Func<int, int, bool> Rounded(long left, long top, long right, long bottom, long radiusX, long radiusY)
    {
        BigInteger a = (8 * radiusX) + 3,
            b = (8 * radiusY) + 3;
        return (x, y) =>
            radiusX >= 0
            && radiusY >= 0
            && BigInteger.Pow(8 * (x - Math.Clamp(x, left, right)) * b, 2)
                + BigInteger.Pow(8 * (y - Math.Clamp(y, top, bottom)) * a, 2)
                <= BigInteger.Pow(a * b, 2);
    }

    public static Func<int, int, bool> RoundedRectangle(long x, long y, long width, long height, long radius)
    {
        if (width <= 0 || height <= 0)
        {
            return (_, _) => false;
        }

        radius = Math.Clamp(radius, 0, (Math.Min(width, height) - 1) / 2);
        return Rounded(x + radius, y + radius, x + width - 1 - radius, y + height - 1 - radius, radius, radius);
    }

    public static Func<int, int, bool> Outline(Func<int, int, bool> filled) =>
        (x, y) => filled(x, y) && !(filled(x - 1, y) && filled(x + 1, y) && filled(x, y - 1) && filled(x, y + 1));

    public static Func<int, int, bool> Polyline((int X, int Y)[] points)
    {
        Func<int, int, bool>[] lines =
        [
            .. points.Zip(points.Take(1).Concat(points), (to, from) => Line(from.X, from.Y, to.X, to.Y)),
        ];
        return (x, y) => lines.Any(line => line(x, y));
    }

    /// <summary>The outline, and the dots that have an odd number of edges to their right.</summary>
    public static Func<int, int, bool> FilledPolygon((int X, int Y)[] corners)
    {
        (int X, int Y)[] loop = [.. corners, .. corners.Take(1)];
        Func<int, int, bool> outline = Polyline(loop);
        return (x, y) =>
            outline(x, y)
            || loop.Zip(loop.Skip(1)).Count(edge => PassesRightOf(edge.First, edge.Second, x, y)) % 2 == 1;

        static bool PassesRightOf((long X, long Y) a, (long X, long Y) b, long x, long y) =>
            a.Y > y != b.Y > y && ((Int128)(b.X - a.X) * (y - a.Y)) > ((Int128)(x - a.X) * (b.Y - a.Y)) == b.Y > a.Y;
    }

    public static Func<int, int, bool> TriangleOutline(int[] p)
    {
        Func<int, int, bool>[] sides =
        [
            Line(p[0], p[1], p[2], p[3]),
            Line(p[2], p[3], p[4], p[5]),
            Line(p[4], p[5], p[0], p[1]),
        ];
        return (x, y) => sides.Any(side => side(x, y));
    }

    public static Func<int, int, bool> FilledTriangle(int[] p)
    {
        Func<int, int, bool> outline = TriangleOutline(p);
        return (x, y) => outline(x, y) || Math.Abs(Side(0, 2, x, y) + Side(2, 4, x, y) + Side(4, 0, x, y)) == 3;

        int Side(int from, int to, long x, long y) =>
            Int128.Sign(
                (((Int128)p[to] - p[from]) * (y - p[from + 1])) - (((Int128)p[to + 1] - p[from + 1]) * (x - p[from]))
            );
    }
}
