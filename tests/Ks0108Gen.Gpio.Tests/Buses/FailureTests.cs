namespace Ks0108Gen.Gpio.Tests;

public class FailureTests
{
    public static IEnumerable<object[]> Failures => Every.Combination(Enum.GetValues<Link>(), Every.Truth, Every.Truth);

    public static IEnumerable<object[]> ReadFailures =>
        Every.Combination(
            (Link[])[Link.ReadableGpio, Link.ReadableCharacterDevice, Link.ReadableMcp23017, Link.ReadableMcp23S17],
            Every.Truth
        );

    [Theory]
    [MemberData(nameof(Failures))]
    public void TheNextFlushRepairsAFailedOne(Link link, bool takesEffect, bool alternates)
    {
        var outage = new Outage();
        using var rig = new Rig(link, outage: outage);
        rig.Bus.AlternateChips = alternates;
        rig.Display.Initialize();
        bool streams = link is >= Link.Mcp23017 and <= Link.ReadableMcp23S17;
        for (int operation = 0; operation < 4; operation++)
        {
            outage.Plan(streams ? operation : 7 * operation, takesEffect);

            Assert.Throws<IOException>(() => rig.ShowNoise(seed: (uint)operation + 1));
            rig.Display.Flush();

            rig.AssertShowsCanvas();
        }
    }

    [Theory]
    [MemberData(nameof(Failures))]
    public void AFailureAtAnyStepBreaksNoRuleAndLeavesNothingBehind(Link link, bool takesEffect, bool alternates)
    {
        var outage = new Outage();
        using var rig = new Rig(link, outage: outage);
        rig.Bus.AlternateChips = alternates;
        int step = 0;
        for (bool failed = true; failed; step++)
        {
            outage.Plan(step, takesEffect);
            failed = Record.Exception(() => WriteByte(rig.Bus, Chips.First, (byte)~step)) is IOException;
            outage.Plan(-1, takesEffect);

            WriteByte(rig.Bus, Chips.Second, (byte)step);

            Assert.Equal((byte)step, Enumerable.Range(0, 8).Sum(y => rig.Module.Glass.GetPixel(64, y) ? 1 << y : 0));
            rig.Module.AssertNoViolations();
        }

        Assert.True(step > 1);
    }

    [Theory]
    [MemberData(nameof(ReadFailures))]
    public void AFailedReadNeverLeadsToContention(Link link, bool takesEffect)
    {
        var outage = new Outage();
        using var rig = new Rig(link, outage: outage);
        var bus = (ReadableLcdBus)rig.Bus;
        int step = 0;
        for (bool failed = true; failed; step++)
        {
            WriteByte(bus, Chips.First, 0x5A);
            outage.Plan(step, takesEffect);
            failed = Record.Exception(() => bus.ReadStatus(Chips.First)) is IOException;
            outage.Plan(-1, takesEffect);

            Assert.True(bus.ReadStatus(Chips.First).IsOn);
        }

        Assert.True(step > 3);
        rig.Module.AssertNoViolations();
    }

    [Fact]
    public void AFailedResetIsFinished()
    {
        var outage = new Outage();
        using var rig = new Rig(Link.Gpio, outage: outage);
        outage.Plan(0, takesEffect: true);

        Assert.Throws<IOException>(rig.Bus.Reset);

        rig.AssertDraws();
    }

    [Fact]
    public void DisposingAfterAFailureDoesNotHideIt()
    {
        var outage = new Outage();
        var rig = new Rig(Link.Mcp23017, outage: outage);
        outage.Plan(0, takesEffect: false);
        Assert.Throws<IOException>(rig.Display.Initialize);
        outage.Plan(0, takesEffect: false);

        rig.Dispose();

        Assert.True(outage.IsDeviceDisposed);
    }

    [Fact]
    public void AnExpanderThatDoesNotAnswerIsNamedAndReleased()
    {
        var outage = new Outage();
        outage.Plan(0, takesEffect: false);

        IOException failure = Assert.Throws<IOException>(() => new Rig(Link.Mcp23017, outage: outage));

        Assert.StartsWith(
            "No MCP23017 answers at address 0x20 on I²C bus 1.",
            failure.Message,
            StringComparison.Ordinal
        );
        Assert.True(outage.IsDeviceDisposed);
    }

    private static void WriteByte(LcdBus bus, Chips chip, byte value)
    {
        bus.WriteInstructions(chip, [0x3F, 0xB8, 0x40]);
        bus.WriteData(chip, [value]);
        bus.EndUpdate();
    }
}
