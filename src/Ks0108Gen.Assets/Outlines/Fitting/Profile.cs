using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>A place on an axis where the shape has a flat side or the crest of a curve. Both are in samples.</summary>
internal readonly record struct Edge(int Position, int Length);

/// <summary>A stroke, or a gap between strokes, that lies between two edges.</summary>
/// <param name="From">The index of the lower edge.</param>
/// <param name="To">The index of the higher edge.</param>
/// <param name="IsDark">Whether it is a stroke.</param>
/// <param name="Length">For how many samples it runs.</param>
internal readonly record struct Band(int From, int To, bool IsDark, int Length);

/// <summary>What must meet the grid along the x axis of a silhouette. That of the y axis is found by transposing.</summary>
internal sealed class Profile
{
    /// <summary>A side that is no crest counts as flat from this length on. Shorter ones are steps of a slope.</summary>
    private const int FlatLength = 10;

    /// <summary>A shorter crest is a sharp point, which is best left where its sides meet.</summary>
    private const int BluntLength = 3;

    private const int ShortestBand = 3;

    private readonly Silhouette _shape;
    private readonly Lazy<List<Band>> _bands;

    [MethodImpl(HotLoop.Optimized)]
    public Profile(Silhouette shape, List<Run> runs)
    {
        _shape = shape;
        First = runs.Min(run => run.Start);
        End = runs.Max(run => run.End);
        IsSymmetric = runs.TrueForAll(HasMirrorImage);

        int[] lengths = new int[(shape.Width * Silhouette.Fineness) + 1];
        foreach (Run run in runs)
        {
            lengths[run.Start] += EdgeLength(run.Start, run.Row, darkSide: 0);
            lengths[run.End] += EdgeLength(run.End, run.Row, darkSide: -1);
        }

        for (int position = 0; position < lengths.Length; position++)
        {
            if (lengths[position] > 0)
            {
                Edges.Add(new Edge(position, lengths[position]));
            }
        }

        _bands = new Lazy<List<Band>>(() => FindBands(runs, lengths.Length));
    }

    /// <summary>The length of the axis.</summary>
    public int Dots => _shape.Width;

    /// <summary>The first dark sample.</summary>
    public int First { get; }

    /// <summary>The sample after the last dark one.</summary>
    public int End { get; }

    public int Extent => End - First;

    /// <summary>Twice the position of the shape's middle, in dots.</summary>
    public double Mirror => (double)(First + End) / Silhouette.Fineness;

    /// <summary>Whether the shape is its own mirror image, to within a sample.</summary>
    public bool IsSymmetric { get; }

    /// <summary>From low to high.</summary>
    public List<Edge> Edges { get; } = [];

    /// <summary>Finding them takes memory for every pair of edges, so ask only if the edges are few.</summary>
    public List<Band> Bands => _bands.Value;

    public int WidthOf(Band band) => Edges[band.To].Position - Edges[band.From].Position;

    [MethodImpl(HotLoop.Optimized)]
    private bool HasMirrorImage(Run run)
    {
        for (int x = First + End - run.End; x < First + End - run.Start; x++)
        {
            if (!IsNearDark(x, run.Row) && !IsNearDark(x, run.Row - 1) && !IsNearDark(x, run.Row + 1))
            {
                return false;
            }
        }

        return true;
    }

    private bool IsNearDark(int x, int y) => _shape[x, y] || _shape[x - 1, y] || _shape[x + 1, y];

    /// <summary>The length of the edge that begins in a row, or 0 if none does.</summary>
    /// <param name="position">The side lies before this sample.</param>
    /// <param name="top">The row.</param>
    /// <param name="darkSide">From the position to the dark sample beside it.</param>
    [MethodImpl(HotLoop.Optimized)]
    private int EdgeLength(int position, int top, int darkSide)
    {
        int dark = position + darkSide;
        int clear = position - 1 - darkSide;
        if (IsSide(top - 1))
        {
            return 0;
        }

        int bottom = top + 1;
        while (IsSide(bottom))
        {
            bottom++;
        }

        bool isCrest = _shape[dark, top - 1] == _shape[dark, bottom];
        return bottom - top >= (isCrest ? BluntLength : FlatLength) ? bottom - top : 0;

        bool IsSide(int row) => _shape[dark, row] && !_shape[clear, row];
    }

    [MethodImpl(HotLoop.Optimized)]
    private List<Band> FindBands(List<Run> runs, int positions)
    {
        // A curve's crest is short, so a side counts as on an edge if it is within a sample of it.
        int[] edgeAt = new int[positions];
        edgeAt.AsSpan().Fill(-1);
        foreach (int offset in (int[])[-1, 1, 0])
        {
            for (int edge = 0; edge < Edges.Count; edge++)
            {
                edgeAt[Math.Max(0, Math.Min(Edges[edge].Position + offset, positions - 1))] = edge;
            }
        }

        // A band's rows are counted at [from, to] if it is dark, and at [to, from] if it is clear.
        int[,] rows = new int[Edges.Count, Edges.Count];
        for (int i = 0; i < runs.Count; i++)
        {
            Count(edgeAt[runs[i].Start], edgeAt[runs[i].End]);
            if (i > 0 && runs[i - 1].Row == runs[i].Row)
            {
                Count(edgeAt[runs[i].Start], edgeAt[runs[i - 1].End]);
            }
        }

        List<Band> bands = [];
        for (int to = 1; to < Edges.Count; to++)
        {
            for (int from = 0; from < to; from++)
            {
                Add(new Band(from, to, IsDark: true, rows[from, to]));
                Add(new Band(from, to, IsDark: false, rows[to, from]));
            }
        }

        return bands;

        void Count(int first, int second)
        {
            if (first >= 0 && second >= 0)
            {
                rows[first, second]++;
            }
        }

        void Add(Band band)
        {
            if (band.Length >= ShortestBand)
            {
                bands.Add(band);
            }
        }
    }
}
