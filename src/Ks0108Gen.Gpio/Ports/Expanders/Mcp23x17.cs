namespace Ks0108Gen.Gpio;

/// <summary>The registers of an MCP23017 or MCP23S17.</summary>
internal static class Mcp23x17
{
    public const int PortWidth = 8;

    // Port A's addresses while IOCON.BANK is clear, as after power-up. Port B's are one higher.
    public const byte Direction = 0x00;
    public const byte Polarity = 0x02;
    public const byte PullUp = 0x0C;
    public const byte Input = 0x12;
    public const byte Latch = 0x14;

    /// <summary>IOCON while BANK is clear. While it is set, no register has this address.</summary>
    public const byte Configuration = 0x0B;

    /// <summary>IOCON while BANK is set. While it is clear, this is GPINTENB.</summary>
    public const byte BankedConfiguration = 0x05;

    /// <summary>IOCON's BANK bit.</summary>
    public const byte Banked = 0x80;

    /// <summary>IOCON's SEQOP bit: the register pointer alternates between A and B instead of counting up.</summary>
    public const byte Alternate = 0x20;

    /// <summary>IOCON's HAEN bit: an MCP23S17 heeds its address pins.</summary>
    public const byte UseAddressPins = 0x08;

    /// <summary>The bit of IOCON that always reads 0.</summary>
    public const byte UnusedBit = 0x01;
}
