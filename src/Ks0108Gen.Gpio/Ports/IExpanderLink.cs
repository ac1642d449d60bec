namespace Ks0108Gen.Gpio;

/// <summary>The way to the registers of an MCP23x17.</summary>
internal interface IExpanderLink : IDisposable
{
    /// <summary>IOCON, at its address after power-up.</summary>
    const byte Configuration = 0x0A;

    /// <summary>IOCON if an earlier program set its BANK bit; otherwise GPINTENB, which is harmless to clear.</summary>
    const byte BankedConfiguration = 0x05;

    /// <summary>IOCON's SEQOP bit: the register pointer alternates between A and B instead of counting up.</summary>
    const byte Alternate = 0x20;

    /// <summary>The bytes of a transaction that come before the first value.</summary>
    int HeaderLength { get; }

    int MaxTransfer { get; }

    /// <summary>The least nanoseconds that a byte takes.</summary>
    long ByteTime { get; }

    /// <summary>What to tell the user when the first transfer fails.</summary>
    string Silence { get; }

    /// <summary>Sets IOCON, whatever an earlier program left in it.</summary>
    void AlternatePorts();

    /// <summary>Fills in the header, for which the transaction begins with room, and sends it.</summary>
    void Write(byte register, Span<byte> transaction);

    /// <summary>Reads a register of port A, in the low byte, and its twin of port B.</summary>
    ushort ReadPair(byte register);
}
