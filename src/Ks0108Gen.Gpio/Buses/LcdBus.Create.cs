using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

public partial class LcdBus
{
    /// <summary>Opens a write-only bus on GPIO pins, and pulses the reset pin if there is one.</summary>
    /// <param name="module">The module, such as <see cref="LcdModule.Tm12864D1"/>.</param>
    /// <param name="pins">The wiring.</param>
    /// <param name="controller">If null, the bus drives Linux's GPIO character device itself: the board's header, or the chip that <see cref="PinLayout.OnChip"/> names.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of the controller that was given.</param>
    /// <param name="clock">The system's if null; the emulator's in a test.</param>
    /// <exception cref="ArgumentException">The pins do not fit the module or the chip, or there is no chip of that name.</exception>
    /// <exception cref="PlatformNotSupportedException">The machine has no GPIO that this user can use, or it is not known which chip is meant.</exception>
    /// <exception cref="IOException">Another program or an overlay holds a pin.</exception>
    public static LcdBus CreateGpio(
        LcdModule module,
        PinLayout pins,
        GpioController? controller = null,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: false);
        return new(module, OnGpio(pins, controller, shouldDispose, clock));
    }

    /// <summary>Opens a bus on GPIO pins that polls the busy flag and reads. A 3.3 V host needs a level shifter.</summary>
    /// <inheritdoc cref="CreateGpio"/>
    public static ReadableLcdBus CreateReadableGpio(
        LcdModule module,
        PinLayout pins,
        GpioController? controller = null,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: true);
        return new(module, OnGpio(pins, controller, shouldDispose, clock)) { PollBusyFlag = true };
    }

    /// <summary>Opens a write-only bus through an MCP23017, and pulses the reset pin if there is one.</summary>
    /// <param name="module">The module, such as <see cref="LcdModule.Tm12864D1"/>.</param>
    /// <param name="pins">The wiring, such as <see cref="PinLayout.Mcp23x17EnableFirst"/>.</param>
    /// <param name="device">The expander.</param>
    /// <param name="clockFrequency">The I²C clock in hertz, or any higher figure. The stream is paced by it, and the device cannot tell it.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of the device.</param>
    /// <param name="clock">The system's if null; the emulator's in a test.</param>
    /// <exception cref="ArgumentException">The pins do not fit the module or the expander.</exception>
    /// <exception cref="IOException">The expander does not answer.</exception>
    public static LcdBus CreateMcp23017(
        LcdModule module,
        PinLayout pins,
        I2cDevice device,
        int clockFrequency = 400_000,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: false);
        return new(module, OnI2c(pins, device, clockFrequency, shouldDispose, clock));
    }

    /// <summary>
    /// Opens a bus through an MCP23017 that also reads. The expander must run on the module's 5 V.
    /// Keep the data lines off GPA7 and GPB7, as <see cref="PinLayout.Mcp23017Readable"/> does: as inputs they can corrupt the I²C bus.
    /// </summary>
    /// <inheritdoc cref="CreateMcp23017"/>
    public static ReadableLcdBus CreateReadableMcp23017(
        LcdModule module,
        PinLayout pins,
        I2cDevice device,
        int clockFrequency = 400_000,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: true);
        return new(module, OnI2c(pins, device, clockFrequency, shouldDispose, clock));
    }

    /// <summary>Opens a write-only bus through an MCP23S17, and pulses the reset pin if there is one.</summary>
    /// <param name="module">The module, such as <see cref="LcdModule.Tm12864D1"/>.</param>
    /// <param name="pins">The wiring, such as <see cref="PinLayout.Mcp23x17EnableFirst"/>.</param>
    /// <param name="device">The expander, at up to 10 MHz.</param>
    /// <param name="address">0x20 plus the levels of its pins A2, A1 and A0.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of the device.</param>
    /// <param name="clock">The system's if null; the emulator's in a test.</param>
    /// <exception cref="ArgumentException">The pins do not fit the module or the expander, or the SPI settings do not suit it.</exception>
    public static LcdBus CreateMcp23S17(
        LcdModule module,
        PinLayout pins,
        SpiDevice device,
        int address = 0x20,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: false);
        return new(module, OnSpi(pins, device, address, reads: false, shouldDispose, clock));
    }

    /// <summary>Opens a bus through an MCP23S17 that also reads. The expander must run on the module's 5 V, so its SO pin needs a level shifter.</summary>
    /// <inheritdoc cref="CreateMcp23S17"/>
    public static ReadableLcdBus CreateReadableMcp23S17(
        LcdModule module,
        PinLayout pins,
        SpiDevice device,
        int address = 0x20,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: true);
        return new(module, OnSpi(pins, device, address, reads: true, shouldDispose, clock));
    }

    /// <summary>Opens a write-only bus through two chained 74HC595 whose latch clocks are on the SPI select.</summary>
    /// <param name="module">The module, such as <see cref="LcdModule.Tm12864D1"/>.</param>
    /// <param name="pins">The wiring, such as <see cref="PinLayout.ShiftRegisters"/>.</param>
    /// <param name="device">The registers. The first is the one on MOSI.</param>
    /// <param name="shouldDispose">Whether disposing of the bus disposes of the device.</param>
    /// <param name="clock">The system's if null; the emulator's in a test.</param>
    /// <exception cref="ArgumentException">The pins do not fit the module or the registers, or the SPI settings do not suit them.</exception>
    public static LcdBus CreateShiftRegisters(
        LcdModule module,
        PinLayout pins,
        SpiDevice device,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
    {
        RequireFit(module, pins, reads: false);
        ArgumentNullException.ThrowIfNull(device);
        return new(module, new ShiftRegisterPort(device, shouldDispose, pins, clock));
    }

    private static Port OnGpio(PinLayout pins, GpioController? controller, bool shouldDispose, TimeProvider? clock) =>
        controller is null ? BoardGpio.Open(pins, clock) : new GpioPort(controller, shouldDispose, pins, clock);

    private static Mcp23x17Port OnI2c(
        PinLayout pins,
        I2cDevice device,
        int clockFrequency,
        bool shouldDispose,
        TimeProvider? clock
    )
    {
        ArgumentNullException.ThrowIfNull(device);
        pins.RequireSixteenPins("an MCP23017");
        return new(new I2cExpanderLink(device, clockFrequency), shouldDispose, pins, clock);
    }

    private static Mcp23x17Port OnSpi(
        PinLayout pins,
        SpiDevice device,
        int address,
        bool reads,
        bool shouldDispose,
        TimeProvider? clock
    )
    {
        ArgumentNullException.ThrowIfNull(device);
        pins.RequireSixteenPins("an MCP23S17");
        return new(new SpiExpanderLink(device, address, reads), shouldDispose, pins, clock);
    }

    private static void RequireFit(LcdModule module, PinLayout pins, bool reads)
    {
        ArgumentNullException.ThrowIfNull(module);
        ArgumentNullException.ThrowIfNull(pins);
        int lines = module.Selects.LineCount(module.Panel);
        if (pins.SelectCount != lines)
        {
            throw new ArgumentException(
                $"The layout has {pins.SelectCount} select pin(s), but the {module} has {lines} select line(s). Give a pin for each line, or describe the module's selects with ChipSelects.Encoded."
            );
        }

        if (reads && (pins.Wired & Signals.Read) == 0)
        {
            throw new ArgumentException(
                "A readable bus needs an R/W pin, and the layout has none. Wire R/W, with a level shifter on a 3.3 V host, or use a write-only bus."
            );
        }
    }
}
