namespace Ks0108Gen.Gpio;

/// <summary>
/// Puts <see cref="Signals"/> on the module's pins. Times are nanoseconds on the port's own scale,
/// on which no interval is longer than it was on the wires.
/// </summary>
internal abstract class Port(PinLayout pins, TimeProvider? time) : IDisposable
{
    public PinLayout Pins => pins;

    public virtual long Now => Clock.Now;

    /// <summary>Whether data should change in the same step as E rises, because every step costs a transfer.</summary>
    public virtual bool DataRidesWithEnable => false;

    /// <summary>Whether a read is harmed by a data line that changes during it, as the busy flag does when it clears.</summary>
    public virtual bool NeedsSteadyData => false;

    /// <summary>The Linux chip that the port drives directly, if it does.</summary>
    public virtual GpioChip? Chip => null;

    /// <summary>What may go wrong when this wiring reads, and how to avoid it.</summary>
    public virtual string? ReadWarning => null;

    public HostClock Clock { get; } = new(time);

    /// <summary>Whether changing the selects for every cycle can cost less than waiting out this busy time.</summary>
    public virtual bool GainsByAlternating(long busyTime) => true;

    /// <summary>Makes every wired pin an output at these levels.</summary>
    public abstract void Open(uint levels);

    /// <summary>Changes levels, none of them before the time given, and returns the time by which all have changed.</summary>
    public abstract long Set(uint levels, long notBefore);

    /// <summary>After a failure, drops what has been gathered and not sent, and steadies the data lines.</summary>
    public virtual void Abandon() { }

    /// <summary>
    /// After a failure, forgets what is cached, and lowers E without moving another line:
    /// if E was left high, that ends a whole cycle instead of latching a mixture of two.
    /// </summary>
    /// <param name="levels">The levels last asked for, with E low.</param>
    public abstract void LowerEnable(uint levels);

    /// <summary>Sends what has been gathered.</summary>
    public virtual void Flush() { }

    /// <summary>Leaves the lines as they are for a time that may be long.</summary>
    public void Pause(long nanoseconds)
    {
        Flush();
        Clock.WaitUntil(Clock.Now + nanoseconds);
    }

    /// <summary>Makes the data pins outputs, whose levels are unknown until the next <see cref="Set"/>.</summary>
    public virtual void DriveData() { }

    public virtual void ReleaseData(long notBefore) => throw new NotSupportedException();

    public virtual byte ReadData(long notBefore) => throw new NotSupportedException();

    public abstract void Dispose();
}
