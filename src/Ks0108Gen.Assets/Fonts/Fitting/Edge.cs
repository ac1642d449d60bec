using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>The upright stretches of an outline that lie at one x with their ink on one side. A transposed outline gives the level ones.</summary>
internal sealed class Edge
{
    /// <summary>A side counts as upright when it is this many times as high as wide.</summary>
    private const double Steepness = 12;

    private readonly List<(double Low, double High)> _spans = [];

    public double Position { get; private init; }

    /// <summary>Whether the ink lies towards greater x.</summary>
    public bool Opens { get; private init; }

    public List<int> Points { get; } = [];

    public double Length => _spans.Sum(span => span.High - span.Low);

    /// <summary>The edges of an outline, from left to right. Stretches closer than <paramref name="tolerance"/> are one edge.</summary>
    public static List<Edge> Find(Outline outline, double tolerance, WorkBudget budget)
    {
        var edges = new List<Edge>();
        foreach (Edge stretch in Stretches(outline).OrderByDescending(stretch => stretch.Length))
        {
            budget.Spend(100 + edges.Count);
            if (
                edges.Find(edge =>
                    edge.Opens == stretch.Opens && Math.Abs(edge.Position - stretch.Position) <= tolerance
                ) is
                { } same
            )
            {
                same._spans.AddRange(stretch._spans);
                same.Points.AddRange(stretch.Points);
            }
            else
            {
                edges.Add(stretch);
            }
        }

        return [.. edges.OrderBy(edge => edge.Position)];
    }

    /// <summary>The length over which two edges face each other, with each stretch lengthened by <paramref name="reach"/>.</summary>
    public double Overlap(Edge other, double reach = 0)
    {
        double overlap = 0;
        foreach ((double low, double high) in _spans)
        {
            foreach ((double otherLow, double otherHigh) in other._spans)
            {
                overlap += Math.Max(0, Math.Min(high, otherHigh) - Math.Max(low, otherLow) + reach);
            }
        }

        return overlap;
    }

    private static IEnumerable<Edge> Stretches(Outline outline)
    {
        (double[] x, double[] y, int[] next) = (outline.X, outline.Y, outline.Successors());
        bool clockwise = outline.IsClockwise();
        double[] extremes = [x.Min(), x.Max()];
        foreach ((int first, int count) in Outline.Contours(outline.Ends))
        {
            int[] sides =
            [
                .. Enumerable
                    .Range(first, count)
                    .Where(point => x[next[point]] != x[point] || y[next[point]] != y[point]),
            ];
            for (int i = 0; i < sides.Length; i++)
            {
                (int previous, int start) = (sides[(i + sides.Length - 1) % sides.Length], sides[i]);
                int rise = Rise(start);
                if (rise != 0 && rise != Rise(previous))
                {
                    List<int> points = [start];
                    for (int side = i; Rise(sides[side % sides.Length]) == rise; side++)
                    {
                        points.Add(next[sides[side % sides.Length]]);
                    }

                    yield return Stretch(points, opens: (rise > 0) == clockwise);
                }
                else if (rise == 0 && Rise(previous) == 0 && extremes.Contains(x[start]))
                {
                    // The point of a 'V' or of a slanted end, which sets the size of the glyph.
                    yield return Stretch([start], opens: x[start] == extremes[0]);
                }
            }
        }

        int Rise(int point) =>
            Math.Abs(y[next[point]] - y[point]) > Steepness * Math.Abs(x[next[point]] - x[point])
                ? Math.Sign(y[next[point]] - y[point])
                : 0;

        Edge Stretch(List<int> points, bool opens)
        {
            List<int> onCurve = points.FindAll(point => outline.Kinds[point] == PointKind.OnCurve);
            var edge = new Edge
            {
                Position = (onCurve.Count > 0 ? onCurve : points).Average(point => x[point]),
                Opens = opens,
            };
            edge._spans.Add((points.Min(point => y[point]), points.Max(point => y[point])));
            edge.Points.AddRange(points);
            return edge;
        }
    }
}
