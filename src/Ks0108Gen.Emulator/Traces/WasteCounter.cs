namespace Ks0108Gen.Emulator;

/// <summary>Counts the cycles that did something for at least one chip. An address does so only once a data cycle uses it.</summary>
internal sealed class WasteCounter(int chipCount)
{
    // For each chip's page and column, the line that set it and has not been counted yet, or 0.
    private readonly long[] _unused = new long[2 * chipCount];
    private long _lastCounted;

    public long UsefulCycles { get; private set; }

    /// <summary>Takes what a cycle did to one of the chips that it selects.</summary>
    public void Add(TraceCycle cycle, int chip, bool changed)
    {
        if (cycle.Kind != 'I')
        {
            Use(_unused[2 * chip]);
            Use(_unused[(2 * chip) + 1]);
        }

        if (changed && cycle is { Kind: 'I', Value: >= 0x40 and < 0xC0 })
        {
            _unused[(2 * chip) + (cycle.Value >> 7)] = cycle.Line;
        }
        else if (changed && _lastCounted != cycle.Line)
        {
            _lastCounted = cycle.Line;
            UsefulCycles++;
        }
    }

    private void Use(long line)
    {
        if (line != 0)
        {
            _unused.AsSpan().Replace(line, 0);
            UsefulCycles++;
        }
    }
}
