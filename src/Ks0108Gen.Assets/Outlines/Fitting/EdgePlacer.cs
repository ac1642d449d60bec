using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Moves the edges of one axis to lines between dots. It looks for the places at which strokes have their weight, gaps
/// stay open and the edges move least. It goes from low to high, and keeps only the best few plans at each edge.
/// </summary>
internal sealed class EdgePlacer
{
    private const int PlansKept = 12;
    private const double FurthestMove = 1.3;

    /// <summary>Edges were measured to the nearest sample, so all within half a sample of one go to its place.</summary>
    private const double EdgeHalfWidth = 0.49 / Silhouette.Fineness;

    /// <summary>Of two places that are equally near, every edge takes the lower, so that distances are kept.</summary>
    private const double TieBreak = 0.01;

    private readonly Profile _profile;
    private readonly StrokeWeights _weights;
    private readonly int? _mirror;
    private readonly int? _extent;
    private readonly List<Band>[] _bandsTo;

    /// <summary>How many edges are placed. In a symmetric shape the others are their mirror images.</summary>
    private readonly int _count;

    /// <summary>How far the whole shape moves, in dots.</summary>
    private readonly double _shift;

    [MethodImpl(HotLoop.Optimized)]
    private EdgePlacer(Profile profile, StrokeWeights weights, int? mirror, int? extent)
    {
        _profile = profile;
        _weights = weights;
        _mirror = mirror;
        _extent = extent;

        _shift = mirror is null ? 0 : (mirror.Value - profile.Mirror) / 2;
        _count = profile.Edges.Count(edge => mirror is null || 2 * edge.Position < profile.First + profile.End);
        _bandsTo = [.. profile.Edges.Select(_ => new List<Band>())];
        foreach (Band band in profile.Bands)
        {
            _bandsTo[CrossesMirror(band) ? band.From : band.To].Add(band);
        }
    }

    /// <param name="profile">The edges.</param>
    /// <param name="weights">The widths that strokes should get.</param>
    /// <param name="extent">The size that the shape should get, if any.</param>
    /// <returns>One fit, or for a symmetric shape two: its axis between dots, and its axis through dots.</returns>
    public static List<AxisFit> Fit(Profile profile, StrokeWeights weights, int? extent)
    {
        if (!profile.IsSymmetric)
        {
            return [new EdgePlacer(profile, weights, mirror: null, extent).Place()];
        }

        // The other place for the axis is half a dot lower, unless the shape leans the other way or has no room there.
        double mirror = profile.Mirror;
        int nearest = Outline.Round(mirror);
        bool hasRoomBelow = profile.First > 0 || profile.End == profile.Dots * Silhouette.Fineness;
        bool goesUp = mirror - nearest > 1.0 / Silhouette.Fineness || !hasRoomBelow || nearest <= 1;
        return
        [
            new EdgePlacer(profile, weights, nearest, extent).Place(),
            new EdgePlacer(profile, weights, goesUp ? nearest + 1 : nearest - 1, extent).Place(),
        ];
    }

    private bool CrossesMirror(Band band) => _mirror is not null && band.To >= _count;

    private double PositionOf(int edge) => (double)_profile.Edges[edge].Position / Silhouette.Fineness;

    [MethodImpl(HotLoop.Optimized)]
    private AxisFit Place()
    {
        List<Plan> plans = [new Plan(new int[_count], FitCosts.OfShift(_shift))];
        for (int edge = 0; edge < _count; edge++)
        {
            plans = Extend(plans, edge);
        }

        int[] places = plans[0].Places;
        List<(double From, double To)> anchors = [];
        for (int edge = 0; edge < _count; edge++)
        {
            anchors.Add((PositionOf(edge) - EdgeHalfWidth, places[edge]));
            anchors.Add((PositionOf(edge) + EdgeHalfWidth, places[edge]));
        }

        if (_mirror is { } mirror)
        {
            anchors.AddRange([.. anchors.Select(anchor => (_profile.Mirror - anchor.From, mirror - anchor.To))]);
            anchors.Add((_profile.Mirror / 2, mirror / 2.0));
        }

        int halves = _mirror is null ? 1 : 2;
        return new AxisFit(_profile, new AxisMap(anchors), _mirror, ExtentOf(places), plans[0].Cost * halves);
    }

    [MethodImpl(HotLoop.Optimized)]
    private List<Plan> Extend(List<Plan> plans, int edge)
    {
        double wanted = PositionOf(edge) + _shift - TieBreak;
        int lowest = Math.Max(0, (_mirror ?? 0) - _profile.Dots);
        int highest = _mirror is { } mirror ? Math.Min(_profile.Dots, mirror / 2) : _profile.Dots;
        var best = new List<Plan>(PlansKept + 1);
        foreach (Plan plan in plans)
        {
            int first = Math.Max(edge == 0 ? lowest : plan.Places[edge - 1], (int)Math.Ceiling(wanted - FurthestMove));
            first = Math.Min(first, highest);
            int last = Math.Max(first, Math.Min(highest, (int)Math.Floor(wanted + FurthestMove)));
            for (int place = first; place <= last; place++)
            {
                plan.Places[edge] = place;
                double moveCost = FitCosts.OfMove(_profile.Edges[edge], place - wanted);
                Keep(best, plan.Places, plan.Cost + moveCost + CostOfDistances(plan.Places, edge));
            }
        }

        return best;
    }

    /// <summary>Puts a plan in its place in a list that is sorted by cost, if it is among the best.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private static void Keep(List<Plan> best, int[] places, double cost)
    {
        int rank = best.Count;
        while (rank > 0 && best[rank - 1].Cost > cost)
        {
            rank--;
        }

        if (rank < PlansKept)
        {
            best.Insert(rank, new Plan([.. places], cost));
        }

        if (best.Count > PlansKept)
        {
            best.RemoveAt(PlansKept);
        }
    }

    /// <summary>The cost of all the distances that are settled once an edge is placed.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private double CostOfDistances(int[] places, int edge)
    {
        double cost = 0;
        if (edge > 0)
        {
            double distance = PositionOf(edge) - PositionOf(edge - 1);
            cost += FitCosts.OfNeighbours(distance, places[edge] - places[edge - 1]);
        }

        foreach (Band band in _bandsTo[edge])
        {
            // Only half of a symmetric shape is counted, and so only half of a band that lies across its axis.
            cost += CrossesMirror(band)
                ? CostOf(band, _mirror!.Value - (2 * places[edge])) / 2
                : CostOf(band, places[edge] - places[band.From]);
        }

        bool settlesExtent = edge == (_mirror is null ? _count - 1 : 0);
        if (settlesExtent && ExtentOf(places) is { } extent)
        {
            cost += FitCosts.OfExtent(_profile.Extent, extent, wanted: _extent);
        }

        return cost;
    }

    private int? ExtentOf(int[] places)
    {
        // A sharp point is no edge, so the edges need not span the shape.
        bool spansShape =
            _count > 0
            && _profile.Edges[0].Position <= _profile.First + 1
            && _profile.Edges[^1].Position >= _profile.End - 1;
        if (!spansShape)
        {
            return null;
        }

        int last = _mirror is { } mirror ? mirror - places[0] : places[^1];
        return last - places[0];
    }

    private double CostOf(Band band, int dots) => FitCosts.OfBand(band, _profile.WidthOf(band), dots, _weights);

    private sealed record Plan(int[] Places, double Cost);
}
