namespace Ks0108Gen.Emulator;

/// <summary>Passes writes on to another bus, and writes each cycle as a line of a trace that <see cref="TraceReplay"/> can play.</summary>
public class RecordingBus : IBus
{
    private const int Radix = 16;
    private const string Digits = "0123456789ABCDEF";

    private readonly IBus _bus;
    private readonly TextWriter _trace;
    private readonly bool _isEncoded;

    // The select levels, as text, for each set of chips that the selects can name.
    private readonly string?[] _levels = new string?[1 << Datasheet.MaxChips];

    /// <summary>Starts a recording.</summary>
    /// <param name="bus">The bus that carries the cycles, real or virtual.</param>
    /// <param name="trace">Takes the lines. It is flushed at the end of each update, and never closed.</param>
    /// <param name="panel">The panel's size. If null, the bus's own, or else 128×64.</param>
    /// <param name="selects">How chips are written as levels; active high if null.</param>
    public RecordingBus(IBus bus, TextWriter trace, Panel? panel = null, VirtualSelects? selects = null)
    {
        ArgumentNullException.ThrowIfNull(bus);
        ArgumentNullException.ThrowIfNull(trace);
        _bus = bus;
        _trace = trace;
        Panel = panel ?? bus.Panel ?? new Panel();
        selects ??= VirtualSelects.ActiveHigh;
        _isEncoded = selects.IsEncoded;
        int lineCount = selects.LineCount(Panel);
        for (int levels = 0; levels < 1 << lineCount; levels++)
        {
            _levels[(int)selects.Decode(levels, Panel)] = string.Concat(
                Enumerable.Range(0, lineCount).Select(line => (levels >> line) & 1)
            );
        }
    }

    /// <summary>The panel's size.</summary>
    public Panel Panel { get; }

    /// <inheritdoc/>
    public bool CanBroadcast => _bus.CanBroadcast && !_isEncoded;

    /// <inheritdoc/>
    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions)
    {
        string levels = LevelsFor(chips);
        _bus.WriteInstructions(chips, instructions);
        Record(levels, TraceCycle.Instruction, instructions);
    }

    /// <inheritdoc/>
    public void WriteData(Chips chips, ReadOnlySpan<byte> data)
    {
        string levels = LevelsFor(chips);
        _bus.WriteData(chips, data);
        Record(levels, TraceCycle.Data, data);
    }

    /// <inheritdoc/>
    public void EndUpdate()
    {
        _bus.EndUpdate();
        _trace.Flush();
    }

    private protected string LevelsFor(Chips chips)
    {
        string? levels = _levels.ElementAtOrDefault((int)chips);
        if (levels is null)
        {
            throw new ArgumentException(
                $"The recording's selects cannot name '{chips}' on a {Panel.Width}×{Panel.Height} panel. Give the RecordingBus the same Panel as the display.",
                nameof(chips)
            );
        }

        return levels;
    }

    private protected void Record(string levels, char kind, ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
        {
            _trace.Write(levels);
            _trace.Write([' ', kind, ' ', Digits[value / Radix], Digits[value % Radix], '\n']);
        }
    }
}
