using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool;

/// <summary>How a module is connected. The same wiring opens on this machine's devices or on the emulator.</summary>
internal sealed class Wiring
{
    private const int UsualI2cHertz = 400_000;
    private const int UsualSpiHertz = 4_000_000;

    // The buses on a Raspberry Pi's header.
    private const int UsualI2cBus = 1;
    private const int UsualSpiBus = 0;

    public required LcdModule Module { get; init; }

    public required Adapter Adapter { get; init; }

    public required PinLayout Pins { get; init; }

    /// <summary>Whether R/W may be raised.</summary>
    public required bool Reads { get; init; }

    /// <summary>The number of the I²C or SPI bus; null for the usual one.</summary>
    public required int? Bus { get; init; }

    public required int SpiSelect { get; init; }

    /// <summary>An MCP23x17's address.</summary>
    public required int Address { get; init; }

    /// <summary>The I²C or SPI clock; null for the usual one.</summary>
    public required int? ClockFrequency { get; init; }

    private int I2cHertz => ClockFrequency ?? UsualI2cHertz;

    private int SpiHertz => ClockFrequency ?? UsualSpiHertz;

    /// <param name="emulated">The module to connect to; null for the real one.</param>
    public LcdBus Open(VirtualModule? emulated)
    {
        TimeProvider? clock = emulated?.Clock;
        switch (Adapter)
        {
            case Adapter.Gpio:
                GpioController? controller = emulated?.ConnectGpio(Pins.Wires);
                return Reads
                    ? LcdBus.CreateReadableGpio(Module, Pins, controller, clock: clock)
                    : LcdBus.CreateGpio(Module, Pins, controller, clock: clock);
            case Adapter.Mcp23017:
                I2cDevice i2c = emulated?.ConnectMcp23017(Pins.Wires, I2cHertz) ?? OpenI2c();
                return Reads
                    ? LcdBus.CreateReadableMcp23017(Module, Pins, i2c, I2cHertz, clock: clock)
                    : LcdBus.CreateMcp23017(Module, Pins, i2c, I2cHertz, clock: clock);
            case Adapter.Mcp23S17:
                SpiDevice spi = emulated?.ConnectMcp23S17(Pins.Wires, SpiHertz, Address) ?? OpenSpi();
                return Reads
                    ? LcdBus.CreateReadableMcp23S17(Module, Pins, spi, Address, clock: clock)
                    : LcdBus.CreateMcp23S17(Module, Pins, spi, Address, clock: clock);
            default:
                SpiDevice registers = emulated?.ConnectShiftRegisters(Pins.Wires, SpiHertz) ?? OpenSpi();
                return LcdBus.CreateShiftRegisters(Module, Pins, registers, clock: clock);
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
        int bus = Bus ?? UsualI2cBus;
        RequireDevice($"/dev/i2c-{bus}");
        return I2cDevice.Create(new I2cConnectionSettings(bus, Address));
    }

    private SpiDevice OpenSpi()
    {
        int bus = Bus ?? UsualSpiBus;
        RequireDevice($"/dev/spidev{bus}.{SpiSelect}");
        return SpiDevice.Create(new SpiConnectionSettings(bus, SpiSelect) { ClockFrequency = SpiHertz });
    }
}
