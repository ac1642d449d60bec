using System.Device.I2c;
using System.Device.Spi;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool;

/// <summary>How a module is connected. The same wiring opens on this machine's devices or on the emulator.</summary>
/// <param name="Module">The module.</param>
/// <param name="Adapter">What it hangs on.</param>
/// <param name="Pins">Where its wires go.</param>
/// <param name="Reads">Whether R/W may be raised.</param>
/// <param name="Bus">The number of the I²C or SPI bus; null for a Raspberry Pi's usual one.</param>
/// <param name="SpiSelect">The SPI select line.</param>
/// <param name="Address">An MCP23x17's address.</param>
internal sealed record Wiring(
    LcdModule Module,
    Adapter Adapter,
    PinLayout Pins,
    bool Reads,
    int? Bus,
    int SpiSelect,
    int Address
)
{
    private const int SpiHertz = 4_000_000;

    /// <param name="emulated">The module to connect to; null for the real one.</param>
    public LcdBus Open(VirtualModule? emulated)
    {
        TimeProvider? clock = emulated?.Clock;
        switch (Adapter)
        {
            case Adapter.Gpio:
                var controller = emulated?.ConnectGpio(Pins.Wires);
                return Reads
                    ? LcdBus.CreateReadableGpio(Module, Pins, controller, clock: clock)
                    : LcdBus.CreateGpio(Module, Pins, controller, clock: clock);
            case Adapter.Mcp23017:
                I2cDevice i2c = emulated?.ConnectMcp23017(Pins.Wires) ?? OpenI2c();
                return Reads
                    ? LcdBus.CreateReadableMcp23017(Module, Pins, i2c, clock: clock)
                    : LcdBus.CreateMcp23017(Module, Pins, i2c, clock: clock);
            case Adapter.Mcp23S17:
                SpiDevice spi = emulated?.ConnectMcp23S17(Pins.Wires, SpiHertz, Address) ?? OpenSpi();
                return Reads
                    ? LcdBus.CreateReadableMcp23S17(Module, Pins, spi, Address, clock: clock)
                    : LcdBus.CreateMcp23S17(Module, Pins, spi, Address, clock: clock);
            default:
                return Reads
                    ? throw new UsageException("Shift registers cannot read. Leave out --read.")
                    : LcdBus.CreateShiftRegisters(
                        Module,
                        Pins,
                        emulated?.ConnectShiftRegisters(Pins.Wires, SpiHertz) ?? OpenSpi(),
                        clock: clock
                    );
        }
    }

    private static void RequireDevice(string path)
    {
        if (OperatingSystem.IsLinux() && !File.Exists(path))
        {
            throw new IOException(
                $"This machine has no {path}. Enable the bus (on a Raspberry Pi, with 'sudo raspi-config'), name another with --bus, or try --emulator."
            );
        }
    }

    private I2cDevice OpenI2c()
    {
        RequireDevice($"/dev/i2c-{Bus ?? 1}");
        return I2cDevice.Create(new I2cConnectionSettings(Bus ?? 1, Address));
    }

    private SpiDevice OpenSpi()
    {
        RequireDevice($"/dev/spidev{Bus ?? 0}.{SpiSelect}");
        return SpiDevice.Create(new SpiConnectionSettings(Bus ?? 0, SpiSelect) { ClockFrequency = SpiHertz });
    }
}
