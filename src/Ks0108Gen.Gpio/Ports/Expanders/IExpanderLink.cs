namespace Ks0108Gen.Gpio;

/// <summary>The way to the registers of an MCP23x17.</summary>
internal interface IExpanderLink : IDisposable
{
    /// <summary>The bytes of a transaction that come before the first value.</summary>
    int HeaderLength { get; }

    int DefaultTransfer { get; }

    int LargestTransfer { get; }

    SerialClock Clock { get; }

    /// <summary>The pins that the datasheet does not allow as inputs.</summary>
    ushort OutputOnlyPins { get; }

    /// <summary>What to tell the user when the first transfer fails.</summary>
    string Silence { get; }

    /// <summary>Sets IOCON, whatever an earlier program left in it.</summary>
    void AlternatePorts();

    /// <summary>Fills in the header, for which the transaction begins with room, and sends it.</summary>
    void Write(byte register, Span<byte> transaction);

    /// <summary>Reads a register of port A, in the low byte, and its twin of port B.</summary>
    ushort ReadPair(byte register);
}
