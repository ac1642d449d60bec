namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>
/// Bounds the work on one drawing, as a small file can describe a vast amount of it. It counts steps rather than time,
/// so that every machine gives the same answer. A step is about the work of painting one sample.
/// </summary>
internal sealed class DrawingBudget(AssetFile file, CancellationToken ct)
{
    private const long MaxSteps = 1_000_000_000;
    private const int StepsPerPoint = 100;
    private const int MaxDashesInStroke = 100_000;
    private const int MaxSegments = 250_000;

    private int _segments;

    public long Spent { get; private set; }

    public void SpendOnPoints(long count) => Spend(count * StepsPerPoint);

    public void Spend(long steps)
    {
        ct.ThrowIfCancellationRequested();
        Spent += steps;
        if (Spent > MaxSteps)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "is too complex to draw: its shapes pass the limit on work. Simplify it, draw it smaller, or export it as PNG."
            );
        }
    }

    /// <summary>Counts the lines and curves of paths, which are all held in memory.</summary>
    public void CountSegments(int count)
    {
        _segments += count;
        if (_segments > MaxSegments)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "has too many lines and curves in its paths: the limit is 250,000. Simplify it, or export it as PNG."
            );
        }
    }

    public void CheckDashes(double count)
    {
        if (count > MaxDashesInStroke)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "has too many dashes: the limit is 100,000 in a stroke. Make the dashes longer, or the stroke solid."
            );
        }
    }
}
