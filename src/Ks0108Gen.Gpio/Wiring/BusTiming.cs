using System.Runtime.CompilerServices;

namespace Ks0108Gen.Gpio;

/// <summary>The least times that a bus keeps to. The defaults are the datasheets'; long wires and level shifters may need more.</summary>
public sealed record BusTiming
{
    private const int MaxNanoseconds = 1_000_000;
    private const int MaxBusyMilliseconds = 10;
    private const int MaxWaitMilliseconds = 60_000;

    /// <summary>From one rise of E to the next.</summary>
    public int EnableCycleNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 1000;

    /// <summary>How long E stays high.</summary>
    public int EnableHighNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 450;

    /// <summary>How long E stays low.</summary>
    public int EnableLowNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 450;

    /// <summary>From setting RS, R/W and the selects until E rises.</summary>
    public int AddressSetupNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 140;

    /// <summary>From setting the data lines until E falls.</summary>
    public int DataSetupNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 200;

    /// <summary>From the fall of E until any other line changes.</summary>
    public int HoldNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 10;

    /// <summary>From the rise of E until the data lines are read.</summary>
    public int ReadDelayNanoseconds
    {
        get;
        init => field = Checked(value);
    } = 320;

    /// <summary>How long a chip is left alone after each cycle, unless its busy flag is polled. 20 µs by default.</summary>
    public TimeSpan BusyTime
    {
        get;
        init => field = Checked(value, MaxBusyMilliseconds);
    } = TimeSpan.FromMicroseconds(20);

    /// <summary>How long the busy flag is polled before a <see cref="TimeoutException"/>. 100 ms by default.</summary>
    public TimeSpan BusyTimeout
    {
        get;
        init => field = Checked(value, MaxWaitMilliseconds);
    } = TimeSpan.FromMilliseconds(100);

    /// <summary>How long the reset line is held low. 1 µs by default.</summary>
    public TimeSpan ResetPulse
    {
        get;
        init => field = Checked(value, MaxWaitMilliseconds);
    } = TimeSpan.FromMicroseconds(1);

    /// <summary>The wait after a reset. 50 ms by default, because the status clears too early when the line rises slowly.</summary>
    public TimeSpan ResetRecovery
    {
        get;
        init => field = Checked(value, MaxWaitMilliseconds);
    } = TimeSpan.FromMilliseconds(50);

    private static int Checked(int nanoseconds, [CallerMemberName] string name = "")
    {
        if (nanoseconds is < 0 or > MaxNanoseconds)
        {
            throw new ArgumentOutOfRangeException(name, nanoseconds, "Give a time from 0 to 1,000,000 ns.");
        }

        return nanoseconds;
    }

    private static TimeSpan Checked(TimeSpan time, int maxMilliseconds, [CallerMemberName] string name = "")
    {
        if (time < TimeSpan.Zero || time.TotalMilliseconds > maxMilliseconds)
        {
            throw new ArgumentOutOfRangeException(name, time, $"Give a time from 0 to {maxMilliseconds} ms.");
        }

        return time;
    }
}
