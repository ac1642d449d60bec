using System.Device.Gpio;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

internal static class SpiSettings
{
    /// <summary>Refuses settings that the adapter cannot follow, and returns the least nanoseconds that a byte takes.</summary>
    public static long ByteTime(SpiDevice device, string adapter, int maxFrequency)
    {
        SpiConnectionSettings settings = device.ConnectionSettings;
        if (settings.ClockFrequency <= 0 || settings.ClockFrequency > maxFrequency)
        {
            throw new ArgumentException(
                $"The SPI clock is {settings.ClockFrequency} Hz, which {adapter} cannot follow. Set ClockFrequency to {maxFrequency} or less.",
                nameof(device)
            );
        }

        if (
            settings.Mode is not (SpiMode.Mode0 or SpiMode.Mode3)
            || settings.DataFlow != DataFlow.MsbFirst
            || settings.DataBitLength != 8
            || settings.ChipSelectLineActiveState != PinValue.Low
        )
        {
            throw new ArgumentException(
                $"The SPI settings do not suit {adapter}. Use mode 0 or 3, eight bits, the most significant first, and an active-low select.",
                nameof(device)
            );
        }

        return 8_000_000_000 / settings.ClockFrequency;
    }
}
