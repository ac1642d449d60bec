using System.CommandLine;
using Ks0108Gen;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;
using RaspberryPi;

var wiring = new WiringOptions();
var emulator = new Option<bool>("--emulator") { Description = "Draw in the terminal, with no hardware." };
var selfTest = new Option<bool>("--self-test")
{
    Description = "Check the wiring and show the test card, in place of the clock.",
};
var seconds = new Option<ushort>("--seconds")
{
    Description = "How long the clock runs.",
    DefaultValueFactory = _ => 10,
};
var command = new RootCommand("Shows a clock on a KS0108 module that is wired to a Raspberry Pi.")
{
    emulator,
    selfTest,
    seconds,
};
wiring.AddTo(command);
command.SetAction(options =>
{
    try
    {
        if (options.GetValue(emulator))
        {
            var panel = new VirtualPanel();
            using var view = new TerminalView(panel);
            return Run(panel, options);
        }

        using LcdBus bus = wiring.Open(options);
        if (bus.GpioChip is not null)
        {
            Console.WriteLine($"Using the GPIO chip {bus.GpioChip}.");
        }

        return Run(bus, options);
    }
    catch (Exception failure)
        when (failure
                is ArgumentException
                    or FormatException
                    or PlatformNotSupportedException
                    or IOException
                    or UnauthorizedAccessException
                    or TimeoutException
        )
    {
        Console.Error.WriteLine(failure.Message);
        Console.Error.WriteLine("See docs/wiring.md, or pass --emulator to run with no hardware.");
        return 1;
    }
});
return command.Parse(args).Invoke();

int Run(IBus bus, ParseResult options)
{
    if (options.GetValue(selfTest))
    {
        SelfTestReport report = SelfTest.Run(bus);
        Console.WriteLine(report);
        foreach (string warning in report.Warnings)
        {
            Console.Error.WriteLine(warning);
        }

        return report.Findings.Count == 0 ? 0 : 1;
    }

    var display = new LcdDisplay(bus);
    display.Initialize();
    for (int left = options.GetValue(seconds); left >= 0; left--)
    {
        display.Canvas.Clear();
        display.Canvas.DrawRectangle(0, 0, display.Canvas.Width, display.Canvas.Height);
        display.Canvas.DrawText(LcdFont.Default, 22, 16, "Hello, KS0108!");
        display.Canvas.DrawText(LcdFont.Default, 40, 40, $"{DateTime.Now:HH:mm:ss}");
        display.Flush();
        if (left > 0)
        {
            Thread.Sleep(TimeSpan.FromSeconds(1));
        }
    }

    return 0;
}
