using System.CommandLine;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool;

/// <summary>The flags that describe a module and how it is connected.</summary>
internal sealed class WiringOptions
{
    /// <summary>A Raspberry Pi pin that the usual layout leaves free.</summary>
    private const string ReadWritePin = "RW=24";

    private const int FirstAddress = 0x20;

    private readonly Option<LcdModule?> _module = CommonOptions.Parsed<LcdModule?>(
        "--module",
        "NAME",
        $"One of {string.Join(", ", LcdModule.Presets.Select(preset => preset.Name))}. Only the emulator can do without.",
        LcdModule.FromName
    );
    private readonly Option<Adapter?> _adapter = CommonOptions.Choice<Adapter>(
        "--adapter",
        "What the module is connected to. By default, gpio."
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
        CheckSelects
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
    private readonly Option<string?> _chip = new("--chip")
    {
        Description = "The Linux GPIO chip: its label, or a file such as gpiochip4. By default, the board's header.",
        HelpName = "NAME",
    };
    private readonly Option<int?> _clock = CommonOptions.Number(
        "--clock",
        "HZ",
        "The clock that I²C runs at (by default 400000; a lower true clock is safe), or that SPI is set to (by default 4000000)."
    );

    public void AddTo(Command command)
    {
        Option[] options =
        [
            _module,
            _adapter,
            _pins,
            _chip,
            _read,
            _panel,
            _select,
            _swap,
            _bus,
            _spiSelect,
            _address,
            _clock,
        ];
        foreach (Option option in options)
        {
            command.Add(option);
        }
    }

    public Wiring Read(ParseResult parsed, bool emulates)
    {
        Adapter adapter = parsed.GetValue(_adapter) ?? Adapter.Gpio;
        bool reads = Reads(parsed, adapter, emulates);
        PinLayout pins = parsed.GetValue(_pins) ?? UsualPins(adapter, reads, emulates);
        string? chip = parsed.GetValue(_chip);
        if (chip is not null && adapter != Adapter.Gpio)
        {
            throw new UsageException(
                "--chip names a GPIO chip, which this adapter does not use. Leave it out, and see --bus."
            );
        }

        int? clock = parsed.GetValue(_clock);
        if (clock is not null && adapter == Adapter.Gpio)
        {
            throw new UsageException("--clock is for I²C and SPI. Leave it out, or name an --adapter.");
        }

        if (clock <= 0)
        {
            throw new UsageException($"--clock cannot be {clock}. Give the clock in hertz, such as 400000.");
        }

        if (reads && adapter == Adapter.ShiftRegisters)
        {
            throw new UsageException("Shift registers cannot read. Leave out --read.");
        }

        LcdModule preset = Preset(parsed, emulates);
        ChipSelects selects = SelectsOf(SelectTextOf(parsed, preset));
        return new Wiring
        {
            Module = preset.With(parsed.GetValue(_panel), parsed.GetValue(_swap) ? selects.Swap() : selects),
            Adapter = adapter,
            Pins = chip is null ? pins : pins.OnChip(chip),
            Reads = reads,
            Bus = parsed.GetValue(_bus),
            SpiSelect = parsed.GetValue(_spiSelect) ?? 0,
            Address = parsed.GetValue(_address) ?? FirstAddress,
            ClockFrequency = clock,
        };
    }

    /// <summary>How a virtual module decodes its selects. --swap changes only what the driver believes.</summary>
    public VirtualSelects ReadVirtualSelects(ParseResult parsed) =>
        SelectText.Parse(
            SelectTextOf(parsed, Preset(parsed, emulates: true)),
            VirtualSelects.ActiveHigh,
            VirtualSelects.ActiveLow,
            VirtualSelects.Encoded
        );

    private static ChipSelects SelectsOf(string text) =>
        SelectText.Parse(text, ChipSelects.ActiveHigh, ChipSelects.ActiveLow, ChipSelects.Encoded);

    private static string CheckSelects(string text)
    {
        _ = SelectsOf(text);
        return text;
    }

    // A real MCP23017 keeps one usual wiring whether it reads or not, since a flag moves no wire.
    private static PinLayout UsualPins(Adapter adapter, bool reads, bool emulates) =>
        adapter switch
        {
            Adapter.Gpio when reads => PinLayout.Parse($"{PinLayout.RaspberryPi} {ReadWritePin}"),
            Adapter.Gpio => PinLayout.RaspberryPi,
            Adapter.ShiftRegisters => PinLayout.ShiftRegisters,
            Adapter.Mcp23017 when reads && emulates => PinLayout.Mcp23017Readable,
            _ => PinLayout.Mcp23x17EnableFirst,
        };

    private LcdModule Preset(ParseResult parsed, bool emulates)
    {
        LcdModule? named = parsed.GetValue(_module);
        if (named is null && !emulates)
        {
            throw new UsageException("Name the module with --module, or try --emulator.");
        }

        return named ?? LcdModule.Mcg12864A1;
    }

    private string SelectTextOf(ParseResult parsed, LcdModule preset)
    {
        string presetText = preset.Selects == ChipSelects.ActiveLow ? "low" : "high";
        return parsed.GetValue(_select) ?? presetText;
    }

    private bool Reads(ParseResult parsed, Adapter adapter, bool emulates)
    {
        bool isGiven = parsed.GetResult(_read) is { Implicit: false };
        if (isGiven)
        {
            return parsed.GetValue(_read);
        }

        PinLayout? pins = parsed.GetValue(_pins);
        bool hasReadWritePin = pins is null || pins.Wires.ContainsKey("RW");
        return emulates && adapter != Adapter.ShiftRegisters && hasReadWritePin;
    }
}
