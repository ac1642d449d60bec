namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>A whole position for each edge, and what that costs.</summary>
internal readonly record struct EdgePositions(int[] Positions, double Cost);

/// <summary>Gives every edge a whole position, so that the sum of stated costs is about the least possible.</summary>
internal sealed class EdgeLayout(double[] ideals)
{
    private const int BeamWidth = 24;

    /// <summary>An edge may go to the two lines of the grid on either side of its ideal place.</summary>
    private const int PositionsPerEdge = 4;

    private const int StepsPerCandidate = 8;

    private readonly List<Link>[] _links = [.. ideals.Select(_ => new List<Link>())];
    private readonly double[,] _ownCosts = new double[ideals.Length, PositionsPerEdge];
    private readonly List<Func<int[], double>> _wholeCosts = [];

    /// <summary>Adds a cost that depends on an edge's position.</summary>
    public void Charge(int edge, Func<int, double> cost)
    {
        for (int i = 0; i < PositionsPerEdge; i++)
        {
            _ownCosts[edge, i] += cost(Lowest(edge) + i);
        }
    }

    /// <summary>Adds a cost that depends on the distance from one edge to a later one.</summary>
    public void Charge(int earlier, int later, Func<int, double> cost)
    {
        int shortest = Lowest(later) - (Lowest(earlier) + PositionsPerEdge - 1);
        double[] costs = new double[(2 * PositionsPerEdge) - 1];
        for (int i = 0; i < costs.Length; i++)
        {
            costs[i] = cost(shortest + i);
        }

        _links[later].Add(new Link(earlier, shortest, costs));
    }

    /// <summary>Adds a cost that depends on many positions. It only ranks the finished layouts.</summary>
    public void ChargeWhole(Func<int[], double> cost) => _wholeCosts.Add(cost);

    /// <summary>Good layouts, the cheapest first. Edges are placed in order, and only the best beginnings are kept.</summary>
    public List<EdgePositions> Solve(WorkBudget budget)
    {
        List<EdgePositions> beam = [new EdgePositions([], 0)];
        var best = new List<Candidate>(BeamWidth + 1);
        for (int edge = 0; edge < ideals.Length; edge++)
        {
            budget.Spend(PositionsPerEdge * beam.Count * (StepsPerCandidate + _links[edge].Count));
            best.Clear();
            for (int i = 0; i < PositionsPerEdge; i++)
            {
                foreach (EdgePositions beginning in beam)
                {
                    Keep(best, Extend(beginning, edge, i));
                }
            }

            beam = best.ConvertAll(kept => new EdgePositions([.. kept.Earlier, kept.Position], kept.Cost));
        }

        return [.. beam.Select(AddWholeCosts).OrderBy(layout => layout.Cost)];
    }

    /// <summary>Holds the cheapest candidates in order. Of two that cost the same, the first stays first.</summary>
    private static void Keep(List<Candidate> best, Candidate candidate)
    {
        int place = best.Count;
        while (place > 0 && best[place - 1].Cost > candidate.Cost)
        {
            place--;
        }

        if (place == BeamWidth)
        {
            return;
        }

        best.Insert(place, candidate);
        if (best.Count > BeamWidth)
        {
            best.RemoveAt(BeamWidth);
        }
    }

    private int Lowest(int edge) => (int)Math.Floor(ideals[edge]) - 1;

    private Candidate Extend(EdgePositions beginning, int edge, int aboveLowest)
    {
        int position = Lowest(edge) + aboveLowest;
        double cost = beginning.Cost + _ownCosts[edge, aboveLowest];
        foreach (Link link in _links[edge])
        {
            int distance = position - beginning.Positions[link.Earlier];
            cost += link.Costs[distance - link.Shortest];
        }

        return new Candidate(beginning.Positions, position, cost);
    }

    private EdgePositions AddWholeCosts(EdgePositions layout) =>
        new(layout.Positions, layout.Cost + _wholeCosts.Sum(cost => cost(layout.Positions)));

    /// <summary>The costs of the distances that an edge can have from an earlier one, from the shortest.</summary>
    private readonly record struct Link(int Earlier, int Shortest, double[] Costs);

    /// <summary>A position for the next edge, after those of the earlier ones.</summary>
    private readonly record struct Candidate(int[] Earlier, int Position, double Cost);
}
