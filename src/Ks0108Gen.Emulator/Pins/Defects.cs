namespace Ks0108Gen.Emulator;

/// <summary>The sum of a module's faults, and what they do to the signals. Masks of data lines are as the host numbers them.</summary>
internal sealed class Defects
{
    private const Chips Halves = Chips.First | Chips.Second;

    // The module's line that each of the host's wires reaches.
    private readonly int[] _reaches = [0, 1, 2, 3, 4, 5, 6, 7];
    private int _stuck;
    private int _stuckHigh;

    public int Open { get; set; }

    public int Shorted { get; set; }

    public Chips Dead { get; set; }

    public Chips Mirrored { get; set; }

    public bool InvertsSelects { get; set; }

    public bool SwapsHalves { get; set; }

    public bool IsStuckBusy { get; set; }

    public bool IsStuckInReset { get; set; }

    public bool HasOutputOnlyPins { get; set; }

    public void Stick(int mask, bool high)
    {
        _stuck |= mask;
        _stuckHigh = high ? _stuckHigh | mask : _stuckHigh & ~mask;
    }

    public void Swap(int line, int other) => (_reaches[line], _reaches[other]) = (_reaches[other], _reaches[line]);

    public Chips Selected(VirtualSelects selects, int levels, Panel panel)
    {
        Chips chips = selects.Decode(InvertsSelects ? ~levels : levels, panel);
        bool isOneHalf = (chips & Halves) is Chips.First or Chips.Second;
        if (SwapsHalves && isOneHalf)
        {
            chips ^= Halves;
        }

        return chips & ~Dead;
    }

    /// <summary>The levels on the host's wires with the shorts applied. Of lines that touch, low wins.</summary>
    public int OnWires(int data)
    {
        data = (data & ~_stuck) | _stuckHigh;
        return (data & Shorted) == Shorted ? data : data & ~Shorted;
    }

    public byte ToModule(int hostData)
    {
        int wires = OnWires(hostData) | Open;
        int data = 0;
        for (int wire = 0; wire < Lines.DataCount; wire++)
        {
            data |= ((wires >> wire) & 1) << _reaches[wire];
        }

        return (byte)data;
    }

    public int ToHost(int moduleData, int floating)
    {
        int wires = 0;
        for (int wire = 0; wire < Lines.DataCount; wire++)
        {
            wires |= ((moduleData >> _reaches[wire]) & 1) << wire;
        }

        return (wires & ~Open) | (floating & Open);
    }
}
