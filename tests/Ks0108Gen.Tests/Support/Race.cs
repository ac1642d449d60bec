namespace Ks0108Gen.Tests;

/// <summary>Gives the same updates to a display that finds scrolling and to one that does not, and compares their cycles.</summary>
internal sealed class Race
{
    private readonly MinimalBus _findingBus;
    private readonly MinimalBus _plainBus;
    private readonly LcdDisplay _finding;
    private readonly LcdDisplay _plain;
    private long _leastExcess;

    public Race(int width = 128, int height = 64, bool broadcast = true, bool wrap = true)
    {
        _findingBus = new MinimalBus { CanBroadcast = broadcast };
        _plainBus = new MinimalBus { CanBroadcast = broadcast };
        _finding = new LcdDisplay(_findingBus, new Panel(width, height)) { UseColumnWrap = wrap };
        _plain = new LcdDisplay(_plainBus, new Panel(width, height)) { UseColumnWrap = wrap, FindScrolling = false };
        Run(display => display.Initialize());
    }

    /// <summary>How many more cycles the finding display has sent in all.</summary>
    public long Excess => _findingBus.Cycles - _plainBus.Cycles;

    /// <summary>The largest excess of any run of updates that begins with the first.</summary>
    public long WorstFromStart { get; private set; }

    /// <summary>The largest excess of any run of updates.</summary>
    public long WorstStretch { get; private set; }

    /// <returns>The cycles of the two displays.</returns>
    public (long Finding, long Plain) Run(Action<LcdDisplay> update)
    {
        (long finding, long plain) = (_findingBus.Cycles, _plainBus.Cycles);
        update(_finding);
        update(_plain);
        WorstFromStart = Math.Max(WorstFromStart, Excess);
        WorstStretch = Math.Max(WorstStretch, Excess - _leastExcess);
        _leastExcess = Math.Min(_leastExcess, Excess);
        return (_findingBus.Cycles - finding, _plainBus.Cycles - plain);
    }

    public (long Finding, long Plain) Flush(Action<Canvas> draw) =>
        Run(display =>
        {
            draw(display.Canvas);
            display.Flush();
        });
}
