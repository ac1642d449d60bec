using System.Text;

namespace Ks0108Gen.Gpio;

/// <summary>
/// Inputs on a Linux GPIO chip, all read in one system call. They are a request of their own, so a bus may hold other
/// lines of the same chip.
/// </summary>
internal sealed class ChipInputPins : IInputPins
{
    // From linux/gpio.h.
    private const ulong PullUpFlag = 1 << 8;
    private const ulong PullDownFlag = 1 << 9;

    private readonly IDeviceFile _lines;
    private readonly ulong _allLines;

    /// <summary>Finds the chip as a bus does. System.Device.Gpio would need libgpiod, and on a Pi 5 may take the wrong chip.</summary>
    public ChipInputPins(IKernel kernel, KeyLayout layout, int[] pins)
    {
        var finder = new ChipFinder(kernel);
        if (finder.FoundNone)
        {
            throw NoGpio.Error(
                "there is no /dev/gpiochip*",
                "Run on a board such as a Raspberry Pi, pass a GpioController, or take the keys from the emulator's views."
            );
        }

        _lines = Claim(kernel, FindChip(finder, layout.Chip), pins, layout.ActiveHigh ? PullDownFlag : PullUpFlag);
        _allLines = (1ul << pins.Length) - 1;
    }

    public uint Read()
    {
        var values = new GpioUapi.LineValues { Mask = _allLines };
        int error = _lines.Control(GpioUapi.GetValues, ref values);
        if (error != Errno.None)
        {
            throw new IOException(Errno.Describe(error));
        }

        return (uint)values.Bits;
    }

    public void Dispose() => _lines.Dispose();

    private static GpioChip FindChip(ChipFinder finder, string? name)
    {
        if (name is not null)
        {
            return finder.Find(name);
        }

        try
        {
            return finder.FindHeader();
        }
        catch (PlatformNotSupportedException failure) when (failure.InnerException is null)
        {
            throw new PlatformNotSupportedException($"{failure.Message} For the keys, set KeyLayout.Chip.", failure);
        }
    }

    private static IDeviceFile Claim(IKernel kernel, GpioChip chip, int[] pins, ulong pullFlag)
    {
        using IDeviceFile file = kernel.Open(chip.Path);
        var request = new GpioUapi.LineRequest { LineCount = (uint)pins.Length };
        request.Config.Flags = GpioUapi.InputFlag | pullFlag;
        Encoding.ASCII.GetBytes($"Ks0108Gen keys {Environment.ProcessId}", request.Consumer);
        for (int line = 0; line < pins.Length; line++)
        {
            RequireUsable(file, chip, pins[line]);
            request.Offsets[line] = (uint)pins[line];
        }

        int error = file.Control(GpioUapi.GetLines, ref request);
        if (error != Errno.None)
        {
            throw new IOException(
                $"Linux refused the keys' pins {string.Join(", ", pins)} of {chip}: {Errno.Describe(error)}. "
                    + "Choose pins that no overlay uses. Before Linux 5.10, pass a GpioController."
            );
        }

        return kernel.Adopt(request.Descriptor);
    }

    private static void RequireUsable(IDeviceFile file, GpioChip chip, int pin)
    {
        if (pin >= chip.LineCount)
        {
            throw new ArgumentException(
                $"A key is on pin {pin}, which {chip} lacks. Give its GPIO number on that chip."
            );
        }

        if (LineClaim.HolderOf(file, pin) is { } holder)
        {
            throw new IOException($"Pin {pin} of {chip} is held by {holder}. Free it, or give the key another pin.");
        }
    }
}
