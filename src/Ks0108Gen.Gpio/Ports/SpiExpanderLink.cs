using System.Buffers.Binary;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

/// <summary>An MCP23S17.</summary>
internal sealed class SpiExpanderLink(SpiDevice device, int address) : IExpanderLink
{
    private const byte FirstOpcode = 0x40;

    // IOCON's HAEN bit. Until it is set, the chip ignores its address pins and answers to the first address.
    private const byte UseAddressPins = 0x08;

    private readonly byte _opcode = address is >= 0x20 and <= 0x27
        ? (byte)(address << 1)
        : throw new ArgumentOutOfRangeException(
            nameof(address),
            address,
            "Give an address from 0x20 to 0x27: 0x20 plus the levels of A2, A1 and A0."
        );

    public int HeaderLength => 2;

    // The default size of spidev's buffer.
    public int MaxTransfer => 4096;

    public long ByteTime { get; } = SpiSettings.ByteTime(device, "an MCP23S17", maxFrequency: 10_000_000);

    public string Silence =>
        $"SPI bus {device.ConnectionSettings.BusId} does not work. Check that SPI is enabled, and that this user may open it.";

    public void AlternatePorts()
    {
        if (_opcode != FirstOpcode)
        {
            Configure(FirstOpcode);
        }

        Configure(_opcode);
    }

    public void Write(byte register, Span<byte> transaction)
    {
        transaction[0] = _opcode;
        transaction[1] = register;
        device.Write(transaction);
    }

    public ushort ReadPair(byte register)
    {
        Span<byte> reply = stackalloc byte[4];
        device.TransferFullDuplex([(byte)(_opcode | 1), register, 0, 0], reply);
        return BinaryPrimitives.ReadUInt16LittleEndian(reply[2..]);
    }

    public void Dispose() => device.Dispose();

    private void Configure(byte opcode)
    {
        device.Write([opcode, IExpanderLink.BankedConfiguration, 0]);
        device.Write([opcode, IExpanderLink.Configuration, IExpanderLink.Alternate | UseAddressPins]);
    }
}
