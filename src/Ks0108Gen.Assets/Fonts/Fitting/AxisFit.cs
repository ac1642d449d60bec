using Ks0108Gen.Assets.Fonts.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>
/// Puts the edges of one glyph on the grid along one axis. What is wanted is stated as costs,
/// in units of one edge that strays by one dot; <see cref="EdgeLayout"/> finds the compromise.
/// </summary>
internal sealed class AxisFit
{
    private const double LostStem = 100;
    private const double LeftMainZone = 20;
    private const double RowTooMany = 20;
    private const double StemWidthError = 12;
    private const double ClosedCounter = 8;

    /// <summary>Less than a closed counter, so that the dot of an 'i' rises above the capitals rather than join its stem.</summary>
    private const double LeftOtherZone = 4;
    private const double SerifWidthError = 3;
    private const double ColumnTooMany = 3;
    private const double CrossedEdges = 2;
    private const double CounterWidthError = 0.3;

    private readonly Outline _outline;
    private readonly List<Edge> _edges;
    private readonly EdgeLayout _layout;

    private AxisFit(Outline outline, FontStyle style, double usualStem, Func<double, double> ideal, WorkBudget budget)
    {
        (_outline, _edges) = (outline, style.Edges(outline));
        budget.Spend((50L * outline.X.Length) + (long)Square(_edges.Sum(edge => edge.Points.Count)));
        double[] ideals = [.. _edges.Select(edge => ideal(edge.Position))];
        _layout = new EdgeLayout(ideals);
        foreach (Stem stem in Stem.Find(_edges, style.Size))
        {
            // Widths near the usual one round as it does, which is what gives the stems equal weight.
            bool isUsual = Math.Abs(stem.Width - usualStem) < Math.Min(0.7, 0.35 * usualStem);
            int dots = Stem.Dots(isUsual ? usualStem : stem.Width);
            double weight = stem.IsMutual ? StemWidthError : SerifWidthError;
            _layout.Charge(stem.Open, stem.Close, width => width < 1 ? LostStem : weight * Math.Abs(width - dots));
        }

        for (int later = 0; later < _edges.Count; later++)
        {
            // Long edges show more, so short ones give way first.
            (double wanted, double weight) = (ideals[later], Math.Min(1, 0.3 + (_edges[later].Length / (0.4 * style.Size))));
            _layout.Charge(later, position => weight * Square(position - wanted));
            for (int earlier = 0; earlier < later; earlier++)
            {
                Relate(earlier, later, ideals[later] - ideals[earlier]);
            }
        }
    }

    /// <summary>Fits upright edges. The ink is kept to <paramref name="room"/> columns if it can be.</summary>
    public static IEnumerable<(double[] Coordinates, double Cost)> Columns(Outline outline, FontStyle style, int? room, WorkBudget budget)
    {
        // Diagonals have no edges to fit, so all strokes first lose the weight that rounding takes from the stems.
        double excess = Math.Max(0, style.UprightStem - Stem.Dots(style.UprightStem));
        var fit = new AxisFit(Thin(outline, excess / 2), style, style.UprightStem - excess, x => x, budget);
        fit.Confine(room, ColumnTooMany);
        return fit.Solve(budget);
    }

    /// <summary>Fits level edges, and holds those in an alignment zone to its row.</summary>
    public static IEnumerable<(double[] Coordinates, double Cost)> Rows(Outline outline, FontStyle style, WorkBudget budget)
    {
        (double, double)[] rows = [.. style.Zones.OrderBy(zone => zone.Height).Select(zone => (zone.Height, (double)zone.Row))];
        var fit = new AxisFit(outline.Transpose(), style, style.LevelStem, y => Warp(rows, y), budget);

        // Opening every counter of a Chinese character would make it taller than its line.
        fit.Confine(Math.Max(style.Size, (int)(outline.Y.Max() - outline.Y.Min()) + 2), RowTooMany);
        for (int i = 0; i < fit._edges.Count; i++)
        {
            Edge edge = fit._edges[i];
            foreach (AlignmentZone zone in style.Zones.Where(zone => zone.IsTop != edge.Opens && Math.Abs(edge.Position - zone.Height) <= style.Overshoot).Take(1))
            {
                // A whole dot of overshoot is far too much until the design has most of one.
                double overshoot = edge.Position - zone.Height;
                int row = zone.Row + (Math.Abs(overshoot) < 0.7 ? 0 : Outline.Round(overshoot));
                fit._layout.Charge(i, position => position == row ? 0 : zone.IsMain ? LeftMainZone : LeftOtherZone);
            }
        }

        return fit.Solve(budget);
    }

