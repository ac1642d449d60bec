using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>A module's chips in time: which are busy or in reset, and so which cycles they take.</summary>
internal sealed class ChipBank(VirtualPanel glass, Defects defects, VirtualClock clock, ViolationLog log)
{
    private readonly long[] _busyUntil = new long[glass.Panel.ChipCount];
    private long _recoveredAt;
    private Chips _reading;

    public TimeSpan BusyTime { get; set; } = TimeSpan.FromMicroseconds(19);

    public TimeSpan ResetRecovery { get; set; }

    public void SetReset(bool isInReset)
    {
        glass.IsInReset = isInReset;
        _recoveredAt = clock.Nanoseconds + VirtualClock.ToNanoseconds(ResetRecovery);
    }

    public void Write(Chips chips, bool isData, byte value)
    {
        chips = Ready(chips, "write");
        if (chips == Chips.None)
        {
            return;
        }

        if (isData)
        {
            glass.WriteData(chips, [value]);
        }
        else if (Datasheet.IsInstruction(value))
        {
            glass.WriteInstructions(chips, [value]);
        }
        else
        {
            log.Add(PanelRule.UnknownInstruction, Datasheet.NotAnInstruction(value));
        }

        MarkBusy(chips);
    }

    public void BeginRead(Chips chips, bool isData)
    {
        if (BitOperations.PopCount((uint)chips) > 1)
        {
            log.Add(PanelRule.Contention, $"A read selects several chips ({chips}), which all drive the data lines.");
        }

        _reading = isData ? Ready(chips, "data read") : Chips.None;
    }

    /// <summary>What the selected chips drive. Where they disagree, low wins.</summary>
    public int Output(Chips chips, bool isData)
    {
        int output = Lines.Data;
        foreach (int index in new ChipIndices(chips))
        {
            VirtualChip chip = glass.Chip(index);
            output &= isData ? chip.Output : chip.Status(IsBusy(index), glass.IsInReset);
        }

        return output;
    }

    public void EndRead()
    {
        glass.Cycles++;
        foreach (int index in new ChipIndices(_reading))
        {
            glass.Chip(index).Read();
        }

        MarkBusy(_reading);
        _reading = Chips.None;
    }

    private Chips Ready(Chips chips, string cycle)
    {
        if (chips != Chips.None && (glass.IsInReset || clock.Nanoseconds < _recoveredAt))
        {
            string state = glass.IsInReset ? "is in" : "has not recovered from its";
            log.Add(PanelRule.InReset, $"A {cycle} was lost, because the module {state} reset.");
            return Chips.None;
        }

        for (int index = 0; index < _busyUntil.Length; index++)
        {
            var chip = (Chips)(1 << index);
            if ((chips & chip) != 0 && IsBusy(index))
            {
                string rest = defects.IsStuckBusy ? "ever" : $"another {_busyUntil[index] - clock.Nanoseconds} ns";
                log.Add(PanelRule.Busy, $"A {cycle} was lost, because chip '{chip}' is busy for {rest}.");
                chips &= ~chip;
            }
        }

        return chips;
    }

    private bool IsBusy(int index) => defects.IsStuckBusy || clock.Nanoseconds < _busyUntil[index];

    private void MarkBusy(Chips chips)
    {
        foreach (int index in new ChipIndices(chips))
        {
            _busyUntil[index] = clock.Nanoseconds + VirtualClock.ToNanoseconds(BusyTime);
        }
    }
}
