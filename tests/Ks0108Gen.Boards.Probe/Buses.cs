using System.Device.Gpio;
using System.Device.Gpio.Drivers;
using System.Device.I2c;
using System.Device.Spi;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Boards.Probe;

/// <summary>The ways to the panels of the test board.</summary>
internal static class Buses
{
    /// <summary>The number of the header when the board poses as a Raspberry Pi 5.</summary>
    private const int HeaderChip = 2;

    private static LcdModule Module => LcdModule.Mcg12864A1;

    /// <param name="name">Which bus.</param>
    /// <param name="pins">For GPIO: a whole layout, or entries to add to the usual one.</param>
    public static LcdBus Open(string name, string pins = "")
    {
        string layout = pins.Contains("DB=", StringComparison.Ordinal) ? pins : $"{PinLayout.RaspberryPi} {pins}";
        string readable = layout.Contains("RW=", StringComparison.Ordinal) ? layout : $"{layout} RW=24";
        return name switch
        {
            "gpio" => LcdBus.CreateGpio(Module, PinLayout.Parse(layout)),
            "gpio-read" => LcdBus.CreateReadableGpio(Module, PinLayout.Parse(readable)),
            "libgpiod" => LcdBus.CreateGpio(Module, PinLayout.Parse(layout), OpenLibgpiod()),
            "595" => LcdBus.CreateShiftRegisters(Module, PinLayout.ShiftRegisters, Spi(select: 0)),
            "595-unselected" => LcdBus.CreateShiftRegisters(Module, PinLayout.ShiftRegisters, SpiDevice.Create(new(0))),
            "mcp23s17" => LcdBus.CreateReadableMcp23S17(Module, PinLayout.Mcp23x17EnableFirst, Spi(select: 1)),
            "mcp23017" => LcdBus.CreateReadableMcp23017(Module, PinLayout.Mcp23017Readable, I2c(0x20)),
            "mcp23017-absent" => LcdBus.CreateMcp23017(Module, PinLayout.Mcp23017Readable, I2c(0x21)),
            _ => throw new ArgumentOutOfRangeException(nameof(name), name, "There is no such bus."),
        };
    }

    public static GpioController OpenLibgpiod() => new(new LibGpiodDriver(HeaderChip));

    private static SpiDevice Spi(int select) => SpiDevice.Create(new(0, select) { ClockFrequency = 4_000_000 });

    private static I2cDevice I2c(int address) => I2cDevice.Create(new(1, address));
}
