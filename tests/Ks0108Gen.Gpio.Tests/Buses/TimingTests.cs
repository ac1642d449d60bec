using System.Device.I2c;
using System.Device.Spi;

namespace Ks0108Gen.Gpio.Tests;

public class TimingTests
{
    private static readonly BusTiming NoWaits = new() { BusyTime = TimeSpan.Zero };
    private static readonly PinLayout Pins = PinLayout.Mcp23x17EnableFirst;

    public static TheoryData<PanelRule, BusTiming> TooFast =>
        new()
        {
            { PanelRule.EnableCycle, NoWaits with { EnableCycleNanoseconds = 900 } },
            { PanelRule.EnableHigh, NoWaits with { EnableHighNanoseconds = 400 } },
            { PanelRule.EnableLow, NoWaits with { EnableHighNanoseconds = 700, EnableLowNanoseconds = 400 } },
            { PanelRule.AddressSetup, NoWaits with { AddressSetupNanoseconds = 0, HoldNanoseconds = 600 } },
            { PanelRule.DataHold, NoWaits with { HoldNanoseconds = 0 } },
            { PanelRule.ReadWindow, NoWaits with { ReadDelayNanoseconds = 250 } },
            { PanelRule.ResetPulse, NoWaits with { ResetPulse = TimeSpan.FromMicroseconds(0.5) } },
        };

    [Theory]
    [MemberData(nameof(TooFast))]
    public void EachTimeCanBeAdjustedAndNoneIsPadded(PanelRule rule, BusTiming timing)
    {
        using var rig = new Rig(
            Link.ReadableGpio,
            LcdModule.Mcg12864A1.With(timing: timing),
            new VirtualModule { BusyTime = TimeSpan.Zero }
        );
        ((ReadableLcdBus)rig.Bus).PollBusyFlag = false;

        rig.Bus.WriteData(Chips.First, [1, 2, 3]);
        ((ReadableLcdBus)rig.Bus).ReadStatus(Chips.First);

        Assert.Contains(rule, rig.Module.Violations.Select(violation => violation.Rule));
    }

    [Theory]
    [MemberData(nameof(Rig.Links), MemberType = typeof(Rig))]
    public void WithNoBusyTimeTheEdgesAloneKeepTheRules(Link link)
    {
        using var rig = new Rig(
            link,
            LcdModule.Mcg12864A1.With(timing: NoWaits),
            new VirtualModule { BusyTime = TimeSpan.Zero }
        );

        rig.AssertDraws();
    }

    [Theory]
    [InlineData(Link.Gpio)]
    [InlineData(Link.CharacterDevice)]
    [InlineData(Link.Mcp23017)]
    [InlineData(Link.Mcp23S17)]
    [InlineData(Link.ShiftRegisters)]
    public void ASlowChipNeedsALongerBusyTime(Link link)
    {
        TimeSpan slow = TimeSpan.FromMicroseconds(120);
        using var hasty = new Rig(link, module: new VirtualModule { BusyTime = slow });
        using var patient = new Rig(
            link,
            LcdModule.Mcg12864A1.With(timing: new BusTiming { BusyTime = slow }),
            new VirtualModule { BusyTime = slow }
        );

        hasty.Display.Initialize();

        Assert.Equal(PanelRule.Busy, hasty.Module.Violations[0].Rule);
        patient.AssertDraws();
    }

    [Theory]
    [InlineData(4)]
    [InlineData(60)]
    public void PollingFollowsTheChipsOwnBusyTime(int microseconds)
    {
        using var rig = new Rig(
            Link.ReadableGpio,
            module: new VirtualModule { BusyTime = TimeSpan.FromMicroseconds(microseconds) }
        );

        long perCycle = rig.CostOfNoise(module => module.Clock.Nanoseconds) / 1030;

        Assert.InRange(perCycle, microseconds * 950, (microseconds + 3) * 1000);
    }

    [Theory]
    [InlineData(true, "busy")]
    [InlineData(false, "reset")]
    public void PollingGivesUpAtTheTimeOut(bool isBusy, string state)
    {
        using var rig = new Rig(
            Link.ReadableGpio,
            LcdModule.Mcg12864A1.With(timing: new BusTiming { BusyTimeout = TimeSpan.FromMilliseconds(2) })
        );
        rig.Module.Inject(isBusy ? ModuleFault.StuckBusy : ModuleFault.StuckInReset);

        // This ends the wait after the reset, whose long steps would otherwise be counted.
        rig.Module.Clock.Advance(0);
        long start = rig.Module.Clock.Nanoseconds;

        TimeoutException failure = Assert.Throws<TimeoutException>(rig.Display.Initialize);

        Assert.Contains($"Chip 'First' still reports {state}", failure.Message, StringComparison.Ordinal);
        Assert.InRange(rig.Module.Clock.Nanoseconds - start, 2_000_000, 2_010_000);
    }

    [Theory]
    [InlineData(100_000)]
    [InlineData(1_600_000)]
    [InlineData(3_300_000)]
    public void TheSpiStreamIsPacedAtAnyClock(int frequency)
    {
        var module = new VirtualModule();
        SpiDevice device = module.ConnectMcp23S17(Pins.Wires, frequency, address: 0x25);

        Rig.AssertDrawsNoise(
            module,
            LcdBus.CreateMcp23S17(LcdModule.Mcg12864A1, Pins, device, address: 0x25, clock: module.Clock)
        );
    }

    [Theory]
    [InlineData(100_000, 400_000)]
    [InlineData(1_000_000, 400_000)]
    [InlineData(1_700_000, 1_700_000)]
    public void TheI2cStreamIsPacedAtAnyClock(int actual, int stated)
    {
        var module = new VirtualModule { BusyTime = TimeSpan.FromMicroseconds(23) };
        I2cDevice device = module.ConnectMcp23017(Pins.Wires, actual);

        Rig.AssertDrawsNoise(
            module,
            LcdBus.CreateMcp23017(LcdModule.Pgm12864A, Pins, device, stated, clock: module.Clock)
        );
    }

    [Fact]
    public void AnExpanderThatAnotherProgramLeftBankedIsSetUpAgain()
    {
        var module = new VirtualModule();
        I2cDevice device = module.ConnectMcp23017(Pins.Wires);
        device.Write([0x0A, 0x80]);

        Rig.AssertDrawsNoise(module, LcdBus.CreateMcp23017(LcdModule.Mcg12864A1, Pins, device, clock: module.Clock));
    }

    [Fact]
    public void OnTheSystemClockAWaitIsNeverShort()
    {
        var module = new VirtualModule();
        long start = TimeProvider.System.GetTimestamp();

        using LcdBus bus = LcdBus.CreateGpio(LcdModule.Mcg12864A1, Pins, module.ConnectGpio(Pins.Wires));

        Assert.True(TimeProvider.System.GetElapsedTime(start) >= new BusTiming().ResetRecovery);
    }

    [Fact]
    public void AClockThatStandsStillIsReportedInsteadOfWaitedFor() =>
        Assert.Contains(
            "stands still",
            Assert
                .Throws<InvalidOperationException>(() =>
                    LcdBus.CreateGpio(
                        LcdModule.Mcg12864A1,
                        Pins,
                        new VirtualModule().ConnectGpio(Pins.Wires),
                        clock: new StoppedClock()
                    )
                )
                .Message,
            StringComparison.Ordinal
        );

    private sealed class StoppedClock : TimeProvider
    {
        public override long GetTimestamp() => 0;
    }
}
