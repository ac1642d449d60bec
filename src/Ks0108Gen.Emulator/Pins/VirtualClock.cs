namespace Ks0108Gen.Emulator;

/// <summary>
/// The time of a <see cref="VirtualModule"/> and of the host that drives it. It moves only when it is read, when a pin or
/// an adapter is used, or by <see cref="Advance"/>, so a run is the same every time. Timers made from it are not virtual.
/// </summary>
public sealed class VirtualClock : TimeProvider
{
    // A reading moves the clock by this share of the wait so far, up to the longest step.
    private const int StepDivisor = 64;
    private const int LongestStep = 10_000;

    private readonly long _latency;
    private readonly long _jitter;
    private readonly Random _random;
    private long _waited;

    /// <summary>Makes a clock; by default, that of an infinitely fast host.</summary>
    /// <param name="latency">The time that the host takes for each pin operation or transfer.</param>
    /// <param name="jitter">The most that is added to each at random.</param>
    /// <param name="seed">Chooses the jitter.</param>
    public VirtualClock(TimeSpan latency = default, TimeSpan jitter = default, int seed = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(latency, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfLessThan(jitter, TimeSpan.Zero);
        _latency = ToNanoseconds(latency);
        _jitter = ToNanoseconds(jitter);
        _random = new Random(seed);
    }

    /// <summary>The time since the clock was made. Looking at it does not move it.</summary>
    public long Nanoseconds { get; private set; }

    /// <summary>A timestamp counts nanoseconds.</summary>
    public override long TimestampFrequency => 1_000_000_000;

    /// <summary>Lets time pass.</summary>
    public void Advance(long nanoseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nanoseconds);
        Nanoseconds += nanoseconds;
        _waited = 0;
    }

    /// <summary>Moves the clock on, so that a loop that waits for it ends, and returns it.</summary>
    public override long GetTimestamp()
    {
        // Steps grow with the wait: a long one takes few readings, and none overshoots by more than 1 ns and 1 in 64.
        long step = 1 + Math.Min(_waited / StepDivisor, LongestStep);
        _waited += step;
        Nanoseconds += step;
        return Nanoseconds;
    }

    /// <summary>The time since the clock was made, counted from 1970. Reading it moves the clock on.</summary>
    public override DateTimeOffset GetUtcNow() =>
        DateTimeOffset.UnixEpoch.AddTicks(GetTimestamp() / TimeSpan.NanosecondsPerTick);

    internal static long ToNanoseconds(TimeSpan time) => checked(time.Ticks * TimeSpan.NanosecondsPerTick);

    /// <summary>Lets the time pass that the host takes for one operation.</summary>
    internal void Operate()
    {
        long jitter = _jitter == 0 ? 0 : _random.NextInt64(_jitter + 1);
        Advance(_latency + jitter);
    }
}
