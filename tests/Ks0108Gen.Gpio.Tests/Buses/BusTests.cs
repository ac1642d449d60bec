using System.Device.Gpio;
using System.Device.I2c;

namespace Ks0108Gen.Gpio.Tests;

public class BusTests
{
    private static readonly PinLayout Pins = Rig.Layout(2);

    [Theory]
    [InlineData(Link.Gpio)]
    [InlineData(Link.CharacterDevice)]
    [InlineData(Link.Mcp23017)]
    [InlineData(Link.Mcp23S17)]
    [InlineData(Link.ShiftRegisters)]
    public void AWriteOnlyBusNeverRaisesReadWrite(Link link)
    {
        var module = new VirtualModule();
        using var dump = new StringWriter();
        using (module.RecordVcd(dump))
        using (var rig = new Rig(link, module: module))
        {
            Assert.False(SelfTest.Run(rig.Bus).CouldRead);
        }

        Assert.Contains("$var wire 1 N RW $end", dump.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("\n1N\n", dump.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Rig.Links), MemberType = typeof(Rig))]
    public void TheBacklightAndTheResetPinAct(Link link)
    {
        using var rig = new Rig(link);
        rig.Display.Initialize();
        Assert.True(rig.Module.IsBacklit);

        rig.Bus.Backlight = false;
        Assert.False(rig.Module.IsBacklit);
        rig.Bus.Reset();

        Assert.False(rig.Module.Glass.ReadStatus(Chips.Second).IsOn);
        Assert.False(rig.Module.IsBacklit || rig.Bus.Backlight);
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void PinsThatAreNotWiredCannotBeUsed()
    {
        using var rig = new Rig(Link.Gpio, pins: PinLayout.RaspberryPi);

        Assert.Throws<InvalidOperationException>(rig.Bus.Reset);
        Assert.Throws<InvalidOperationException>(() => rig.Bus.Backlight = true);
    }

    [Theory]
    [MemberData(nameof(Rig.Links), MemberType = typeof(Rig))]
    public void DisposingSendsWhatIsWaitingAndReleasesTheDevice(Link link)
    {
        var outage = new Outage();
        var rig = new Rig(link, outage: outage);
        rig.Bus.AlternateChips = true;
        rig.Bus.WriteInstructions(Chips.First, [0x3F]);

        rig.Dispose();
        rig.Dispose();

        Assert.True(rig.Module.Glass.ReadStatus(Chips.First).IsOn);
        Assert.True(outage.IsDeviceDisposed);
        Assert.Throws<ObjectDisposedException>(rig.Bus.EndUpdate);
    }

    [Fact]
    public void ABorrowedControllerGetsItsPinsBack()
    {
        var module = new VirtualModule();
        using GpioController controller = module.ConnectGpio(Pins.Wires);
        controller.OpenPin(40);

        LcdBus.CreateGpio(LcdModule.Mcg12864A1, Pins, controller, shouldDispose: false, module.Clock).Dispose();

        Assert.Equal([40], Enumerable.Range(0, 64).Where(controller.IsPinOpen));
    }

    [FactWithoutGpio]
    public void AMachineWithoutGpioIsToldSo() =>
        Assert.StartsWith(
            "This machine has no GPIO that can be used",
            Assert.Throws<PlatformNotSupportedException>(() => LcdBus.CreateGpio(LcdModule.Mcg12864A1, Pins)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void ABorrowedDeviceStaysOpen()
    {
        var module = new VirtualModule();
        var outage = new Outage();
        using I2cDevice device = outage.On(module.ConnectMcp23017(Pins.Wires));

        LcdBus.CreateMcp23017(LcdModule.Mcg12864A1, Pins, device, shouldDispose: false, clock: module.Clock).Dispose();

        Assert.False(outage.IsDeviceDisposed);
    }

    [Fact]
    public void AlternatingKeepsEachChipsOrderThroughBroadcastsAndOverflow()
    {
        var panel = new Panel(256, 64);
        using var rig = new Rig(Link.Gpio, new LcdModule(panel, ChipSelects.ActiveHigh), pins: Rig.Layout(4));
        var reference = new VirtualPanel(panel);
        rig.Bus.AlternateChips = true;
        foreach (IBus bus in (IBus[])[rig.Bus, reference])
        {
            var random = new Random(7);
            bus.WriteInstructions(panel.AllChips, [0x3F]);
            for (int run = 0; run < 600; run++)
            {
                bus.WriteInstructions(
                    (Chips)random.Next(1, 16),
                    [(byte)(0xB8 + random.Next(8)), (byte)(0x40 + random.Next(64))]
                );
                bus.WriteData(
                    (Chips)random.Next(1, 16),
                    random.GetItems<byte>([0x0F, 0x33, 0x55, 0xF0], random.Next(20))
                );
            }

            bus.EndUpdate();
        }

        rig.Module.Glass.Capture().AssertMatches(reference.Capture());
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void ADisplayWithMoreChipsThanTheBusIsRefused()
    {
        using var rig = new Rig(Link.Gpio);

        ArgumentException refusal = Assert.Throws<ArgumentException>(() =>
            new Display(rig.Bus, new Panel(192, 64)).Initialize()
        );

        Assert.Contains("128×64", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void ChipsThatCannotBeSelectedTogetherAreRefused()
    {
        var described = new LcdModule(new Panel(), ChipSelects.Encoded("0 1"));
        using var encoded = new Rig(
            Link.Gpio,
            described,
            new VirtualModule(selects: VirtualSelects.Encoded("0 1")),
            Rig.Layout(1)
        );
        using var readable = new Rig(Link.ReadableGpio);

        Assert.Throws<ArgumentException>(() => encoded.Bus.WriteData(Chips.First | Chips.Second, [0]));
        Assert.Throws<ArgumentException>(() => encoded.Bus.WriteData(Chips.None, [0]));
        Assert.Throws<ArgumentException>(() => ((IReadableBus)readable.Bus).ReadData(Chips.First | Chips.Second));
        Assert.Equal(0, encoded.Module.Glass.Cycles + readable.Module.Glass.Cycles);
    }
}
