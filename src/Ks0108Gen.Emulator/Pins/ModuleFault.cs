namespace Ks0108Gen.Emulator;

/// <summary>Something wrong with a module or its wires, to inject into a virtual module. Data lines are numbered 0 to 7.</summary>
public sealed class ModuleFault
{
    private readonly Action<Defects> _apply;

    private ModuleFault(Action<Defects> apply, Chips chips = Chips.None)
    {
        _apply = apply;
        Chips = chips;
    }

    /// <summary>The select lines work the other way up than the module was described.</summary>
    public static ModuleFault WrongSelectPolarity { get; } = new(defects => defects.InvertsSelects = true);

    /// <summary>Every chip reports busy for ever and loses every cycle, as when the oscillator does not run.</summary>
    public static ModuleFault StuckBusy { get; } = new(defects => defects.IsStuckBusy = true);

    /// <summary>The reset line stays low.</summary>
    public static ModuleFault StuckInReset { get; } = new(defects => defects.IsStuckInReset = true);

    /// <summary>The first two chips answer to each other's select.</summary>
    public static ModuleFault SwappedHalves { get; } =
        new(defects => defects.SwapsHalves = true, Chips.First | Chips.Second);

    /// <summary>
    /// An MCP23017 holds to its datasheet: a transfer fails whenever it reads GPA7 or GPB7 as an input that is wired or floats.
    /// Without this fault it fails only if that pin changes while it is sent.
    /// </summary>
    public static ModuleFault OutputOnlyPins { get; } = new(defects => defects.HasOutputOnlyPins = true);

    /// <summary>The chips that a panel must have for this fault.</summary>
    internal Chips Chips { get; }

    /// <summary>A data line is shorted to the supply, if <paramref name="high"/>, or to ground.</summary>
    public static ModuleFault StuckDataLine(int line, bool high)
    {
        int mask = Mask(line);
        return new(defects => defects.Stick(mask, high));
    }

    /// <summary>A data line is broken. The module sees it high, and at the host it floats.</summary>
    public static ModuleFault OpenDataLine(int line)
    {
        int mask = Mask(line);
        return new(defects => defects.Open |= mask);
    }

    /// <summary>Two data lines are crossed.</summary>
    public static ModuleFault SwappedDataLines(int line, int other)
    {
        PairMask(line, other);
        return new(defects => defects.Swap(line, other));
    }

    /// <summary>Two data lines touch, so that both are low when either is.</summary>
    public static ModuleFault ShortedDataLines(int line, int other)
    {
        int mask = PairMask(line, other);
        return new(defects => defects.Shorted |= mask);
    }

    /// <summary>These chips take no cycle and drive no line.</summary>
    public static ModuleFault DeadChip(Chips chips) => new(defects => defects.Dead |= chips, Some(chips));

    /// <summary>The columns of these chips run the other way than the module's panel says.</summary>
    public static ModuleFault MirroredChips(Chips chips) => new(defects => defects.Mirrored |= chips, Some(chips));

    internal void ApplyTo(Defects defects) => _apply(defects);

    private static int Mask(int line)
    {
        if (line is < 0 or >= Lines.DataCount)
        {
            throw new ArgumentOutOfRangeException(nameof(line), line, "Name a data line from 0 to 7.");
        }

        return 1 << line;
    }

    private static int PairMask(int line, int other)
    {
        if (line == other)
        {
            throw new ArgumentException("The two lines are the same. Name two different data lines.", nameof(other));
        }

        return Mask(line) | Mask(other);
    }

    private static Chips Some(Chips chips)
    {
        if (chips == Chips.None)
        {
            throw new ArgumentException("The fault names no chip. Name at least one.", nameof(chips));
        }

        return chips;
    }
}
