namespace Ks0108Gen;

/// <summary>The rows that a shape covers in one column, both ends included. None if the first is past the last.</summary>
internal readonly struct RowRange(long first, long last)
{
    /// <summary>No rows, with ends that lose to any real ones in a minimum or maximum, and that can still be added to.</summary>
    public static RowRange None => new(long.MaxValue / 2, long.MinValue / 2);

    public long First { get; } = first;

    public long Last { get; } = last;

    public bool IsEmpty => First > Last;

    /// <summary>The rows that lie after the last of <paramref name="other"/>.</summary>
    public RowRange Below(RowRange other) => new(Math.Max(First, other.Last + 1), Last);

    public RowRange Spanning(RowRange other) => new(Math.Min(First, other.First), Math.Max(Last, other.Last));

    public RowRange Within(RowRange other) => new(Math.Max(First, other.First), Math.Min(Last, other.Last));
}
