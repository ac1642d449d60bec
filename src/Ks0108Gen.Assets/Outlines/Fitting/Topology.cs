using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>The separate pieces of a shape, and its holes. Those too small to show are not counted.</summary>
internal sealed class Topology
{
    // Areas, in samples.
    private const int SmallestPiece = 10;
    private const int SmallestHole = 20;

    private readonly List<Run> _runs;

    /// <summary>For each run, the index of the run that stands for its piece.</summary>
    private readonly int[] _pieces;

    /// <param name="runs">The dark runs of a silhouette, in reading order.</param>
    public Topology(List<Run> runs)
    {
        _runs = runs;
        _pieces = Unite(runs, reach: 1);
        Pieces = CountRegions(runs, _pieces, SmallestPiece);

        List<Run> gaps = Gaps(runs);
        Holes = Math.Max(0, CountRegions(gaps, Unite(gaps, reach: 0), SmallestHole) - 1);
    }

    public int Pieces { get; }

    public int Holes { get; }

    /// <summary>How many of the pieces lie mostly on a piece of the original on which another lies too.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public int BreaksOf(Topology original)
    {
        // Keyed by a piece of this shape in the upper half, and one of the original in the lower.
        Dictionary<long, int> overlaps = [];
        List<Run> others = original._runs;
        int first = 0;
        for (int i = 0; i < _runs.Count; i++)
        {
            Run run = _runs[i];
            first = SkipRunsBefore(run, others, first);
            for (int j = first; j < others.Count && others[j].Row == run.Row && others[j].Start < run.End; j++)
            {
                long pair = ((long)_pieces[i] << 32) + original._pieces[j];
                overlaps.TryGetValue(pair, out int area);
                overlaps[pair] = area + Math.Min(run.End, others[j].End) - Math.Max(run.Start, others[j].Start);
            }
        }

        HashSet<int> placed = [];
        HashSet<int> origins = [];
        foreach (long pair in overlaps.Keys.OrderByDescending(pair => overlaps[pair]).ThenBy(pair => pair))
        {
            if (placed.Add((int)(pair >> 32)))
            {
                origins.Add((int)pair);
            }
        }

        return placed.Count - origins.Count;
    }

    /// <summary>The index of the first run that does not end before another begins, in reading order.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private static int SkipRunsBefore(Run run, List<Run> runs, int index)
    {
        while (
            index < runs.Count
            && (runs[index].Row < run.Row || (runs[index].Row == run.Row && runs[index].End <= run.Start))
        )
        {
            index++;
        }

        return index;
    }

    /// <summary>The clear runs, with a margin all round that joins those outside the shape.</summary>
    [MethodImpl(HotLoop.Optimized)]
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

    /// <summary>Unites each run with those that it touches in the row above, and gives the run that stands for each.</summary>
    /// <param name="runs">In reading order.</param>
    /// <param name="reach">1 if runs that meet only at a corner touch.</param>
    [MethodImpl(HotLoop.Optimized)]
    private static int[] Unite(List<Run> runs, int reach)
    {
        int[] parents = new int[runs.Count];
        int first = 0;
        for (int i = 0; i < runs.Count; i++)
        {
            parents[i] = i;
            var above = new Run(runs[i].Row - 1, runs[i].Start - reach, runs[i].End + reach);
            first = SkipRunsBefore(above, runs, first);
            for (int other = first; runs[other].Row == above.Row && runs[other].Start < above.End; other++)
            {
                parents[Root(i)] = Root(other);
            }
        }

        for (int i = 0; i < runs.Count; i++)
        {
            parents[i] = Root(i);
        }

        return parents;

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

    [MethodImpl(HotLoop.Optimized)]
    private static int CountRegions(List<Run> runs, int[] regions, int smallest)
    {
        int[] areas = new int[runs.Count];
        for (int i = 0; i < runs.Count; i++)
        {
            areas[regions[i]] += runs[i].Length;
        }

        return areas.Count(area => area >= smallest);
    }
}
