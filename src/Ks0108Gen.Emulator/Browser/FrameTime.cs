namespace Ks0108Gen.Emulator;

/// <summary>
/// How long a frame takes on a real bus, in milliseconds, for a host that is infinitely fast. It is a range, because it
/// depends on the order of the cycles as well as on their number.
/// </summary>
internal readonly record struct FrameTime(double Least, double Most)
{
    /// <summary>A write-only bus waits this long before a chip's next cycle.</summary>
    private const double BusyMicroseconds = 20;
    private const double EnablePulseMicroseconds = 0.5;

    /// <summary>Nine bits at 400 kHz.</summary>
    private const double I2cByteMicroseconds = 22.5;

    /// <summary>Cycles to different chips overlap, since each chip is busy on its own.</summary>
    public static FrameTime OnGpio(long cycles, int chipCount) =>
        FromMicroseconds(cycles * BusyMicroseconds / chipCount, cycles * (BusyMicroseconds + EnablePulseMicroseconds));

    /// <summary>An MCP23017 takes four bytes for a cycle, and two more if RS or a select changes before it.</summary>
    public static FrameTime OnI2c(long cycles)
    {
        const int LeastBytesPerCycle = 4;
        const int MostBytesPerCycle = 6;
        const int TransactionBytes = 4;
        long mostBytes = (cycles * MostBytesPerCycle) + TransactionBytes;
        return FromMicroseconds(cycles * LeastBytesPerCycle * I2cByteMicroseconds, mostBytes * I2cByteMicroseconds);
    }

    /// <summary>Rounds outwards, to tenths of a millisecond.</summary>
    private static FrameTime FromMicroseconds(double least, double most) =>
        new(Math.Floor(least / 100) / 10, Math.Ceiling(most / 100) / 10);
}
