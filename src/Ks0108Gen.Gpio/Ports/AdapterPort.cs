namespace Ks0108Gen.Gpio;

/// <summary>A port on an I²C or SPI bus, whose pace depends on that bus's clock.</summary>
internal abstract class AdapterPort(PinLayout pins, TimeProvider? time) : Port(pins, time)
{
    /// <summary>An MCP23S17's opcode, a register and a byte for each port.</summary>
    public const int SmallestTransfer = 4;

    /// <summary>The clock in hertz. Setting a clock that the adapter cannot follow throws.</summary>
    public abstract int ClockFrequency { get; set; }

    /// <summary>The most bytes in a transfer. It is set only when nothing is waiting to be sent.</summary>
    public abstract int MaxTransfer { get; set; }

    /// <summary>The highest value that <see cref="MaxTransfer"/> may have.</summary>
    public abstract int LargestTransfer { get; }
}
