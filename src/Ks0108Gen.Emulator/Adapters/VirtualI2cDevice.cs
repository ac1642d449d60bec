using System.Device.I2c;

namespace Ks0108Gen.Emulator;

/// <summary>A device on an I²C bus, which takes nine clocks a byte and an address byte for each direction of a transaction.</summary>
internal abstract class VirtualI2cDevice(Cable cable) : I2cDevice
{
    // The longest message that Linux's i2c-dev takes.
    private const int MaxMessage = 8192;

    private bool _isDisposed;

    public override I2cConnectionSettings ConnectionSettings { get; } = new(busId: 1, deviceAddress: 0x20);

    protected Cable Cable => cable;

    public override void Read(Span<byte> buffer) => WriteRead([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

    public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        cable.BeginTransfer(Math.Max(writeBuffer.Length, readBuffer.Length), MaxMessage);
        if (!writeBuffer.IsEmpty)
        {
            cable.ClockByte(9);
        }

        for (int i = 0; i < writeBuffer.Length; i++)
        {
            cable.ClockByte(9);
            Receive(i, writeBuffer[i]);
        }

        if (!readBuffer.IsEmpty)
        {
            cable.ClockByte(9);
        }

        for (int i = 0; i < readBuffer.Length; i++)
        {
            readBuffer[i] = Send(i);
            cable.ClockByte(9);
        }
    }

    protected abstract void Receive(int index, byte value);

    protected abstract byte Send(int index);

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }
}
