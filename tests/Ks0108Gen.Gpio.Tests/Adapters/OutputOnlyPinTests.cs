using System.Device.I2c;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>GPA7 and GPB7 of an MCP23017, which corrupt SDA if they change while they are read.</summary>
public class OutputOnlyPinTests
{
    [Theory]
    [InlineData("DB=8,9,10,11,12,13,14,0 RS=5 E=7 CS=2,3 RW=6 RST=4 BL=15")]
    [InlineData("DB=8,9,10,11,12,13,14,0 RS=5 E=1 CS=2,3 RW=6")]
    public void ALayoutWithNoDataThereReadsOnTheStrictestChip(string pins)
    {
        using var rig = new Rig(Link.ReadableMcp23017, pins: PinLayout.Parse(pins));
        rig.Module.Inject(ModuleFault.OutputOnlyPins);

        SelfTestReport report = SelfTest.Run(rig.Bus);

        Assert.Empty(report.Findings);
        Assert.Empty(report.Warnings);
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void TheUsualLayoutDrawsOnTheStrictestChipButCannotRead()
    {
        using var rig = new Rig(Link.ReadableMcp23017, pins: PinLayout.Mcp23x17EnableFirst);
        rig.Module.Inject(ModuleFault.OutputOnlyPins);

        rig.AssertDraws();

        Assert.Matches("GPB7", Assert.Throws<IOException>(() => SelfTest.Run(rig.Bus)).Message);
    }

    [Theory]
    [InlineData(Link.ReadableMcp23017, true)]
    [InlineData(Link.Mcp23017, false)]
    [InlineData(Link.ReadableMcp23S17, false)]
    public void TheSelfTestWarnsOfTheUsualLayoutWhereItMatters(Link link, bool warns)
    {
        using var rig = new Rig(link, pins: PinLayout.Mcp23x17EnableFirst);

        IReadOnlyList<string> warnings = SelfTest.Run(rig.Bus).Warnings;

        Assert.Equal(warns ? 1 : 0, warnings.Count);
        Assert.All(warnings, warning => Assert.Matches($"GPB7.*{PinLayout.Mcp23017Readable}", warning));
    }

    [Fact]
    public void TheBusyFlagIsNeverReadWhileItMayClear()
    {
        Assert.Contains(BusyTimes(), busyTime =>
            Record.Exception(() => Poll(busyTime, stated: TimeSpan.Zero)) is IOException
        );
        Assert.All(BusyTimes(), busyTime => Poll(busyTime, stated: busyTime));
    }

    [Fact]
    public void ASparePinThatFloatsFailsOnTheStrictestChip()
    {
        var module = new VirtualModule();
        module.Inject(ModuleFault.OutputOnlyPins);
        using I2cDevice device = module.ConnectMcp23017(PinLayout.Pcf8575.Wires);

        Assert.Matches("GPB7", Assert.Throws<IOException>(() => device.WriteRead([0x13], new byte[1])).Message);
    }

    private static IEnumerable<TimeSpan> BusyTimes() =>
        Enumerable.Range(1, 60).Select(step => TimeSpan.FromMicroseconds(10 * step));

    private static void Poll(TimeSpan busyTime, TimeSpan stated)
    {
        using var rig = new Rig(
            Link.ReadableMcp23017,
            LcdModule.Mcg12864A1.With(timing: new BusTiming { BusyTime = stated }),
            new VirtualModule { BusyTime = busyTime },
            PinLayout.Mcp23x17EnableFirst
        );
        ((ReadableLcdBus)rig.Bus).PollBusyFlag = true;
        rig.Bus.WriteData(Chips.First, [1, 2]);
        rig.Bus.EndUpdate();
        rig.Module.AssertNoViolations();
    }
}
