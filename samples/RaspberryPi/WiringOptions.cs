using System.CommandLine;
using System.Device.I2c;
using System.Device.Spi;
using Ks0108Gen.Gpio;

namespace RaspberryPi;

/// <summary>The options that say how the module is wired, and the bus that they describe.</summary>
internal sealed class WiringOptions
{
    private readonly Option<string> _module = new("--module")
    {
        Description = $"One of {string.Join(", ", LcdModule.Presets)}.",
        DefaultValueFactory = _ => LcdModule.Mcg12864A1.Name,
    };

    private readonly Option<Adapter> _adapter = new("--adapter")
    {
        Description = "What the module is connected to: pins, I²C bus 1 at 0x20, or SPI 0.0.",
    };
    private readonly Option<string> _pins = new("--pins")
    {
        Description = $"The wiring, if not the adapter's usual one. For GPIO that is \"{PinLayout.RaspberryPi}\".",
    };
    private readonly Option<string> _chip = new("--chip")
    {
        Description = "The GPIO chip, if not the Pi's header: its label, or a file such as gpiochip4.",
    };
    private readonly Option<bool> _swap = new("--swap")
    {
        Description = "The module shows its halves the wrong way round.",
    };
    private readonly Option<bool> _read = new("--read")
    {
        Description = "Use R/W. The module then drives 5 V, so the Pi needs a level shifter.",
    };

    private enum Adapter
    {
        Gpio,
        Mcp23017,
        Mcp23S17,
        ShiftRegisters,
    }

    public void AddTo(Command command)
    {
        Option[] options = [_module, _adapter, _pins, _chip, _swap, _read];
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }

    public LcdBus Open(ParseResult options)
    {
        LcdModule module = LcdModule.FromName(options.GetRequiredValue(_module));
        if (options.GetValue(_swap))
        {
            module = module.With(selects: module.Selects.Swap());
        }

        Adapter adapter = options.GetValue(_adapter);
        string? layout = options.GetValue(_pins);
        PinLayout pins = layout is null ? UsualPins(adapter) : PinLayout.Parse(layout);
        string? chip = options.GetValue(_chip);
        if (chip is not null)
        {
            pins = pins.OnChip(chip);
        }

        return (adapter, options.GetValue(_read)) switch
        {
            (Adapter.Gpio, false) => LcdBus.CreateGpio(module, pins),
            (Adapter.Gpio, true) => LcdBus.CreateReadableGpio(module, pins),
            (Adapter.Mcp23017, false) => LcdBus.CreateMcp23017(module, pins, OpenI2c()),
            (Adapter.Mcp23017, true) => LcdBus.CreateReadableMcp23017(module, pins, OpenI2c()),
            (Adapter.Mcp23S17, false) => LcdBus.CreateMcp23S17(module, pins, OpenSpi()),
            (Adapter.Mcp23S17, true) => LcdBus.CreateReadableMcp23S17(module, pins, OpenSpi()),
            (Adapter.ShiftRegisters, false) => LcdBus.CreateShiftRegisters(module, pins, OpenSpi()),
            _ => throw new ArgumentException("This adapter cannot read. Leave out --read."),
        };
    }

    private static PinLayout UsualPins(Adapter adapter) =>
        adapter switch
        {
            Adapter.Gpio => PinLayout.RaspberryPi,
            Adapter.ShiftRegisters => PinLayout.ShiftRegisters,
            _ => PinLayout.Mcp23x17EnableFirst,
        };

    private static I2cDevice OpenI2c()
    {
        RequireDevice("/dev/i2c-1", "I²C");
        return I2cDevice.Create(new I2cConnectionSettings(busId: 1, deviceAddress: 0x20));
    }

    private static SpiDevice OpenSpi()
    {
        RequireDevice("/dev/spidev0.0", "SPI");
        return SpiDevice.Create(new SpiConnectionSettings(busId: 0, chipSelectLine: 0) { ClockFrequency = 4_000_000 });
    }

    private static void RequireDevice(string path, string bus)
    {
        if (!File.Exists(path))
        {
            throw new IOException(
                $"This machine has no {path}. On a Raspberry Pi, enable {bus} with 'sudo raspi-config'."
            );
        }
    }
}
