using System.Buffers.Binary;
using System.Device.I2c;

namespace Ks0108Gen.Gpio;

/// <summary>An MCP23017.</summary>
internal sealed class I2cExpanderLink(I2cDevice device, int clockFrequency) : IExpanderLink
{
    private const int MaxFrequency = 1_700_000;

    // Eight bits and the acknowledgement.
    private const int ClocksPerByte = 9;

    private const ushort Gpa7 = 1 << 7;
    private const ushort Gpb7 = 1 << 15;

    public int HeaderLength => 1;

    // At 100 kHz this already keeps other devices off the bus for 92 ms.
    public int DefaultTransfer => 1024;

    // The longest message that Linux's i2c-dev takes.
    public int LargestTransfer => 8192;

    public SerialClock Clock { get; } = new("an MCP23017", ClocksPerByte, MaxFrequency, clockFrequency);

    // Since revision D of the datasheet. As an input, such a pin can corrupt SDA if it changes while it is sent.
    public ushort OutputOnlyPins => Gpa7 | Gpb7;

    public string Silence =>
        $"No MCP23017 answers at address 0x{device.ConnectionSettings.DeviceAddress:X2} on I²C bus {device.ConnectionSettings.BusId}. Check its power, SDA, SCL and address pins, and that its RESET pin is high.";

    public void AlternatePorts()
    {
        // If the chip is not banked, the first write clears GPINTENB, which the bus does not use.
        device.Write([Mcp23x17.BankedConfiguration, 0]);
        device.Write([Mcp23x17.Configuration, Mcp23x17.Alternate]);
    }

    public void Write(byte register, Span<byte> transaction)
    {
        transaction[0] = register;
        device.Write(transaction);
    }

    public ushort ReadPair(byte register)
    {
        Span<byte> pair = stackalloc byte[sizeof(ushort)];
        device.WriteRead([register], pair);
        return BinaryPrimitives.ReadUInt16LittleEndian(pair);
    }

    public void Dispose() => device.Dispose();
}
