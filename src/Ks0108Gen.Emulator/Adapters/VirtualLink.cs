namespace Ks0108Gen.Emulator;

/// <summary>The host's end of an I²C or SPI bus, and what else is on it. The default is Linux's, with the adapter alone.</summary>
public sealed class VirtualLink
{
    /// <summary>The most bytes in a transfer; a longer one fails. If null, Linux's 8,192 on I²C and 4,096 on SPI.</summary>
    public int? MaxTransfer { get; init; }

    /// <summary>The SPI clock that the device's settings state, if it is not the true one. An FT232H states 8 MHz and runs at 10.</summary>
    public int? StatedClockFrequency { get; init; }

    /// <summary>False models SPI settings with no select line: bytes are clocked out, but the adapter never takes them.</summary>
    public bool HasChipSelect { get; init; } = true;

    /// <summary>The addresses of other MCP23S17 on the same select line. They are wired to nothing, and reached through the same device.</summary>
    public IReadOnlyList<int> Mcp23S17Neighbours { get; init; } = [];
}
