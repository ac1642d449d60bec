namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>How many separate pieces a shape has, and how many holes. Those too small to show are not counted.</summary>
internal readonly record struct Topology(int Pieces, int Holes)
{
    // Areas, in samples.
    private const int SmallestPiece = 10;
    private const int SmallestHole = 20;

    /// <param name="runs">The dark runs of a silhouette, in reading order.</param>
    public static Topology Of(List<Run> runs)
    {
        int pieces = Count(runs, reach: 1, SmallestPiece);
        int clearRegions = Count(Gaps(runs), reach: 0, SmallestHole);
        return new Topology(pieces, Math.Max(0, clearRegions - 1));
    }

    /// <summary>The clear runs, with a margin all round that joins those outside the shape.</summary>
    private static List<Run> Gaps(List<Run> runs)
    {
        const int Margin = SmallestHole;
        List<Run> gaps = [];
        if (runs.Count == 0)
        {
            return gaps;
        }

        int right = runs.Max(run => run.End) + Margin;
        int next = 0;
        for (int row = runs[0].Row - 1; row <= runs[^1].Row + 1; row++)
        {
            int start = -Margin;
            for (; next < runs.Count && runs[next].Row == row; next++)
            {
                gaps.Add(new Run(row, start, runs[next].Start));
                start = runs[next].End;
            }

            gaps.Add(new Run(row, start, right));
        }

        return gaps;
    }

    /// <summary>Counts regions by uniting each run with those that it touches in the row above.</summary>
    /// <param name="runs">In reading order.</param>
    /// <param name="reach">1 if runs that meet only at a corner touch.</param>
    /// <param name="smallest">The least area that counts.</param>
    private static int Count(List<Run> runs, int reach, int smallest)
    {
        int[] parents = new int[runs.Count];
        int above = 0;
        for (int i = 0; i < runs.Count; i++)
        {
            parents[i] = i;
            Run run = runs[i];
            while (runs[above].Row < run.Row - 1 || (runs[above].Row < run.Row && runs[above].End + reach <= run.Start))
            {
                above++;
            }

            for (int other = above; runs[other].Row < run.Row && runs[other].Start < run.End + reach; other++)
            {
                parents[Root(i)] = Root(other);
            }
        }

        int[] areas = new int[runs.Count];
        for (int i = 0; i < runs.Count; i++)
        {
            areas[Root(i)] += runs[i].Length;
        }

        return areas.Count(area => area >= smallest);

        int Root(int run)
        {
            while (parents[run] != run)
            {
                parents[run] = parents[parents[run]];
                run = parents[run];
            }

            return run;
        }
    }
}