    /// <summary>Moves each side into the ink, horizontally: by <paramref name="amount"/> if it is upright, and not at all if it is level.</summary>
    private static Outline Thin(Outline outline, double amount)
    {
        (double[] x, double[] y, int[] next) = (outline.X, outline.Y, outline.Successors());
        double[] sines = [.. next.Select((to, from) => y[to] == y[from] ? 0 : (y[to] - y[from]) / Math.Sqrt(Square(x[to] - x[from]) + Square(y[to] - y[from])))];
        double inward = outline.IsClockwise() ? amount : -amount;
        double[] moved = [.. x];
        for (int before = 0; before < x.Length; before++)
        {
            (double incoming, double outgoing) = (sines[before], sines[next[before]]);
            moved[next[before]] += inward * (incoming * outgoing < 0 ? incoming + outgoing : Math.Abs(incoming) > Math.Abs(outgoing) ? incoming : outgoing);
        }

        return outline with { X = moved };
    }

    private static double Square(double value) => value * value;

    /// <summary>Maps a value through points in ascending order: in proportion between them, and by a shift outside.</summary>
    private static double Warp((double From, double To)[] map, double value)
    {
        int above = Array.FindIndex(map, point => point.From > value);
        return map.Length == 0 ? value : Between(map[above < 0 ? map.Length - 1 : Math.Max(0, above - 1)], map[above < 0 ? map.Length - 1 : above], value);
    }

    private static double Between((double From, double To) low, (double From, double To) high, double value) =>
        low.From > high.From ? Between(high, low, value)
        : value <= low.From ? value + low.To - low.From
        : value >= high.From ? value + high.To - high.From
        : low.To + ((value - low.From) * (high.To - low.To) / (high.From - low.From));

    private void Confine(int? room, double cost)
    {
        if (_edges.Count > 1 && room is int dots)
        {
            _layout.Charge(0, _edges.Count - 1, extent => cost * Math.Max(0, extent - dots));
        }
    }

    private void Relate(int earlier, int later, double distance)
    {
        (Edge first, Edge second) = (_edges[earlier], _edges[later]);
        if (!first.Opens && second.Opens && first.Overlap(second, reach: 0.5) > 0)
        {
            // A counter stays open, and near its width so that those of an 'm' come out alike.
            double closed = ClosedCounter * Math.Min(1, 2 * distance);
            bool facing = !Enumerable.Range(earlier + 1, later - earlier - 1).Any(i => _edges[i].Overlap(first) > 0 && _edges[i].Overlap(second) > 0);
            _layout.Charge(earlier, later, gap => (closed * Math.Max(0, 1 - gap)) + (facing ? CounterWidthError * Square(gap - distance) : 0));
        }
        else if (distance < 2)
        {
            // Neighbours keep their order, and those on the same side of the ink stay together or apart as designed.
            double weight = first.Opens == second.Opens && distance < 0.5 ? 1 : 0;
            _layout.Charge(earlier, later, gap => (gap < 0 ? CrossedEdges : 0) + (weight * Square(gap - distance)));
        }
    }

    private IEnumerable<(double[] Coordinates, double Cost)> Solve(WorkBudget budget) => _layout.Solve(budget).Select(layout => (Move(layout.Positions), layout.Cost));

    /// <summary>Moves the edges, then the corners in step with the edges around them, then the curves in step with both.</summary>
    private double[] Move(int[] positions)
    {
        (double[] x, double[] y, int[] next) = (_outline.X, _outline.Y, _outline.Successors());
        (double, double)[] map = [.. _edges.Select((edge, i) => (edge.Position, (double)positions[i]))];
        double[] moved = [.. x.Select(value => Warp(map, value))];
        bool[] isAnchor = new bool[x.Length];
        for (int before = 0; before < x.Length; before++)
        {
            (int point, int after) = (next[before], next[next[before]]);
            (double inX, double inY, double outX, double outY) = (x[point] - x[before], y[point] - y[before], x[after] - x[point], y[after] - y[point]);

            // A corner turns by more than about 14 degrees.
            isAnchor[point] = _outline.Kinds[point] == PointKind.OnCurve && 4 * Math.Abs((inX * outY) - (inY * outX)) > (inX * outX) + (inY * outY);
        }

        for (int edge = 0; edge < _edges.Count; edge++)
        {
            _edges[edge].Points.ForEach(point => (moved[point], isAnchor[point]) = (positions[edge], true));
        }

        foreach ((int point, int before, int after) in Outline.BetweenAnchors(_outline.Ends, isAnchor))
        {
            moved[point] = Between((x[before], moved[before]), (x[after], moved[after]), x[point]);
        }

        return moved;
    }
}
