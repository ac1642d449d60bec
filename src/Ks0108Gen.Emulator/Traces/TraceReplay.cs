using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>
/// A bus trace played on a virtual panel. A recording may begin at any time, so a chip counts as on, with start line 0,
/// until the trace says otherwise, and RAM that the trace never wrote shows clear.
/// </summary>
public sealed class TraceReplay
{
    private readonly TracedChip[] _chips;
    private readonly WasteCounter _waste;
    private readonly List<ReadMismatch> _mismatches = [];

    // How many cycles selected no chip, one chip, two chips and so on.
    private readonly long[] _cyclesByChipCount = new long[Datasheet.MaxChips + 1];

    private TraceReplay(Panel? panel)
    {
        Glass = new VirtualPanel(panel);
        _chips = [.. Enumerable.Range(0, Glass.Panel.ChipCount).Select(index => new TracedChip(Glass.Chip(index)))];
        _waste = new WasteCounter(_chips.Length);
    }

    /// <summary>The panel as the trace left it.</summary>
    public VirtualPanel Glass { get; }

    /// <summary>The cycles of the trace.</summary>
    public long Cycles => _cyclesByChipCount.Sum();

    /// <summary>
    /// The cycles that did nothing for any chip: data that was there already, a setting that was in force already,
    /// an address that no data cycle used, and cycles that selected no chip.
    /// </summary>
    public long WastedCycles => Cycles - _waste.UsefulCycles;

    /// <summary>The data reads of the trace.</summary>
    public long Reads { get; private set; }

    /// <summary>The reads whose byte follows from earlier cycles, and so was compared with the model's.</summary>
    public long CheckedReads { get; private set; }

    /// <summary>The checked reads that disagree with the model.</summary>
    public IReadOnlyList<ReadMismatch> Mismatches => _mismatches;

    /// <summary>The bytes of RAM that the trace never wrote. Their dots show clear, whatever the real panel showed.</summary>
    public int UnwrittenBytes => _chips.Sum(chip => chip.UnwrittenBytes);

    /// <summary>A sentence for each reason why the picture may not be the one that the real panel showed.</summary>
    public IReadOnlyList<string> Warnings => [.. Doubts()];

    /// <summary>Plays a trace file, in UTF-8, UTF-16 or UTF-32.</summary>
    /// <param name="path">The file.</param>
    /// <param name="panel">The size of the panel that was recorded; 128×64 if null.</param>
    /// <param name="selects">How it decodes its select lines; active high if null.</param>
    /// <exception cref="FormatException">The file is no trace of such a panel. The message names the file, the line and the fix.</exception>
    public static TraceReplay Load(string path, Panel? panel = null, VirtualSelects? selects = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (Directory.Exists(path))
        {
            throw new IOException($"'{path}' is a folder. Name a trace file.");
        }

        using TextReader reader = TraceText.Open(path);
        return Read(reader, path, panel, selects);
    }

    /// <summary>Plays a trace that is not in a file.</summary>
    /// <param name="reader">The trace.</param>
    /// <param name="name">What to call it in messages.</param>
    /// <param name="panel">The size of the panel that was recorded; 128×64 if null.</param>
    /// <param name="selects">How it decodes its select lines; active high if null.</param>
    /// <exception cref="FormatException">The text is no trace of such a panel. The message names the line and the fix.</exception>
    public static TraceReplay Read(
        TextReader reader,
        string name = "trace",
        Panel? panel = null,
        VirtualSelects? selects = null
    )
    {
        ArgumentNullException.ThrowIfNull(reader);
        var replay = new TraceReplay(panel);
        var parser = new TraceParser(name, replay.Glass.Panel, selects ?? VirtualSelects.ActiveHigh);
        foreach (TraceCycle cycle in parser.Parse(reader))
        {
            replay.Play(cycle);
        }

        if (replay.Cycles == 0)
        {
            throw new FormatException($"'{name}' holds no bus cycles. Write one a line, as in '10 D 3F'.");
        }

        return replay;
    }

    /// <summary>Whether the trace wrote the byte that the glass shows here.</summary>
    public bool IsWritten(int x, int y)
    {
        if (!Glass.Contains(x, y))
        {
            return false;
        }

        (int chip, int column, int row) = Glass.Locate(x, y);
        return _chips[chip].IsWritten(column, row);
    }

    private void Play(TraceCycle cycle)
    {
        Glass.Cycles++;
        _cyclesByChipCount[BitOperations.PopCount((uint)cycle.Chips)]++;
        foreach (int index in new ChipIndices(cycle.Chips))
        {
            bool changed = PlayOn(_chips[index], cycle);
            _waste.Add(cycle, index, changed);
        }
    }

    /// <summary>Returns whether the cycle changed the chip, or may have.</summary>
    private bool PlayOn(TracedChip chip, TraceCycle cycle)
    {
        switch (cycle.Kind)
        {
            case TraceCycle.Instruction:
                return chip.Execute(cycle.Value);
            case TraceCycle.Data:
                return chip.Write(cycle.Value);
            default:
                Check(cycle, chip.Read());
                return true;
        }
    }

    private void Check(TraceCycle read, byte? model)
    {
        Reads++;
        if (model is not byte expected)
        {
            return;
        }

        CheckedReads++;
        if (expected != read.Value)
        {
            _mismatches.Add(new ReadMismatch(read.Line, read.Chips, read.Value, expected));
        }
    }

    private IEnumerable<string> Doubts()
    {
        if (_cyclesByChipCount[0] > 0)
        {
            yield return $"{_cyclesByChipCount[0]} cycle(s) select no chip. Try the other select polarity.";
        }
        else if (_chips.Length > 2 && _cyclesByChipCount[1] == 0 && _cyclesByChipCount[_chips.Length - 1] > 0)
        {
            yield return "Cycles select every chip but one, and none selects a single chip. Try the other select polarity.";
        }

        Chips assumed = ChipsThat(chip => !chip.KnowsOnOrOff);
        if (assumed != Chips.None)
        {
            yield return $"The trace never switches these chips on or off, so they are shown as on: {assumed}.";
        }

        Chips off = ChipsThat(chip => !chip.IsOn);
        if (off != Chips.None)
        {
            yield return $"The trace leaves these chips switched off, so they show nothing: {off}.";
        }

        long unplaced = _chips.Sum(chip => chip.UnplacedWrites);
        if (unplaced > 0)
        {
            yield return $"{unplaced} byte(s) were written before their chip's page and column were set, and are left out.";
        }

        if (UnwrittenBytes > 0)
        {
            yield return $"The trace never writes {UnwrittenBytes} of the panel's {_chips.Length * Datasheet.RamBytes} bytes, which are shown as clear.";
        }
    }

    private Chips ChipsThat(Func<TracedChip, bool> match) =>
        (Chips)_chips.Select((chip, index) => match(chip) ? 1 << index : 0).Sum();
}
