using System.Runtime.InteropServices;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Boards.Probe;

/// <summary>Runs the GPIO bus with a library of the tests in place of libc's ioctl.</summary>
internal static class StandIn
{
    private delegate int CountViolations();

    private delegate int IsDark(int x, int y);

    public static void Run(string libraryPath, string picturePath)
    {
        nint library = NativeLibrary.Load(libraryPath);
        NativeLibrary.SetDllImportResolver(typeof(LcdBus).Assembly, (_, _, _) => library);
        try
        {
            Buses.Open("gpio", "RST=4").Dispose();
        }
        catch (IOException held)
        {
            Console.WriteLine(held.Message);
        }

        using LcdBus bus = Buses.Open("gpio-read");
        Console.WriteLine(bus.GpioChip);
        if (SelfTest.Run(bus).Findings.Count == 0)
        {
            Jobs.ShowNoise(bus);
        }

        Console.WriteLine($"{Function<CountViolations>(library, "stand_in_violations")()} violations");
        IsDark isDark = Function<IsDark>(library, "stand_in_is_dark");
        new Screenshot(bus.Panel.Width, bus.Panel.Height, (x, y) => isDark(x, y) != 0).SavePbm(picturePath);
    }

    private static T Function<T>(nint library, string name) =>
        Marshal.GetDelegateForFunctionPointer<T>(NativeLibrary.GetExport(library, name));
}
