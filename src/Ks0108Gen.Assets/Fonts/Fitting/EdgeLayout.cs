namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Gives every edge a whole position, so that the sum of stated costs is about the least possible.</summary>
internal sealed class EdgeLayout(double[] ideals)
{
    private const int BeamWidth = 24;

    private readonly List<(int Earlier, Func<int, double> Cost)>[] _links =
    [
        .. ideals.Select(_ => new List<(int, Func<int, double>)>()),
    ];
    private readonly Func<int, double>[] _costs = [.. ideals.Select(_ => new Func<int, double>(_ => 0))];
    private readonly List<Func<int[], double>> _wholeCosts = [];

    /// <summary>Adds a cost that depends on an edge's position.</summary>
    public void Charge(int edge, Func<int, double> cost)
    {
        Func<int, double> others = _costs[edge];
        _costs[edge] = position => others(position) + cost(position);
    }

    /// <summary>Adds a cost that depends on the distance from one edge to a later one.</summary>
    public void Charge(int earlier, int later, Func<int, double> cost) => _links[later].Add((earlier, cost));

    /// <summary>Adds a cost that depends on many positions. It only ranks the finished layouts.</summary>
    public void ChargeWhole(Func<int[], double> cost) => _wholeCosts.Add(cost);

    /// <summary>Good layouts, the cheapest first. Edges are placed in order, and only the best beginnings are kept.</summary>
    public List<(int[] Positions, double Cost)> Solve(WorkBudget budget)
    {
        List<(int[] Positions, double Cost)> beam = [([], 0)];
        for (int edge = 0; edge < ideals.Length; edge++)
        {
            budget.Spend(4 * beam.Count * (8 + _links[edge].Count));
            var extended = new List<(int[] Positions, int Position, double Cost)>();
            int below = (int)Math.Floor(ideals[edge]);
            for (int position = below - 1; position <= below + 2; position++)
            {
                double own = _costs[edge](position);
                foreach ((int[] positions, double before) in beam)
                {
                    double cost = before + own;
                    foreach ((int earlier, Func<int, double> link) in _links[edge])
                    {
                        cost += link(position - positions[earlier]);
                    }

                    extended.Add((positions, position, cost));
                }
            }

            beam =
            [
                .. extended
                    .OrderBy(layout => layout.Cost)
                    .Take(BeamWidth)
                    .Select(layout => ((int[])[.. layout.Positions, layout.Position], layout.Cost)),
            ];
        }

        return
        [
            .. beam.Select(layout =>
                    layout with
                    {
                        Cost = layout.Cost + _wholeCosts.Sum(cost => cost(layout.Positions)),
                    }
                )
                .OrderBy(layout => layout.Cost),
        ];
    }
}
