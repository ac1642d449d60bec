using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>
/// Puts the edges of one glyph on the grid along one axis. What is wanted is stated as costs,
/// in units of one edge that strays by one dot; <see cref="EdgeLayout"/> finds the compromise.
/// </summary>
internal sealed class AxisFit
{
    /// <summary>An edge this far from its line of the grid still darkens the same dots, and leaves the curves beside it nearly as designed.</summary>
    public const double MostSlack = 0.4;

    private const int LayoutCount = 4;
    private const double LostStem = 100;
    private const double StemWidthError = 12;
    private const double ClosedCounter = 8;
    private const double UnequalCounters = 5;
    private const double SerifWidthError = 3;
    private const double CrossedEdges = 2;

    private readonly Outline _outline;
    private readonly List<Edge> _edges;
    private readonly double[] _ideals;
    private readonly EdgeLayout _layout;
    private readonly WorkBudget _budget;
    private readonly List<Counter> _counters = [];

    /// <param name="outline">Transposed, to fit rows.</param>
    /// <param name="edges">Its edges.</param>
    /// <param name="ideal">Where a coordinate would go if there were no grid.</param>
    /// <param name="size">Pixels per em.</param>
    /// <param name="budget">Pays for the work.</param>
    public AxisFit(Outline outline, List<Edge> edges, Func<double, double> ideal, int size, WorkBudget budget)
    {
        (_outline, _edges, _budget) = (outline, edges, budget);
        budget.Spend((50L * outline.X.Length) + (long)Square(edges.Sum(edge => edge.Points.Count)));
        _ideals = [.. edges.Select(edge => ideal(edge.Position))];
        _layout = new EdgeLayout(_ideals);
        for (int later = 0; later < edges.Count; later++)
        {
            // Long edges show more, so short ones give way first.
            (double wanted, double weight) = (_ideals[later], Math.Min(1, 0.3 + (edges[later].Length / (0.4 * size))));
            _layout.Charge(later, position => weight * Square(position - wanted));
            for (int earlier = 0; earlier < later; earlier++)
            {
                Relate(earlier, later, _ideals[later] - _ideals[earlier]);
            }
        }
    }

    public void Weigh(Stem stem, int dots)
    {
        double weight = stem.IsMutual ? StemWidthError : SerifWidthError;
        _layout.Charge(stem.Open, stem.Close, width => width < 1 ? LostStem : weight * Math.Abs(width - dots));
    }

    public void Hold(int edge, int line, double cost) => _layout.Charge(edge, position => position == line ? 0 : cost);

    /// <summary>Charges <paramref name="cost"/> for each dot of the whole glyph beyond <paramref name="dots"/>.</summary>
    public void Confine(int dots, double cost)
    {
        if (_edges.Count > 1)
        {
            _layout.Charge(0, _edges.Count - 1, extent => cost * Math.Max(0, extent - dots));
        }
    }

    /// <summary>Makes counters side by side come out alike if they are designed so, as in an 'm'.</summary>
    public void MatchCounters()
    {
        foreach (Counter counter in _counters)
        {
            _budget.Spend(10 * _counters.Count);
            if (
                _counters.FindLast(other =>
                    other.To < counter.From
                    && Math.Abs(other.Width - counter.Width) < 0.25
                    && _edges[other.From].Overlap(_edges[counter.To]) > 0
                ) is
                { } twin
            )
            {
                _layout.ChargeWhole(positions =>
                    positions[twin.To] - positions[twin.From] == positions[counter.To] - positions[counter.From]
                        ? 0
                        : UnequalCounters
                );
            }
        }
    }

    /// <summary>The best few layouts, the cheapest first, and each with every slack.</summary>
    public List<Placement> Solve(double[] slacks, double costOfSlack) =>
        [
            .. from layout in _layout.Solve(_budget).Take(LayoutCount)
            from slack in slacks
            select new Placement(new(() => Move(layout.Positions, slack)), layout.Cost + (costOfSlack * slack), slack),
        ];

    private static double Square(double value) => value * value;

    private void Relate(int earlier, int later, double distance)
    {
        (Edge first, Edge second) = (_edges[earlier], _edges[later]);
        if (!first.Opens && second.Opens && first.Overlap(second, reach: 0.5) > 0)
        {
            double closed = ClosedCounter * Math.Min(1, 2 * distance);
            _layout.Charge(earlier, later, gap => closed * Math.Max(0, 1 - gap));
            if (
                !Enumerable
                    .Range(earlier + 1, later - earlier - 1)
                    .Any(i => _edges[i].Overlap(first) > 0 && _edges[i].Overlap(second) > 0)
            )
            {
                _counters.Add(new Counter(earlier, later, distance));
            }
        }
        else if (distance < 2)
        {
            // Neighbours keep their order, and those on the same side of the ink stay together or apart as designed.
            double weight = first.Opens == second.Opens && distance < 0.5 ? 1 : 0;
            _layout.Charge(earlier, later, gap => (gap < 0 ? CrossedEdges : 0) + (weight * Square(gap - distance)));
        }
    }

    /// <summary>Moves the edges, then the corners in step with the edges around them, then the curves in step with both.</summary>
    private double[] Move(int[] positions, double slack)
    {
        (double[] x, double[] y, int[] next) = (_outline.X, _outline.Y, _outline.Successors());
        _budget.Spend(50L * x.Length);
        double[] places =
        [
            .. positions.Select((line, edge) => line + Math.Max(-slack, Math.Min(_ideals[edge] - line, slack))),
        ];
        var map = new AxisMap(_edges.Select((edge, i) => (edge.Position, places[i])));
        double[] moved = [.. x.Select(value => map[value])];
        bool[] isAnchor = new bool[x.Length];
        for (int before = 0; before < x.Length; before++)
        {
            (int point, int after) = (next[before], next[next[before]]);
            (double inX, double inY, double outX, double outY) = (
                x[point] - x[before],
                y[point] - y[before],
                x[after] - x[point],
                y[after] - y[point]
            );

            // A corner turns by more than about 14 degrees.
            isAnchor[point] =
                _outline.Kinds[point] == PointKind.OnCurve
                && 4 * Math.Abs((inX * outY) - (inY * outX)) > (inX * outX) + (inY * outY);
        }

        for (int edge = 0; edge < _edges.Count; edge++)
        {
            _edges[edge].Points.ForEach(point => (moved[point], isAnchor[point]) = (places[edge], true));
        }

        foreach ((int point, int before, int after) in Outline.BetweenAnchors(_outline.Ends, isAnchor))
        {
            moved[point] = AxisMap.Between((x[before], moved[before]), (x[after], moved[after]), x[point]);
        }

        return moved;
    }

    /// <summary>The clear space between two edges that face each other.</summary>
    private sealed record Counter(int From, int To, double Width);
}
