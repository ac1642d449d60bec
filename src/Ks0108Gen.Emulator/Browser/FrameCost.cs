namespace Ks0108Gen.Emulator;

/// <summary>
/// Estimates how long a frame takes on a real bus. The rates are those of the pin-level emulator, for a host that is
/// infinitely fast.
/// </summary>
internal static class FrameCost
{
    /// <summary>A write-only bus waits 20 µs for the chip after each cycle.</summary>
    private const double GpioMicrosecondsPerCycle = 20.2;

    /// <summary>An MCP23017 at 400 kHz takes four bytes of nine bits for a cycle, and more where RS or a select changes.</summary>
    private const double I2cMicrosecondsPerCycle = 92;

    public static double GpioMilliseconds(long cycles) => cycles * GpioMicrosecondsPerCycle / 1000;

    public static double I2cMilliseconds(long cycles) => cycles * I2cMicrosecondsPerCycle / 1000;
}
