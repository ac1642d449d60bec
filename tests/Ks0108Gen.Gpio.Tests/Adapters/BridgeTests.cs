using System.Device.Gpio;
using System.Device.Spi;
using Iot.Device.Spi;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>Hosts whose I²C or SPI is not as its settings say.</summary>
public class BridgeTests
{
    public static IEnumerable<object[]> Limits =>
        Every.Combination(
            (Link[])[Link.Mcp23017, Link.ReadableMcp23017, Link.ReadableMcp23S17, Link.ShiftRegisters],
            (int[])[4, 5, 28]
        );

    [Theory]
    [InlineData(Link.ShiftRegisters)]
    [InlineData(Link.Mcp23S17)]
    [InlineData(Link.ReadableMcp23S17)]
    public void AnSpiDeviceWithNoSelectIsRefused(Link link)
    {
        var module = new VirtualModule { Link = new() { HasChipSelect = false } };

        ArgumentException refusal = Assert.Throws<ArgumentException>(() => new Rig(link, module: module));

        Assert.Matches(@"no chip select.*SpiConnectionSettings\(0, chipSelectLine: 0\)", refusal.Message);
        Assert.Equal(0, module.Transfers);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void ShiftRegistersLatchOnlyWithASelect(bool hasSelect)
    {
        var module = new VirtualModule { Link = new() { HasChipSelect = hasSelect } };
        using SpiDevice device = module.ConnectShiftRegisters(Rig.Layout(2).Wires);

        device.Write([0x00, 0x08]);

        Assert.Equal(hasSelect, module.IsBacklit);
    }

    [Fact]
    public void ASoftwareSpiWithItsOwnSelectAndNoDataInputIsAccepted()
    {
        var host = new VirtualModule();
        using GpioController pins = host.ConnectGpio(PinLayout.RaspberryPi.Wires);
        using var device = new SoftwareSpi(
            clk: 40,
            sdi: -1,
            sdo: 41,
            cs: 42,
            gpioController: pins,
            shouldDispose: false
        );

        LcdBus.CreateMcp23S17(LcdModule.Mcg12864A1, Rig.Layout(2), device, address: 0x21, clock: host.Clock).Dispose();

        Assert.True(host.PinWrites > 0);
    }

    [Theory]
    [InlineData(Link.Mcp23S17)]
    [InlineData(Link.ReadableMcp23S17)]
    public void AClockThatIsRoundedUpLosesWritesUntilItIsStated(Link link)
    {
        var ft232H = new VirtualLink { StatedClockFrequency = 8_000_000 };
        using var misled = new Rig(link, module: new VirtualModule { Link = ft232H });
        using var told = new Rig(link, module: new VirtualModule { Link = ft232H });
        Assert.Equal(8_000_000, told.Bus.ClockFrequency);

        told.Bus.ClockFrequency = 10_000_000;
        misled.ShowNoise();

        Assert.Equal(PanelRule.Busy, misled.Module.Violations[0].Rule);
        told.AssertDraws();
    }

    [Fact]
    public void ShiftRegistersFollowTheTrueClockToo()
    {
        var link = new VirtualLink { StatedClockFrequency = 1_000_000 };
        using var rig = new Rig(Link.ShiftRegisters, module: new VirtualModule { Link = link });

        rig.Bus.ClockFrequency = 10_000_000;

        rig.AssertDraws();
    }

    [Theory]
    [MemberData(nameof(Limits))]
    public void NoTransferPassesTheLimit(Link link, int limit)
    {
        using var rig = new Rig(link, module: new VirtualModule { Link = new() { MaxTransfer = limit } });

        rig.Bus.MaxTransfer = limit;

        rig.AssertDraws();
        Assert.Empty(SelfTest.Run(rig.Bus).Findings);
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void TheUsualTransferIsTooLongForFirmataAndTheAdviceHelps()
    {
        using var rig = new Rig(Link.Mcp23017, module: new VirtualModule { Link = new() { MaxTransfer = 28 } });
        Assert.Matches("MaxTransfer", Assert.Throws<IOException>(rig.Display.Initialize).Message);

        rig.Bus.MaxTransfer = 28;

        rig.AssertDraws();
    }

    [Fact]
    public void ChangingTheLimitLosesNothingThatIsWaiting()
    {
        using var rig = new Rig(Link.Mcp23017);
        rig.Bus.WriteInstructions(Chips.First, [0x3F]);

        rig.Bus.MaxTransfer = 8;

        Assert.True(rig.Module.Glass.ReadStatus(Chips.First).IsOn);
    }

    [Fact]
    public void SettingsThatCannotWorkAreRefusedAndChangeNothing()
    {
        using var i2c = new Rig(Link.Mcp23017);
        using var spi = new Rig(Link.Mcp23S17);
        using var gpio = new Rig(Link.Gpio);

        Assert.Throws<ArgumentOutOfRangeException>(() => i2c.Bus.MaxTransfer = 3);
        Assert.Throws<ArgumentOutOfRangeException>(() => i2c.Bus.MaxTransfer = 8193);
        Assert.Throws<ArgumentOutOfRangeException>(() => i2c.Bus.ClockFrequency = 0);
        Assert.Throws<ArgumentOutOfRangeException>(() => spi.Bus.ClockFrequency = 15_000_000);
        Assert.Throws<InvalidOperationException>(() => gpio.Bus.MaxTransfer = 64);
        Assert.Throws<InvalidOperationException>(() => gpio.Bus.ClockFrequency = 1_000_000);

        Assert.Equal((1024, 400_000), (i2c.Bus.MaxTransfer, i2c.Bus.ClockFrequency));
        Assert.Equal((4096, 10_000_000), (spi.Bus.MaxTransfer, spi.Bus.ClockFrequency));
        Assert.Equal((0, 0), (gpio.Bus.MaxTransfer, gpio.Bus.ClockFrequency));
    }

    [Theory]
    [InlineData("DB=8,9,10,11,12,13,14,15 RS=5 E=7 CS=2,3 RW=6", 100_000, 379)]
    [InlineData("DB=8,9,10,11,12,13,14,15 RS=5 E=7 CS=2,3 RW=6", 400_000, 95)]
    [InlineData("DB=8,9,10,11,12,13,14,0 RS=5 E=7 CS=2,3 RW=6", 400_000, 118)]
    public void AFrameOverI2cTakesTheDocumentedTime(string layout, int hertz, int milliseconds)
    {
        var module = new VirtualModule();
        PinLayout pins = PinLayout.Parse(layout);
        using LcdBus bus = LcdBus.CreateMcp23017(
            LcdModule.Mcg12864A1,
            pins,
            module.ConnectMcp23017(pins.Wires, hertz),
            clock: module.Clock
        );
        var display = new LcdDisplay(bus);
        display.Initialize();
        long start = module.Clock.Nanoseconds;

        Rig.DrawNoise(display.Canvas);
        display.Flush();

        Assert.Equal(milliseconds, (module.Clock.Nanoseconds - start) / 1e6, tolerance: 1.5);
    }
}
