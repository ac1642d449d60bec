using System.Buffers.Binary;
using System.Device.I2c;

namespace Ks0108Gen.Gpio;

/// <summary>An MCP23017.</summary>
internal sealed class I2cExpanderLink(I2cDevice device, int clockFrequency) : IExpanderLink
{
    public int HeaderLength => 1;

    // Linux allows 8,192, but at 100 kHz this already keeps other devices off the bus for 92 ms.
    public int MaxTransfer => 1024;

    // Eight bits and the acknowledgement.
    public long ByteTime { get; } =
        clockFrequency is > 0 and <= 1_700_000
            ? 9_000_000_000 / clockFrequency
            : throw new ArgumentOutOfRangeException(
                nameof(clockFrequency),
                clockFrequency,
                "Give the I²C clock in hertz. An MCP23017 follows up to 1,700,000."
            );

    public string Silence =>
        $"No MCP23017 answers at address 0x{device.ConnectionSettings.DeviceAddress:X2} on I²C bus {device.ConnectionSettings.BusId}. Check its power, SDA, SCL and address pins, and that its RESET pin is high.";

    public void AlternatePorts()
    {
        device.Write([IExpanderLink.BankedConfiguration, 0]);
        device.Write([IExpanderLink.Configuration, IExpanderLink.Alternate]);
    }

    public void Write(byte register, Span<byte> transaction)
    {
        transaction[0] = register;
        device.Write(transaction);
    }

    public ushort ReadPair(byte register)
    {
        Span<byte> pair = stackalloc byte[2];
        device.WriteRead([register], pair);
        return BinaryPrimitives.ReadUInt16LittleEndian(pair);
    }

    public void Dispose() => device.Dispose();
}
