using System.Device.I2c;

namespace Ks0108Gen.Emulator;

/// <summary>A device on an I²C bus, which takes nine clocks a byte and an address byte for each direction of a transaction.</summary>
internal abstract class VirtualI2cDevice(Cable cable) : I2cDevice
{
    // The longest message that Linux's i2c-dev takes.
    private const int MaxMessage = 8192;

    // Eight bits and the acknowledgement.
    private const int ClocksPerByte = 9;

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
            cable.ClockByte(ClocksPerByte);
        }

        for (int i = 0; i < writeBuffer.Length; i++)
        {
            cable.ClockByte(ClocksPerByte);
            Receive(i, writeBuffer[i]);
        }

        if (!readBuffer.IsEmpty)
        {
            cable.ClockByte(ClocksPerByte);
        }

        for (int i = 0; i < readBuffer.Length; i++)
        {
            readBuffer[i] = Send(i);
            cable.ClockByte(ClocksPerByte);
            Sent();
        }
    }

    protected abstract void Receive(int index, byte value);

    protected abstract byte Send(int index);

    /// <summary>The byte that <see cref="Send"/> returned has left the device.</summary>
    protected virtual void Sent() { }

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }
}
