using System.Device.Gpio;

namespace Ks0108Gen.Gpio;

/// <summary>Opens the board's own pins: Linux's character device where there is one, and else System.Device.Gpio.</summary>
internal static class BoardGpio
{
    private const string SysfsFolder = "/sys/class/gpio";

    // The chip that System.Device.Gpio takes.
    private const string FirstChip = "/dev/gpiochip0";

    public static Port Open(PinLayout pins, TimeProvider? clock)
    {
        if (OperatingSystem.IsLinux())
        {
            return OpenOnLinux(new LinuxKernel(), pins, clock);
        }

        if (pins.Chip is not null)
        {
            throw NoGpio.Error($"only Linux has a GPIO chip '{pins.Chip}'", "Pass a GpioController.");
        }

        return OpenController(pins, clock);
    }

    public static Port OpenOnLinux(IKernel kernel, PinLayout pins, TimeProvider? clock)
    {
        var finder = new ChipFinder(kernel);
        if (finder.FoundNone)
        {
            if (pins.Chip is null && HasOlderInterface())
            {
                return OpenController(pins, clock);
            }

            throw NoGpio.Error(
                "there is no /dev/gpiochip*",
                "Run on a board such as a Raspberry Pi, give a container that device, or use the emulator."
            );
        }

        GpioChip chip = pins.Chip is null ? finder.FindHeader() : finder.Find(pins.Chip);
        if (new LineClaim(kernel, chip, pins).IsSupported())
        {
            return new CharacterDevicePort(kernel, chip, pins, clock);
        }

        if (chip.Path != FirstChip)
        {
            throw NoGpio.Error(
                $"the kernel is too old to drive {chip} directly",
                "Use Linux 5.10 or later, or pass a GpioController with a LibGpiodDriver for that chip."
            );
        }

        return OpenController(pins, clock);
    }

    private static bool HasOlderInterface()
    {
        bool hasSysfsChip =
            Directory.Exists(SysfsFolder) && Directory.GetFileSystemEntries(SysfsFolder, "gpiochip*").Length > 0;
        return hasSysfsChip || File.Exists("/dev/gpiomem");
    }

    private static GpioPort OpenController(PinLayout pins, TimeProvider? clock)
    {
        try
        {
            return new GpioPort(new GpioController(), shouldDispose: true, pins, clock);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // Its drivers each fail in a way of their own.
            throw NoGpio.Error(failure.Message.TrimEnd('.'), NoGpio.ControllerFix, failure);
        }
    }
}
