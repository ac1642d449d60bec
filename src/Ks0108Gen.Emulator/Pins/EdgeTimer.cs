namespace Ks0108Gen.Emulator;

/// <summary>Checks the distances between edges against the datasheet.</summary>
internal sealed class EdgeTimer(VirtualClock clock, ViolationLog log)
{
    // The least times, in nanoseconds.
    private const int EnableCycle = 1000;
    private const int EnableHigh = 450;
    private const int EnableLow = 450;
    private const int AddressSetup = 140;
    private const int DataSetup = 200;
    private const int Hold = 10;
    private const int ReadDelay = 320;
    private const int ResetPulse = 1000;

    private const long LongAgo = long.MinValue / 2;

    private long _rose = LongAgo;
    private long _fell = LongAgo;
    private long _wrote = LongAgo;
    private long _addressChanged = LongAgo;
    private long _dataChanged = LongAgo;
    private long _resetFell = LongAgo;

    public void EnableRises()
    {
        Require(PanelRule.EnableCycle, _rose, EnableCycle, "E rose", "it last rose");
        Require(PanelRule.EnableLow, _fell, EnableLow, "E rose", "it fell");
        Require(PanelRule.AddressSetup, _addressChanged, AddressSetup, "E rose", "RS, R/W or a select changed");
        _rose = clock.Nanoseconds;
    }

    public void EnableFalls(bool isWrite)
    {
        Require(PanelRule.EnableHigh, _rose, EnableHigh, "E fell", "it rose");
        _fell = clock.Nanoseconds;
        if (isWrite)
        {
            Require(PanelRule.DataSetup, _dataChanged, DataSetup, "E fell", "the data changed");
            _wrote = _fell;
        }
    }

    public void AddressChanges(int lines, bool whileEnabled)
    {
        if (whileEnabled)
        {
            log.Add(
                PanelRule.AddressHold,
                $"{string.Join(" and ", Lines.NamesOf(lines))} changed while E was high; the chip needs it steady until {Hold} ns after E falls."
            );
        }
        else
        {
            Require(PanelRule.AddressHold, _fell, Hold, "RS, R/W or a select changed", "E fell");
        }

        _addressChanged = clock.Nanoseconds;
    }

    public void DataChanges()
    {
        Require(PanelRule.DataHold, _wrote, Hold, "The data changed", "E fell");
        _dataChanged = clock.Nanoseconds;
    }

    /// <summary>Logs a read that is outside its window, and returns whether a chip's data has reached the lines.</summary>
    public bool CheckSample(bool whileEnabled)
    {
        if (!whileEnabled)
        {
            log.Add(
                PanelRule.ReadWindow,
                $"The data was read while E was low; the chip drives it only from {ReadDelay} ns after E rises until E falls."
            );
            return false;
        }

        return Require(PanelRule.ReadWindow, _rose, ReadDelay, "The data was read", "E rose");
    }

    public void ResetFalls() => _resetFell = clock.Nanoseconds;

    public void ResetRises() => Require(PanelRule.ResetPulse, _resetFell, ResetPulse, "RST rose", "it fell");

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
