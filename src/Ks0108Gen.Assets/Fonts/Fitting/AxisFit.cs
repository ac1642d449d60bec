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

    /// <summary>What the shortest edge pays for straying, and the length in ems that adds a whole unit to that.</summary>
    private const double LeastEdgeWeight = 0.3;
    private const double LongEdge = 0.4;

    /// <summary>In dots: counters that differ by less are meant to be alike.</summary>
    private const double LikeCounters = 0.25;

    /// <summary>In dots: edges whose ends come this close still face each other.</summary>
    private const double FacingReach = 0.5;

    /// <summary>In dots: edges that are closer are neighbours, or even belong together.</summary>
    private const double NeighbourDistance = 2;
    private const double TogetherDistance = 0.5;

    /// <summary>The cotangent of about 14 degrees. An outline that turns by more has a corner.</summary>
    private const double CornerCotangent = 4;

    private const long StepsPerPoint = 50;
    private const int StepsPerCounter = 10;

    private readonly Outline _outline;
    private readonly List<Edge> _edges;
    private readonly double[] _ideals;
    private readonly EdgeLayout _layout;
    private readonly WorkBudget _budget;
    private readonly List<Counter> _counters = [];

    /// <summary>Each point that is neither on an edge nor a corner, with the nearest that are. All placements share them.</summary>
    private (int Point, int Before, int After)[]? _curvePoints;

    /// <param name="outline">Transposed, to fit rows.</param>
    /// <param name="edges">Its edges.</param>
    /// <param name="ideal">Where a coordinate would go if there were no grid.</param>
    /// <param name="size">Pixels per em.</param>
    /// <param name="budget">Pays for the work.</param>
    public AxisFit(Outline outline, List<Edge> edges, Func<double, double> ideal, int size, WorkBudget budget)
    {
        _outline = outline;
        _edges = edges;
        _budget = budget;
        long edgePoints = edges.Sum(edge => edge.Points.Count);
        budget.Spend((StepsPerPoint * outline.X.Length) + (edgePoints * edgePoints));
        _ideals = [.. edges.Select(edge => ideal(edge.Position))];
        _layout = new EdgeLayout(_ideals);
        for (int later = 0; later < edges.Count; later++)
        {
            // Long edges show more, so short ones give way first.
            double weight = Math.Min(1, LeastEdgeWeight + (edges[later].Length / (LongEdge * size)));
            double wanted = _ideals[later];
            _layout.Charge(later, position => weight * Square(position - wanted));
            for (int earlier = 0; earlier < later; earlier++)
            {
                Relate(earlier, later);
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
            _budget.Spend(StepsPerCounter * _counters.Count);
            Counter? twin = _counters.FindLast(other =>
                other.To < counter.From
                && Math.Abs(other.Width - counter.Width) < LikeCounters
                && _edges[other.From].Overlap(_edges[counter.To]) > 0
            );
            if (twin is not null)
            {
                _layout.ChargeWhole(positions => twin.Dots(positions) == counter.Dots(positions) ? 0 : UnequalCounters);
            }
        }
    }

    /// <summary>The best few layouts, the cheapest first, and each with every slack.</summary>
    public List<Placement> Solve(double[] slacks, double costOfSlack)
    {
        var placements = new List<Placement>();
        foreach (EdgePositions layout in _layout.Solve(_budget).Take(LayoutCount))
        {
            foreach (double slack in slacks)
            {
                var coordinates = new Lazy<double[]>(() => Move(layout.Positions, slack));
                placements.Add(new Placement(coordinates, layout.Cost + (costOfSlack * slack), slack));
            }
        }

        return placements;
    }

    private static double Square(double value) => value * value;

    private void Relate(int earlier, int later)
    {
        Edge first = _edges[earlier];
        Edge second = _edges[later];
        double distance = _ideals[later] - _ideals[earlier];
        bool isCounter = !first.Opens && second.Opens && first.Overlap(second, FacingReach) > 0;
        if (isCounter)
        {
            KeepOpen(earlier, later, distance);
        }
        else if (distance < NeighbourDistance)
        {
            KeepInOrder(earlier, later, distance);
        }
    }

    /// <summary>A counter of less than half a dot costs less to close.</summary>
    private void KeepOpen(int earlier, int later, double distance)
    {
        double closed = ClosedCounter * Math.Min(1, 2 * distance);
        _layout.Charge(earlier, later, gap => closed * Math.Max(0, 1 - gap));
        for (int between = earlier + 1; between < later; between++)
        {
            if (_edges[between].Overlap(_edges[earlier]) > 0 && _edges[between].Overlap(_edges[later]) > 0)
            {
                return;
            }
        }

        _counters.Add(new Counter(earlier, later, distance));
    }

    /// <summary>Neighbours keep their order, and those on the same side of the ink stay together or apart as designed.</summary>
    private void KeepInOrder(int earlier, int later, double distance)
    {
        bool belongTogether = _edges[earlier].Opens == _edges[later].Opens && distance < TogetherDistance;
        double weight = belongTogether ? 1 : 0;
        _layout.Charge(earlier, later, gap => (gap < 0 ? CrossedEdges : 0) + (weight * Square(gap - distance)));
    }

    /// <summary>Moves the edges, then the corners in step with the edges around them, then the curves in step with both.</summary>
    private double[] Move(int[] positions, double slack)
    {
        double[] x = _outline.X;
        _budget.Spend(StepsPerPoint * x.Length);
        double[] places =
        [
            .. positions.Select((line, edge) => line + Math.Max(-slack, Math.Min(_ideals[edge] - line, slack))),
        ];
        var map = new AxisMap(_edges.Select((edge, i) => (edge.Position, places[i])));
        double[] moved = Array.ConvertAll(x, value => map[value]);
        for (int edge = 0; edge < _edges.Count; edge++)
        {
            foreach (int point in _edges[edge].Points)
            {
                moved[point] = places[edge];
            }
        }

        _curvePoints ??= [.. Outline.BetweenAnchors(_outline.Ends, FindAnchors())];
        foreach ((int point, int before, int after) in _curvePoints)
        {
            moved[point] = AxisMap.Between((x[before], moved[before]), (x[after], moved[after]), x[point]);
        }

        return moved;
    }

    /// <summary>For each point, whether it is a corner or lies on an edge.</summary>
    private bool[] FindAnchors()
    {
        int[] next = _outline.Successors();
        bool[] isAnchor = new bool[next.Length];
        for (int before = 0; before < next.Length; before++)
        {
            int point = next[before];
            isAnchor[point] = _outline.Kinds[point] == PointKind.OnCurve && IsCorner(before, point, next[point]);
        }

        foreach (int point in _edges.SelectMany(edge => edge.Points))
        {
            isAnchor[point] = true;
        }

        return isAnchor;
    }

    private bool IsCorner(int before, int point, int after)
    {
        double inX = _outline.X[point] - _outline.X[before];
        double inY = _outline.Y[point] - _outline.Y[before];
        double outX = _outline.X[after] - _outline.X[point];
        double outY = _outline.Y[after] - _outline.Y[point];
        double across = Math.Abs((inX * outY) - (inY * outX));
        double along = (inX * outX) + (inY * outY);
        return CornerCotangent * across > along;
    }

    /// <summary>The clear space between two edges that face each other.</summary>
    private sealed record Counter(int From, int To, double Width)
    {
        public int Dots(int[] positions) => positions[To] - positions[From];
    }
}
