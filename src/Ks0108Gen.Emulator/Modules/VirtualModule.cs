using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Ks0108Gen.Emulator;

/// <summary>
/// A module at pin level, on a virtual clock. It is reached through the same classes as a real one, checks every edge against
/// the datasheet, and lists what was broken in <see cref="Violations"/>. It is for one thread at a time.
/// </summary>
public sealed class VirtualModule
{
    private const int GpioPins = 64;
    private const int AdapterPins = 16;
    private const int ListedViolations = 10;

    private readonly Defects _defects = new();
    private readonly ViolationLog _log;
    private readonly ChipBank _chips;
    private readonly Connector _connector;
    private readonly int _selectLines;
    private Cable? _cable;

    /// <summary>Powers up a module.</summary>
    /// <param name="panel">Its size; 128×64 if null.</param>
    /// <param name="selects">How it decodes its select lines; active high if null.</param>
    /// <param name="clock">That of an infinitely fast host if null.</param>
    public VirtualModule(Panel? panel = null, VirtualSelects? selects = null, VirtualClock? clock = null)
    {
        Glass = new VirtualPanel(panel);
        Clock = clock ?? new VirtualClock();
        selects ??= VirtualSelects.ActiveHigh;
        _selectLines = Lines.SelectsOf(selects.LineCount(Glass.Panel));
        _log = new ViolationLog(Clock);
        _chips = new ChipBank(Glass, _defects, Clock, _log);
        _connector = new Connector(Glass.Panel, selects, _chips, _defects, new EdgeTimer(Clock, _log), _log);
    }

    /// <summary>The chips behind the pins, and what they show.</summary>
    public VirtualPanel Glass { get; }

    /// <summary>The clock to give to the bus.</summary>
    public VirtualClock Clock { get; }

    /// <summary>How long a chip is busy after E falls. The default, 19 µs, is the longest at the datasheets' slowest 315 kHz.</summary>
    public TimeSpan BusyTime
    {
        get => _chips.BusyTime;
        init => _chips.BusyTime = NotNegative(value);
    }

    /// <summary>How long after a reset cycles are still lost though the status is clear, as when the line rises slowly. None by default.</summary>
    public TimeSpan ResetRecovery
    {
        get => _chips.ResetRecovery;
        init => _chips.ResetRecovery = NotNegative(value);
    }

    /// <summary>What the host reads from a data line that nothing drives or pulls up.</summary>
    public FloatingLevel FloatingLevel
    {
        get => _connector.FloatingLevel;
        init => _connector.FloatingLevel = value;
    }

