using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>The upright stretches of an outline that lie at one x with their ink on one side. A transposed outline gives the level ones.</summary>
internal sealed class Edge
{
    /// <summary>A side counts as upright when it is this many times as high as wide.</summary>
    private const double Steepness = 12;

    private const int StepsPerStretch = 100;

    private readonly List<(double Low, double High)> _spans;

    /// <summary>An edge of one stretch.</summary>
    private Edge(Outline outline, List<int> points, bool opens)
    {
        List<int> onCurve = points.FindAll(point => outline.Kinds[point] == PointKind.OnCurve);
        Position = (onCurve.Count > 0 ? onCurve : points).Average(point => outline.X[point]);
        Opens = opens;
        Points = points;
        _spans = [(points.Min(point => outline.Y[point]), points.Max(point => outline.Y[point]))];
    }

    public double Position { get; }

    /// <summary>Whether the ink lies towards greater x.</summary>
    public bool Opens { get; }

    public List<int> Points { get; }

    public double Length => _spans.Sum(span => span.High - span.Low);

    /// <summary>The edges of an outline, from left to right. Stretches closer than <paramref name="tolerance"/> are one edge.</summary>
    public static List<Edge> Find(Outline outline, double tolerance, WorkBudget budget)
    {
        var edges = new List<Edge>();
        foreach (Edge stretch in Stretches(outline).OrderByDescending(stretch => stretch.Length))
        {
            budget.Spend(StepsPerStretch + edges.Count);
            Edge? same = edges.Find(edge =>
                edge.Opens == stretch.Opens && Math.Abs(edge.Position - stretch.Position) <= tolerance
            );
            if (same is null)
            {
                edges.Add(stretch);
            }
            else
            {
                same._spans.AddRange(stretch._spans);
                same.Points.AddRange(stretch.Points);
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
        double[] x = outline.X;
        double[] y = outline.Y;
        int[] next = outline.Successors();
        bool isClockwise = outline.IsClockwise();
        double leftmost = x.Min();
        double rightmost = x.Max();
        foreach ((int first, int count) in Outline.Contours(outline.Ends))
        {
            // A side goes by the point at which it starts.
            int[] sides = [.. Enumerable.Range(first, count).Where(HasLength)];
            for (int i = 0; i < sides.Length; i++)
            {
                int start = sides[i];
                int rise = Rise(start);
                int previousRise = Rise(sides[(i + sides.Length - 1) % sides.Length]);
                if (rise != 0 && rise != previousRise)
                {
                    List<int> points = [start];
                    for (int side = i; Rise(sides[side % sides.Length]) == rise; side++)
                    {
                        points.Add(next[sides[side % sides.Length]]);
                    }

                    yield return new Edge(outline, points, opens: (rise > 0) == isClockwise);
                }
                else if (rise == 0 && previousRise == 0 && (x[start] == leftmost || x[start] == rightmost))
                {
                    // The point of a 'V' or of a slanted end, which sets the size of the glyph.
                    yield return new Edge(outline, [start], opens: x[start] == leftmost);
                }
            }
        }

        bool HasLength(int side) => x[next[side]] != x[side] || y[next[side]] != y[side];

        // 1 for a side that goes straight up, -1 for one that goes straight down, and else 0.
        int Rise(int side)
        {
            double up = y[next[side]] - y[side];
            double right = x[next[side]] - x[side];
            return Math.Abs(up) > Steepness * Math.Abs(right) ? Math.Sign(up) : 0;
        }
    }
}
