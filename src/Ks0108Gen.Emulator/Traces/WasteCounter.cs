namespace Ks0108Gen.Emulator;

/// <summary>Counts the cycles that did something for at least one chip. An address does so only once a data cycle uses it.</summary>
internal sealed class WasteCounter(int chipCount)
{
    private const long NoLine = 0;

    // For each chip, the lines that set its page and its column and have not been counted yet.
    private readonly long[] _unusedPages = new long[chipCount];
    private readonly long[] _unusedColumns = new long[chipCount];
    private long _lastCounted;

    public long UsefulCycles { get; private set; }

    /// <summary>Takes what a cycle did to one of the chips that it selects.</summary>
    public void Add(TraceCycle cycle, int chip, bool changed)
    {
        bool isInstruction = cycle.Kind == TraceCycle.Instruction;
        if (!isInstruction)
        {
            Use(_unusedColumns[chip]);
            Use(_unusedPages[chip]);
        }

        if (!changed)
        {
            return;
        }

        if (isInstruction && Datasheet.SetsPage(cycle.Value))
        {
            _unusedPages[chip] = cycle.Line;
        }
        else if (isInstruction && Datasheet.SetsColumn(cycle.Value))
        {
            _unusedColumns[chip] = cycle.Line;
        }
        else if (_lastCounted != cycle.Line)
        {
            _lastCounted = cycle.Line;
            UsefulCycles++;
        }
    }

    private void Use(long line)
    {
        if (line != NoLine)
        {
            // A line that set several chips counts once.
            _unusedPages.AsSpan().Replace(line, NoLine);
            _unusedColumns.AsSpan().Replace(line, NoLine);
            UsefulCycles++;
        }
    }
}
