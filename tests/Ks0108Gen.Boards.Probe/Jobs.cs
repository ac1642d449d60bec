using System.Device.Gpio;
using System.Diagnostics;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Boards.Probe;

/// <summary>What the probe does with a bus.</summary>
internal static class Jobs
{
    private const int ButtonPin = 26;
    private const int MostPresses = 200;
    private const string GroundedPins = "/sys/module/ks0108_board/parameters/grounded_pins";

    private static readonly TimeSpan PressTime = TimeSpan.FromMilliseconds(100);

    public static int Run(string job, string busName, string pins)
    {
        try
        {
            using LcdBus bus = Buses.Open(busName, pins);
            Console.WriteLine(bus.GpioChip);
            return Run(job, bus);
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or NotSupportedException)
        {
            // The counts are printed from here, since the end of the process would release any line.
            Console.WriteLine($"{failure.GetType().Name}: {failure.Message}");
            Console.WriteLine(File.ReadLines("/proc/ks0108/gpio").First());
            return 1;
        }
    }

    /// <summary>Sends noise over a blank panel, between two marks that show in a trace of system calls.</summary>
    public static void ShowNoise(LcdBus bus)
    {
        var display = new LcdDisplay(bus);
        Pictures.DrawNoise(display.Canvas, seed: 2);
        display.Initialize();
        display.Canvas.Clear();
        display.Flush();
        Pictures.DrawNoise(display.Canvas);

        _ = File.Exists("/frame-begins");
        long before = GC.GetAllocatedBytesForCurrentThread();
        display.Flush();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        _ = File.Exists("/frame-ends");

        Console.WriteLine($"{allocated} bytes allocated");
    }

    private static int Run(string job, LcdBus bus)
    {
        switch (job)
        {
            case "logo":
                ShowLogo(bus);
                return 0;
            case "noise":
                ShowNoise(bus);
                return 0;
            case "poll":
                bus.WriteData(Chips.First, "ten bytes."u8);
                return 0;
            case "repair":
                RepairNoise(bus);
                return 0;
            case "button":
                ShowLogoBesideAButton(bus);
                return 0;
            case "keys":
                ShowLogoBesideKeys(bus);
                return 0;
            case "self-test":
                SelfTestReport report = SelfTest.Run(bus);
                Console.WriteLine(report);
                return report.Findings.Count == 0 ? 0 : 1;
            default:
                throw new ArgumentOutOfRangeException(nameof(job), job, "There is no such job.");
        }
    }

    private static void ShowLogo(LcdBus bus)
    {
        var display = new LcdDisplay(bus);
        display.Initialize();
        Pictures.DrawFirstPicture(display.Canvas);
        display.Flush();
    }

    private static void RepairNoise(LcdBus bus)
    {
        var display = new LcdDisplay(bus);
        Pictures.DrawNoise(display.Canvas);
        try
        {
            display.Flush();
        }
        catch (IOException failure)
        {
            Console.WriteLine(failure.Message);
            display.Flush();
        }
    }

    private static void ShowLogoBesideKeys(LcdBus bus)
    {
        using var keys = new GpioKeys(new KeyLayout { Down = ButtonPin - 1, Up = ButtonPin });
        ShowLogo(bus);

        // A loaded machine may not run the keys' thread during a press.
        LcdKey key = LcdKey.None;
        for (int press = 0; press < MostPresses && key == LcdKey.None; press++)
        {
            File.WriteAllText(GroundedPins, $"{1 << ButtonPin}");
            Thread.Sleep(PressTime);
            File.WriteAllText(GroundedPins, "0");
            Thread.Sleep(PressTime);
            key = keys.ReadKey().Key;
        }

        Console.WriteLine($"The key is {key}");
    }

    private static void ShowLogoBesideAButton(LcdBus bus)
    {
        using GpioController controller = Buses.OpenLibgpiod();
        controller.OpenPin(ButtonPin, PinMode.Input);
        ShowLogo(bus);
        Console.WriteLine($"Pin {ButtonPin} is {controller.Read(ButtonPin)}");
        using var listing = Process.Start("gpioinfo", bus.GpioChip.Path);
        listing.WaitForExit();
    }
}
