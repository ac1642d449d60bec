namespace Ks0108Gen.Emulator;

/// <summary>Checks the distances between edges against the datasheet.</summary>
internal sealed class EdgeTimer(VirtualClock clock, ViolationLog log)
{
    private const long LongAgo = long.MinValue / 2;

    private long _rose = LongAgo;
    private long _fell = LongAgo;
    private long _wrote = LongAgo;
    private long _addressChanged = LongAgo;
    private long _dataChanged = LongAgo;
    private long _resetFell = LongAgo;

    public void EnableRises()
    {
        Require(PanelRule.EnableCycle, _rose, 1000, "E rose", "it last rose");
        Require(PanelRule.EnableLow, _fell, 450, "E rose", "it fell");
        Require(PanelRule.AddressSetup, _addressChanged, 140, "E rose", "RS, R/W or a select changed");
        _rose = clock.Nanoseconds;
    }

    public void EnableFalls(bool isWrite)
    {
        Require(PanelRule.EnableHigh, _rose, 450, "E fell", "it rose");
        _fell = clock.Nanoseconds;
        if (isWrite)
        {
            Require(PanelRule.DataSetup, _dataChanged, 200, "E fell", "the data changed");
            _wrote = _fell;
        }
    }

    public void AddressChanges(int lines, bool whileEnabled)
    {
        if (whileEnabled)
        {
            log.Add(
                PanelRule.AddressHold,
                $"{string.Join(" and ", Lines.NamesOf(lines))} changed while E was high; the chip needs it steady until 10 ns after E falls."
            );
        }
        else
        {
            Require(PanelRule.AddressHold, _fell, 10, "RS, R/W or a select changed", "E fell");
        }

        _addressChanged = clock.Nanoseconds;
    }

    public void DataChanges()
    {
        Require(PanelRule.DataHold, _wrote, 10, "The data changed", "E fell");
        _dataChanged = clock.Nanoseconds;
    }

    /// <summary>Whether a chip's data has reached the lines.</summary>
    public bool DataIsSampled(bool whileEnabled)
    {
        if (!whileEnabled)
        {
            log.Add(
                PanelRule.ReadWindow,
                "The data was read while E was low; the chip drives it only from 320 ns after E rises until E falls."
            );
        }

        return whileEnabled && Require(PanelRule.ReadWindow, _rose, 320, "The data was read", "E rose");
    }

    public void ResetFalls() => _resetFell = clock.Nanoseconds;

    public void ResetRises() => Require(PanelRule.ResetPulse, _resetFell, 1000, "RST rose", "it fell");

    private bool Require(PanelRule rule, long since, int least, string later, string earlier)
    {
        long elapsed = clock.Nanoseconds - since;
        if (elapsed < least)
        {
            log.Add(rule, $"{later} {elapsed} ns after {earlier}; the chip needs {least} ns.");
        }

        return elapsed >= least;
    }
}
