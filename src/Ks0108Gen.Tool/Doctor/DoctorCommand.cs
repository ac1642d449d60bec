using System.CommandLine;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool;

internal sealed class DoctorCommand : Command
{
    // A chip takes 190 ms at 100 kHz, and 48 ms at 400 kHz.
    private static readonly TimeSpan SlowI2cChip = TimeSpan.FromMilliseconds(150);

    private readonly Terminal _terminal;
    private readonly WiringOptions _wiring = new();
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
        _wiring.AddTo(this);
        Add(_emulator);
        Add(_fault);
        Add(_out);
        SetAction(Run);
    }

    private static Screenshot Card(Panel panel)
    {
        var canvas = new Canvas(panel.Width, panel.Height);
        TestCard.Draw(canvas);
        return new Screenshot(panel.Width, panel.Height, canvas.GetPixel);
    }

    private int Run(ParseResult parsed)
    {
        (Wiring wiring, VirtualModule? emulated, LcdBus bus) = Connect(parsed);
        using (bus)
        {
            if (bus.GpioChip is not null)
            {
                _terminal.Line($"Using the GPIO chip {bus.GpioChip}.");
            }

            SelfTestReport report = SelfTest.Run(bus);
            bool isSound = report.Findings.Count == 0;

            // On real glass the card is there to look at; here is what it should be.
            Screenshot picture = emulated?.Glass.Capture() ?? Card(bus.Panel);
            parsed.GetValue(_out)?.Save(picture);
            if (isSound)
            {
                _terminal.Line(emulated is null ? "The panel should now show this:" : "The virtual panel shows:");
                _terminal.Show(picture);
            }

            Print(report, wiring);
            bool isInteractive = !Console.IsInputRedirected && !Console.IsOutputRedirected;
            if (isSound && emulated is null && isInteractive)
            {
                // Released pins float, and the card may go with them.
                _terminal.Line("Press Enter to release the pins.");
                Console.ReadLine();
            }

            return isSound ? ExitCode.Success : ExitCode.Failure;
        }
    }

    private void Print(SelfTestReport report, Wiring wiring)
    {
        foreach (string line in report.ToString().Split('\n'))
        {
            _terminal.Line(line);
        }

        if (report.FrameTime is TimeSpan time)
        {
            _terminal.Line($"A full frame took {time.TotalMilliseconds:F1} ms.");
            if (wiring.Adapter == Adapter.Mcp23017 && time > SlowI2cChip * wiring.Module.Panel.ChipCount)
            {
                _terminal.Line(
                    "That is the pace of I²C at 100 kHz. On a Raspberry Pi, add 'dtparam=i2c_arm_baudrate=400000' to /boot/firmware/config.txt and reboot."
                );
            }
        }

        foreach (string warning in report.Warnings)
        {
            _terminal.Warning(warning);
        }
    }

    private (Wiring Wiring, VirtualModule? Emulated, LcdBus Bus) Connect(ParseResult parsed)
    {
        ModuleFault? fault = parsed.GetValue(_fault);
        bool emulates = parsed.GetValue(_emulator) || fault is not null;
        try
        {
            Wiring wiring = _wiring.Read(parsed, emulates);
            if (!emulates)
            {
                return (wiring, null, wiring.Open(emulated: null));
            }

            var module = new VirtualModule(wiring.Module.Panel, _wiring.ReadVirtualSelects(parsed));
            if (fault is not null)
            {
                module.Inject(fault);
            }

            return (wiring, module, wiring.Open(module));
        }
        catch (ArgumentException e)
        {
            throw new UsageException(UsageException.WordsOf(e));
        }
    }
}
