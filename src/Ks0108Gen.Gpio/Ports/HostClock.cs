namespace Ks0108Gen.Gpio;

/// <summary>Nanoseconds on a <see cref="TimeProvider"/>, and waits far shorter than the scheduler's.</summary>
internal sealed class HostClock
{
    private const double NanosecondsPerSecond = 1e9;

    // A wait shorter than this many nanoseconds spins, since a sleep may overrun by about half as much.
    private const long SleepMargin = 2_000_000;
    private const int MostEqualReadings = 50_000_000;

    private readonly TimeProvider _time;
    private readonly long _start;
    private readonly double _tick;

    public HostClock(TimeProvider? time)
    {
        _time = time ?? TimeProvider.System;
        _start = _time.GetTimestamp();
        _tick = NanosecondsPerSecond / _time.TimestampFrequency;
    }

    /// <summary>A time no earlier than the present: a reading may be up to one tick old.</summary>
    public long Now => Reading + (long)Math.Ceiling(_tick);

    private long Reading => (long)((_time.GetTimestamp() - _start) * _tick);

    public static long Nanoseconds(TimeSpan time) => time.Ticks * TimeSpan.NanosecondsPerTick;

    public void WaitUntil(long time)
    {
        long first = Reading;
        if (time - first > SleepMargin && _time == TimeProvider.System)
        {
            long sleep = time - first - (SleepMargin / 2);
            Thread.Sleep(TimeSpan.FromTicks(sleep / TimeSpan.NanosecondsPerTick));
        }

        int equalReadings = 0;
        for (long now = first; now < time; now = Reading)
        {
            if (now == first)
            {
                equalReadings++;
            }

            if (equalReadings > MostEqualReadings)
            {
                throw new InvalidOperationException(
                    "The bus's clock stands still, so a wait would never end. Give a clock that advances as it is read, such as the emulator's VirtualClock."
                );
            }
        }
    }
}
