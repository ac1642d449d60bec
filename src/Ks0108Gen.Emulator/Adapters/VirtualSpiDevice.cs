using System.Device.Spi;

namespace Ks0108Gen.Emulator;

/// <summary>A device on an SPI bus, selected for the length of each transfer.</summary>
internal abstract class VirtualSpiDevice(Cable cable) : SpiDevice
{
    // The default size of spidev's buffer.
    private const int MaxTransfer = 4096;

    private const int ClocksPerByte = 8;
    private const int NoChipSelect = -1;

    private bool _isDisposed;

    public override SpiConnectionSettings ConnectionSettings =>
        new(busId: 0, chipSelectLine: cable.Link.HasChipSelect ? 0 : NoChipSelect)
        {
            ClockFrequency = cable.Link.StatedClockFrequency ?? cable.ClockFrequency,
        };

    protected Cable Cable => cable;

    public override void Read(Span<byte> buffer) => Transfer([], buffer);

    public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, []);

    public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(readBuffer.Length, writeBuffer.Length);
        Transfer(writeBuffer, readBuffer);
    }

    protected virtual byte Send(int index) => 0;

    protected abstract void Receive(int index, byte value);

    protected virtual void Deselect() { }

    protected override void Dispose(bool disposing)
    {
        _isDisposed = true;
        base.Dispose(disposing);
    }

    private void Transfer(ReadOnlySpan<byte> written, Span<byte> read)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        int length = Math.Max(written.Length, read.Length);
        cable.BeginTransfer(length, MaxTransfer);
        bool isSelected = cable.Link.HasChipSelect;
        for (int i = 0; i < length; i++)
        {
            byte reply = isSelected ? Send(i) : (byte)0;
            cable.ClockByte(ClocksPerByte);
            if (isSelected)
            {
                Receive(i, written.IsEmpty ? (byte)0 : written[i]);
            }

            if (!read.IsEmpty)
            {
                read[i] = reply;
            }
        }

        if (isSelected)
        {
            Deselect();
        }
    }
}
