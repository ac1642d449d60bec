using System.CommandLine;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool;

internal sealed class DoctorCommand : Command
{
    /// <summary>A Raspberry Pi pin that the usual layout leaves free.</summary>
    private const string ReadWritePin = "RW=24";

    private readonly Terminal _terminal;
    private readonly Option<LcdModule?> _module = CommonOptions.Parsed<LcdModule?>(
        "--module",
        "NAME",
        $"One of {string.Join(", ", LcdModule.Presets.Select(preset => preset.Name))}. Only the emulator can do without.",
        LcdModule.FromName
    );
    private readonly Option<Adapter?> _adapter = CommonOptions.Choice<Adapter>(
        "--adapter",
        "What the module hangs on. By default, gpio."
    );
    private readonly Option<PinLayout?> _pins = CommonOptions.Parsed<PinLayout?>(
        "--pins",
        "LAYOUT",
        $"The wiring, if not the adapter's usual one. For gpio that is \"{PinLayout.RaspberryPi}\", and {ReadWritePin} to read.",
        PinLayout.Parse
    );
    private readonly Option<bool> _read = new("--read")
    {
        Description =
            "Read back, to name the faulty wire. The module then drives 5 V: a 3.3 V host needs a level shifter. The emulator reads unless '--read false' is given.",
    };
    private readonly Option<Panel?> _panel = CommonOptions.PanelSize();
    private readonly Option<string?> _select = CommonOptions.Parsed<string?>(
        "--select",
        "high|low|CODES",
        "The selects, if not the module's own: a level, or each chip's code, such as \"00 01 10\".",
        text => SelectsOf(text) is null ? null : text
    );
    private readonly Option<bool> _swap = new("--swap") { Description = "Exchange the first two chips." };
    private readonly Option<int?> _bus = CommonOptions.Number(
        "--bus",
        "N",
        "The I²C bus (by default 1) or the SPI bus (by default 0)."
    );
    private readonly Option<int?> _spiSelect = CommonOptions.Number(
        "--spi-select",
        "N",
        "The SPI select line. By default, 0."
    );
    private readonly Option<int?> _address = CommonOptions.Number(
        "--address",
        "N",
        "An MCP23x17's address. By default, 0x20."
    );
    private readonly Option<bool> _emulator = new("--emulator")
    {
        Description = "Test a virtual module, with no hardware.",
    };
    private readonly Option<ModuleFault?> _fault = CommonOptions.Parsed<ModuleFault?>(
        "--fault",
        "FAULT",
        $"Test a virtual module with this fault: {FaultText.Forms}.",
        FaultText.Parse
    );
    private readonly Option<PictureFile?> _out = CommonOptions.Out();

    public DoctorCommand(Terminal terminal)
        : base("doctor", "Check a module's wiring and show a test card, on real pins or on the emulator.")
    {
        _terminal = terminal;
        Array.ForEach<Option>(
            [
                _module,
                _adapter,
                _pins,
                _read,
                _panel,
                _select,
                _swap,
                _bus,
                _spiSelect,
                _address,
                _emulator,
                _fault,
                _out,
            ],
            Add
        );
        SetAction(Run);
    }

    private static ChipSelects SelectsOf(string text) =>
        SelectText.Parse(text, ChipSelects.ActiveHigh, ChipSelects.ActiveLow, ChipSelects.Encoded);

    private int Run(ParseResult parsed)
    {
        (LcdBus bus, VirtualModule? emulated) = Connect(parsed);
        using (bus)
        {
            SelfTestReport report = SelfTest.Run(bus);

            // On real glass the card is there to look at; here is what it should be.
            Screenshot picture = emulated?.Glass.Capture() ?? Card(bus.Panel);
            parsed.GetValue(_out)?.Save(picture);
            if (report.Findings.Count == 0)
            {
                _terminal.Line(emulated is null ? "The panel should now show this:" : "The virtual panel shows:");
                _terminal.Show(picture);
            }

            Array.ForEach(report.ToString().Split('\n'), _terminal.Line);
            if (
                emulated is null
                && report.Findings.Count == 0
                && !Console.IsInputRedirected
                && !Console.IsOutputRedirected
            )
            {
                // Released pins float, and the card may go with them.
                _terminal.Line("Press Enter to release the pins.");
                Console.ReadLine();
            }

            return report.Findings.Count == 0 ? Cli.Success : Cli.Failure;
        }
    }

    private static Screenshot Card(Panel panel)
    {
        var canvas = new Canvas(panel.Width, panel.Height);
        TestCard.Draw(canvas);
        return new Screenshot(panel.Width, panel.Height, canvas.GetPixel);
    }

    private (LcdBus Bus, VirtualModule? Emulated) Connect(ParseResult parsed)
    {
        ModuleFault? fault = parsed.GetValue(_fault);
        bool emulate = parsed.GetValue(_emulator) || fault is not null;
        LcdModule preset = parsed.GetValue(_module)
            ?? (
                emulate
                    ? LcdModule.Mcg12864A1
                    : throw new UsageException("Name the module with --module, or try --emulator.")
            );
        string selectText = parsed.GetValue(_select) ?? (preset.Selects == ChipSelects.ActiveLow ? "low" : "high");
        Adapter adapter = parsed.GetValue(_adapter) ?? Adapter.Gpio;
        PinLayout? pins = parsed.GetValue(_pins);
        bool reads = parsed.GetResult(_read) is { Implicit: false }
            ? parsed.GetValue(_read)
            : emulate && adapter != Adapter.ShiftRegisters && pins?.Wires.ContainsKey("RW") != false;
        pins ??= adapter switch
        {
            Adapter.Gpio => reads ? PinLayout.Parse($"{PinLayout.RaspberryPi} {ReadWritePin}") : PinLayout.RaspberryPi,
            Adapter.ShiftRegisters => PinLayout.ShiftRegisters,
            _ => PinLayout.Mcp23x17EnableFirst,
        };

        try
        {
            ChipSelects selects = SelectsOf(selectText);
            LcdModule module = preset.With(parsed.GetValue(_panel), parsed.GetValue(_swap) ? selects.Swap() : selects);
            VirtualModule? emulated = emulate
                ? new VirtualModule(
                    module.Panel,
                    SelectText.Parse(
                        selectText,
                        VirtualSelects.ActiveHigh,
                        VirtualSelects.ActiveLow,
                        VirtualSelects.Encoded
                    )
                )
                : null;
            if (fault is not null)
            {
                emulated!.Inject(fault);
            }

            return (
                new Wiring(
                    module,
                    adapter,
                    pins,
                    reads,
                    parsed.GetValue(_bus),
                    parsed.GetValue(_spiSelect) ?? 0,
                    parsed.GetValue(_address) ?? 0x20
                ).Open(emulated),
                emulated
            );
        }
        catch (ArgumentException e)
        {
            throw new UsageException(UsageException.WordsOf(e));
        }
    }
}
