using System.Device.Gpio;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

internal static class SpiSettings
{
    private const int BitsPerByte = 8;

    /// <summary>The default size of spidev's buffer.</summary>
    public const int DefaultTransfer = 4096;

    /// <summary>The size to which that buffer is commonly raised.</summary>
    public const int LargestTransfer = 65_536;

    /// <summary>Refuses settings that the adapter cannot follow, and returns the clock that they state.</summary>
    public static SerialClock Check(SpiDevice device, string adapter, int maxFrequency)
    {
        SpiConnectionSettings settings = device.ConnectionSettings;
        if (settings.ClockFrequency <= 0 || settings.ClockFrequency > maxFrequency)
        {
            throw new ArgumentException(
                $"The SPI clock is {settings.ClockFrequency} Hz, which {adapter} cannot follow. Set ClockFrequency to {maxFrequency} or less.",
                nameof(device)
            );
        }

        bool samplesOnRisingEdge = settings.Mode is SpiMode.Mode0 or SpiMode.Mode3;
        bool sendsPlainBytes = settings.DataFlow == DataFlow.MsbFirst && settings.DataBitLength == BitsPerByte;
        if (!samplesOnRisingEdge || !sendsPlainBytes || settings.ChipSelectLineActiveState != PinValue.Low)
        {
            throw new ArgumentException(
                $"The SPI settings do not suit {adapter}. Use mode 0 or 3, eight bits, the most significant first, and an active-low select.",
                nameof(device)
            );
        }

        // A device on no numbered bus, such as SoftwareSpi, may have a select that its settings do not show.
        if (settings.ChipSelectLine < 0 && settings.BusId >= 0)
        {
            throw new ArgumentException(
                $"The SPI device has no chip select line, and {adapter} takes nothing without one. Name the line, as in new SpiConnectionSettings({settings.BusId}, chipSelectLine: 0).",
                nameof(device)
            );
        }

        return new SerialClock(adapter, BitsPerByte, maxFrequency, settings.ClockFrequency);
    }
}
