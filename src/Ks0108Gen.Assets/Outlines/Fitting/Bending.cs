using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Moves a line by its anchors: its ends, its corners and the crests of its curves. The points between follow in
/// proportion, one axis at a time, so straight parts stay straight and curves stay smooth.
/// </summary>
internal static class Bending
{
    /// <summary>Coordinates that differ by less are level with each other.</summary>
    public const double Level = 1e-4;

    private static readonly Point[] Axes = [new(1, 0), new(0, 1)];

    /// <param name="line">What is bent.</param>
    /// <param name="place">Gives the place of a point that is an anchor.</param>
    /// <param name="pins">For each point, a place that is already settled, or null.</param>
    [MethodImpl(HotLoop.Optimized)]
    public static Polyline Bend(Polyline line, Func<int, Point> place, Point?[] pins)
    {
        int count = line.Points.Length;
        var bent = new Point[count];
        foreach (Point axis in Axes)
        {
            List<Anchor> anchors = AnchorsOn(axis, line, place, pins);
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

    [MethodImpl(HotLoop.Optimized)]
    private static List<Anchor> AnchorsOn(Point axis, Polyline line, Func<int, Point> place, Point?[] pins)
    {
        List<Anchor> anchors = [];
        for (int point = 0; point < pins.Length; point++)
        {
            if (pins[point] is not null || IsAnchor(line, point, axis))
            {
                Point target = pins[point] ?? place(point);
                anchors.Add(new Anchor(point, (line.Points[point].Dot(axis), target.Dot(axis))));
            }
        }

        return anchors;
    }

    private static bool IsAnchor(Polyline line, int point, Point axis)
    {
        Point incoming = line.Points[point] - line.Before(point);
        Point outgoing = line.After(point) - line.Points[point];
        double before = incoming.Dot(axis);
        double after = outgoing.Dot(axis);
        bool goesOn = (before > Level && after > Level) || (before < -Level && after < -Level);
        bool isCorner = incoming.Dot(outgoing) < Side.CornerCosine * incoming.Length * outgoing.Length;
        return !goesOn || isCorner || line.IsEnd(point);
    }

    private readonly record struct Anchor(int Point, (double From, double To) Move);
}
