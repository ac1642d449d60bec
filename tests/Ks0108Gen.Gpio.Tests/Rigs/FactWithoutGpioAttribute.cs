namespace Ks0108Gen.Gpio.Tests;

/// <summary>A test that would drive real pins on a machine that has them.</summary>
internal sealed class FactWithoutGpioAttribute : FactAttribute
{
    public FactWithoutGpioAttribute() =>
        Skip =
            Directory.Exists("/sys/class/gpio")
            || (Directory.Exists("/dev") && Directory.GetFiles("/dev", "gpio*").Length > 0)
                ? "This machine may have GPIO."
                : null;
}
