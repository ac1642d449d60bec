using System.Device.Gpio;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>A controller that the user passes.</summary>
public class ControllerTests
{
    private static readonly PinLayout Pins = PinLayout.RaspberryPi;

    [Theory]
    [InlineData(typeof(IOException), typeof(IOException))]
    [InlineData(typeof(UnauthorizedAccessException), typeof(UnauthorizedAccessException))]
    [InlineData(typeof(PlatformNotSupportedException), typeof(PlatformNotSupportedException))]
    [InlineData(typeof(DllNotFoundException), typeof(PlatformNotSupportedException))]
    public void ADriverThatFailsAtItsFirstPinGetsOurMessage(Type thrown, Type expected)
    {
        var cause = (Exception)Activator.CreateInstance(thrown, "Error 13 initializing the driver.");

        Exception failure = Assert.Throws(expected, () => OpenFailing(pin: 27, cause));

        Assert.Matches("^This machine has no GPIO that can be used: .*Error 13.*libgpiod.*'gpio'", failure.Message);
        Assert.Same(cause, failure.InnerException);
    }

    [Fact]
    public void ALaterPinIsNamed() =>
        Assert.Matches(
            @"cannot open pin 22 \(CS1\): Busy\. .*other program",
            Assert.Throws<IOException>(() => OpenFailing(pin: 22, new IOException("Busy."))).Message
        );

    [Fact]
    public void TheControllerComesBeforeTheLayoutsChip()
    {
        using var rig = new Rig(Link.Gpio, pins: Pins.OnChip("gpiochip99"));

        Assert.Null(rig.Bus.GpioChip);
        rig.AssertDraws();
    }

    private static void OpenFailing(int pin, Exception cause)
    {
        using var controller = new FailingController(pin, cause);
        try
        {
            LcdBus.CreateGpio(LcdModule.Mcg12864A1, Pins, controller, shouldDispose: false);
        }
        finally
        {
            Assert.DoesNotContain(Pins.Wires.Values, controller.IsPinOpen);
        }
    }

    private sealed class FailingController(int pin, Exception cause)
        : GpioController(new Outage().DriverOn(new VirtualModule().ConnectGpio(Pins.Wires)))
    {
        protected override void OpenPinCore(int pinNumber)
        {
            if (pinNumber == pin)
            {
                throw cause;
            }

            base.OpenPinCore(pinNumber);
        }
    }
}
