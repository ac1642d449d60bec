using System.Device.Gpio;

namespace Ks0108Gen.Gpio;

internal static class BoardGpio
{
    /// <summary>Opens the board's controller. Its drivers each fail in a way of their own, which this makes one.</summary>
    public static GpioController Open()
    {
        // Without this check the sysfs driver is chosen on any Linux, and fails only at the first pin.
        if (
            OperatingSystem.IsLinux()
            && !Directory.EnumerateFiles("/dev", "gpio*").Any()
            && !Directory.Exists("/sys/class/gpio")
        )
        {
            throw NoGpio("there is neither /dev/gpiochip* nor /sys/class/gpio", null);
        }

        try
        {
            return new GpioController();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            throw NoGpio(failure.Message.TrimEnd('.'), failure);
        }
    }

    private static PlatformNotSupportedException NoGpio(string cause, Exception? failure) =>
        new(
            $"This machine has no GPIO that can be used: {cause}. Run on a board such as a Raspberry Pi, with libgpiod installed and the user in the group 'gpio', or use the emulator.",
            failure
        );
}
