namespace Ks0108Gen.Gpio;

/// <summary>
/// While it lasts, a bus neither trusts the busy flag, which a faulty DB7 or DB4 would fake, nor runs fast enough for its timing to be the fault.
/// </summary>
internal sealed class SlowPace : IDisposable
{
    private const int SlowEdge = 2000;
    private static readonly TimeSpan SlowChip = TimeSpan.FromMicroseconds(100);

    private readonly CycleDriver _driver;
    private readonly BusTiming _timing;
    private readonly bool _polled;

    public SlowPace(ReadableLcdBus bus)
    {
        _driver = bus.Driver;
        _timing = _driver.Timing;
        _polled = _driver.PollsBusyFlag;
        _driver.PollsBusyFlag = false;
        _driver.Timing = _timing with
        {
            EnableHighNanoseconds = Math.Max(_timing.EnableHighNanoseconds, SlowEdge),
            EnableLowNanoseconds = Math.Max(_timing.EnableLowNanoseconds, SlowEdge),
            AddressSetupNanoseconds = Math.Max(_timing.AddressSetupNanoseconds, SlowEdge),
            HoldNanoseconds = Math.Max(_timing.HoldNanoseconds, SlowEdge),
            ReadDelayNanoseconds = Math.Max(_timing.ReadDelayNanoseconds, SlowEdge),
            BusyTime = _timing.BusyTime > SlowChip ? _timing.BusyTime : SlowChip,
        };
    }

    public void Dispose()
    {
        _driver.Timing = _timing;
        _driver.PollsBusyFlag = _polled;
    }
}