    /// <summary>The I²C or SPI bus that an adapter is connected to. By default, Linux's.</summary>
    public VirtualLink Link
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            field = value;
        }
    } = new();

    /// <summary>Whether the host drives the backlight's wire high.</summary>
    public bool IsBacklit => _connector.IsBacklit;

    /// <summary>The first 100 violations, in order.</summary>
    public IReadOnlyList<RuleViolation> Violations => _log.Kept;

    /// <summary>The pins written through <see cref="ConnectGpio"/>, whether or not they changed.</summary>
    public long PinWrites => _cable?.PinWrites ?? 0;

    /// <summary>The bytes on the adapter's I²C or SPI bus, with addresses and opcodes.</summary>
    public long TransferredBytes => _cable?.TransferredBytes ?? 0;

    /// <summary>The transactions on the adapter's I²C or SPI bus.</summary>
    public long Transfers => _cable?.Transfers ?? 0;

    /// <summary>Wires the module to GPIO pins 0 to 63.</summary>
    /// <param name="wires">
    /// The host's pin for each of DB0–DB7, RS, E and the selects from CS1 on, and for RW, RST and BL if they are wired.
    /// A PinLayout's Wires has this form.
    /// </param>
    public GpioController ConnectGpio(IReadOnlyDictionary<string, int> wires) =>
        new(new VirtualGpioDriver(Connect(wires, GpioPins)));

    /// <summary>Wires the module to an MCP23017, whose GPA0–7 are pins 0–7 and GPB0–7 pins 8–15.</summary>
    /// <param name="wires">As for <see cref="ConnectGpio"/>.</param>
    /// <param name="clockFrequency">The I²C clock in hertz.</param>
    public I2cDevice ConnectMcp23017(IReadOnlyDictionary<string, int> wires, int clockFrequency = 400_000) =>
        new VirtualMcp23017(Connect(wires, AdapterPins, clockFrequency), _defects);

    /// <summary>Wires the module to an MCP23S17, whose GPA0–7 are pins 0–7 and GPB0–7 pins 8–15.</summary>
    /// <param name="wires">As for <see cref="ConnectGpio"/>.</param>
    /// <param name="clockFrequency">The SPI clock in hertz.</param>
    /// <param name="address">0x20 plus the levels of its pins A2, A1 and A0.</param>
    public SpiDevice ConnectMcp23S17(
        IReadOnlyDictionary<string, int> wires,
        int clockFrequency = 10_000_000,
        int address = 0x20
    )
    {
        foreach (int chip in Link.Mcp23S17Neighbours.Prepend(address))
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(chip, VirtualMcp23S17.FirstAddress, nameof(address));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(chip, VirtualMcp23S17.LastAddress, nameof(address));
        }

        return new VirtualMcp23S17(Connect(wires, AdapterPins, clockFrequency), address);
    }

    /// <summary>Wires the module to two chained 74HC595. QA–QH are pins 0–7 on the one at MOSI, and 8–15 on the other.</summary>
    /// <param name="wires">As for <see cref="ConnectGpio"/>.</param>
    /// <param name="clockFrequency">The SPI clock in hertz.</param>
    public SpiDevice ConnectShiftRegisters(IReadOnlyDictionary<string, int> wires, int clockFrequency = 10_000_000) =>
        new VirtualShiftRegisters(Connect(wires, AdapterPins, clockFrequency));

    /// <summary>Wires the module to a PCF8575, whose P00–P07 are pins 0–7 and P10–P17 pins 8–15.</summary>
    /// <param name="wires">As for <see cref="ConnectGpio"/>.</param>
    /// <param name="clockFrequency">The I²C clock in hertz.</param>
    public I2cDevice ConnectPcf8575(IReadOnlyDictionary<string, int> wires, int clockFrequency = 400_000) =>
        new VirtualPcf8575(Connect(wires, AdapterPins, clockFrequency));

    /// <summary>Adds a fault, from now on.</summary>
    public void Inject(ModuleFault fault)
    {
        ArgumentNullException.ThrowIfNull(fault);
        Chips missing = fault.Chips & ~Glass.Panel.AllChips;
        if (missing != Chips.None)
        {
            throw new ArgumentException(
                $"The fault is in chip '{missing}', which a {Glass.Panel.Width}×{Glass.Panel.Height} panel does not have. Choose a fault that fits the panel.",
                nameof(fault)
            );
        }

        fault.ApplyTo(_defects);
        Glass.MirroredChips = Glass.Panel.MirroredChips ^ _defects.Mirrored;
        _connector.Refresh();
    }

    /// <summary>Throws if the host has broken a rule.</summary>
    /// <exception cref="PanelRuleException">It has; the message lists the first violations.</exception>
    public void AssertNoViolations()
    {
        if (_log.Count > 0)
        {
            throw new PanelRuleException(
                $"The host broke the KS0108's rules {_log.Count} time(s).\n{string.Join('\n', Violations.Take(ListedViolations))}"
            );
        }
    }

    /// <summary>Writes every edge as a VCD file, for PulseView or GTKWave, until the result is disposed of. The writer stays open.</summary>
    public IDisposable RecordVcd(TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(output);
        if (_connector.Vcd is { IsRecording: true })
        {
            throw new InvalidOperationException(
                "The module is being recorded already. Dispose of that recording first."
            );
        }

        _connector.Vcd = new VcdWriter(output, Clock, ~Lines.Selects | _selectLines);
        return _connector.Vcd;
    }

    private static TimeSpan NotNegative(TimeSpan value)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero);
        return value;
    }

    private Cable Connect(IReadOnlyDictionary<string, int> wires, int pinCount, int clockFrequency = 1)
    {
        ArgumentNullException.ThrowIfNull(wires);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(clockFrequency);
        if (_cable is not null)
        {
            throw new InvalidOperationException(
                "The module is wired already. Make another VirtualModule for another host or adapter."
            );
        }

        _cable = new Cable(_connector, Clock, new WireMap(wires, pinCount, _selectLines), clockFrequency, Link);
        return _cable;
    }
}
