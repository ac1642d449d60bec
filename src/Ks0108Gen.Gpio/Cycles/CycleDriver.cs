using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>Turns bus cycles into edges on a port, in the order and at the distances that the datasheet asks for.</summary>
internal sealed class CycleDriver(Port port, LcdModule module)
{
    private readonly long[] _readyAt = new long[module.Panel.ChipCount];
    private uint _levels = Signals.NotReset | Signals.Backlight | module.Selects.LevelsFor(Chips.None);
    private long _addressSetAt;
    private long _roseAt;
    private long _fellAt;

    public BusTiming Timing { get; set; } = module.Timing;

    public bool PollsBusyFlag { get; set; }

    public bool Backlight
    {
        get => (_levels & Signals.Backlight) != 0;
        set => Set(Signals.Backlight, value ? Signals.Backlight : 0, HeldUntil);
    }

    private bool IsReading => (_levels & Signals.Read) != 0;

    private long HeldUntil => _fellAt + Timing.HoldNanoseconds;

    public void Open()
    {
        port.Open(_levels);
        AssumeCycleJustEnded();
        if ((port.Pins.Wired & Signals.NotReset) != 0)
        {
            Reset();
        }
    }

    public void Reset()
    {
        Set(Signals.NotReset, 0, HeldUntil);
        port.Pause(HostClock.Nanoseconds(Timing.ResetPulse));
        Set(Signals.NotReset, Signals.NotReset, notBefore: 0);
        port.Pause(HostClock.Nanoseconds(Timing.ResetRecovery));
    }

    /// <summary>Brings the lines back to rest from wherever a failure left them.</summary>
    public void Recover()
    {
        _levels &= ~Signals.Enable;
        port.Abandon();
        port.Pause(Math.Max(Timing.EnableHighNanoseconds, Timing.DataSetupNanoseconds));
        port.LowerEnable(_levels);
        AssumeCycleJustEnded();
        _addressSetAt = Set(Signals.Read, 0, HeldUntil);
        port.DriveData();
        if ((_levels & Signals.NotReset) == 0)
        {
            Reset();
        }
    }

    public void Write(Chips chips, bool isData, byte value)
    {
        long readyAt = AwaitReady(chips);
        uint address = AddressOf(chips, isData);
        if (IsReading)
        {
            // R/W may also turn a level shifter round, so it falls before the pins drive.
            _addressSetAt = Set(Signals.Address, address, HeldUntil);
            port.DriveData();
        }

        long dataSetAt;
        if ((_levels & Signals.Address) != address)
        {
            _addressSetAt = Set(Signals.Address | Signals.Data, address | value, HeldUntil);
            dataSetAt = _addressSetAt;
            Raise(readyAt);
        }
        else if (port.DataRidesWithEnable)
        {
            _levels = (_levels & ~Signals.Data) | value;
            Raise(Math.Max(readyAt, HeldUntil));
            dataSetAt = _roseAt;
        }
        else
        {
            dataSetAt = Set(Signals.Data, value, HeldUntil);
            Raise(readyAt);
        }

        Lower(dataSetAt + Timing.DataSetupNanoseconds);
        MarkBusy(chips);
    }

    public byte ReadData(Chips chip)
    {
        byte value = Read(chip, isData: true, AwaitReady(chip));
        MarkBusy(chip);
        return value;
    }

    public ChipStatus ReadStatus(Chips chip)
    {
        long readyAt = port.NeedsSteadyData ? _readyAt[BitOperations.Log2((uint)chip)] : 0;
        return new ChipStatus(Read(chip, isData: false, readyAt));
    }

    /// <summary>Lowers R/W, so that noise on E cannot make a chip drive pins that the program has let go of.</summary>
    public void Park()
    {
        Set(Signals.Read, 0, HeldUntil);
        port.Flush();
    }

    private byte Read(Chips chip, bool isData, long readyAt)
    {
        if (!IsReading)
        {
            port.ReleaseData(HeldUntil);
        }

        uint address = AddressOf(chip, isData) | Signals.Read;
        if ((_levels & Signals.Address) != address)
        {
            _addressSetAt = Set(Signals.Address, address, HeldUntil);
        }

        Raise(readyAt);
        byte value = port.ReadData(_roseAt + Timing.ReadDelayNanoseconds);
        Lower(notBefore: 0);
        port.Flush();
        return value;
    }

    /// <summary>Polls until the chips are ready, or else returns the time at which they will be.</summary>
    private long AwaitReady(Chips chips)
    {
        long readyAt = 0;
        foreach (int chip in chips.Indices())
        {
            if (PollsBusyFlag)
            {
                Poll(ChipSets.Only(chip));
            }
            else
            {
                readyAt = Math.Max(readyAt, _readyAt[chip]);
            }
        }

        return readyAt;
    }

    private void Poll(Chips chip)
    {
        long deadline = port.Clock.Now + HostClock.Nanoseconds(Timing.BusyTimeout);
        while (true)
        {
            // The clock is read first, so that a thread that was descheduled looks once more before it gives up.
            bool isLate = port.Clock.Now >= deadline;
            ChipStatus status = ReadStatus(chip);
            if (!status.IsBusy && !status.IsInReset)
            {
                return;
            }

            if (isLate)
            {
                string state = status.IsBusy ? "busy" : "reset";
                throw new TimeoutException(
                    $"Chip '{chip}' still reports {state} (status 0x{status.Value:X2}) after {Timing.BusyTimeout.TotalMilliseconds} ms. "
                        + "Check the power, RST, R/W, the selects and the data lines; SelfTest.Run names the fault."
                );
            }
        }
    }

    private uint AddressOf(Chips chips, bool isData) =>
        module.Selects.LevelsFor(chips) | (isData ? Signals.RegisterSelect : 0);

    private void Raise(long notBefore)
    {
        long rested = Math.Max(_fellAt + Timing.EnableLowNanoseconds, _roseAt + Timing.EnableCycleNanoseconds);
        long settled = _addressSetAt + Timing.AddressSetupNanoseconds;
        _roseAt = Set(Signals.Enable, Signals.Enable, Math.Max(notBefore, Math.Max(rested, settled)));
    }

    private void Lower(long notBefore) =>
        _fellAt = Set(Signals.Enable, 0, Math.Max(notBefore, _roseAt + Timing.EnableHighNanoseconds));

    private long Set(uint signals, uint levels, long notBefore)
    {
        _levels = (_levels & ~signals) | levels;
        return port.Set(_levels, notBefore);
    }

    private void MarkBusy(Chips chips)
    {
        foreach (int chip in chips.Indices())
        {
            _readyAt[chip] = _fellAt + HostClock.Nanoseconds(Timing.BusyTime);
        }
    }

    private void AssumeCycleJustEnded()
    {
        long now = port.Now;
        _addressSetAt = now;
        _roseAt = now;
        _fellAt = now;
        MarkBusy(module.Panel.AllChips);
    }
}
