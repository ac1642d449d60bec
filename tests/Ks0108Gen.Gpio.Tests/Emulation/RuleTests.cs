namespace Ks0108Gen.Gpio.Tests;

public class RuleTests
{
    private const string Reading = "CS1=1 DB=in RW=1 140 ";

    // Each script has a wait, marked '?', that is just long enough at the figure given.
    public static TheoryData<PanelRule, int, string> Limits =>
        new()
        {
            { PanelRule.EnableCycle, 550, Reading + "E=1 450 E=0 ? E=1" },
            { PanelRule.EnableHigh, 450, Reading + "E=1 ? E=0" },
            { PanelRule.EnableLow, 450, Reading + "E=1 600 E=0 ? E=1" },
            { PanelRule.AddressSetup, 140, "RS=1 ? E=1" },
            { PanelRule.AddressSetup, 140, "CS2=1 ? E=1" },
            { PanelRule.AddressSetup, 140, "RW=1 ? E=1" },
            { PanelRule.AddressHold, 10, "CS1=1 RS=1 140 E=1 450 E=0 ? RS=0" },
            { PanelRule.AddressHold, 10, "CS1=1 RS=1 140 E=1 450 E=0 ? CS1=0" },
            { PanelRule.DataSetup, 200, "CS1=1 RS=1 140 E=1 450 DB=01 ? E=0" },
            { PanelRule.DataHold, 10, "CS1=1 RS=1 140 E=1 450 E=0 ? DB=01" },
            { PanelRule.DataHold, 10, "CS1=1 RS=1 140 E=1 450 E=0 ? DB=in" },
            { PanelRule.ReadWindow, 320, Reading + "E=1 ? read" },
            { PanelRule.Busy, 18_550, "CS1=1 RS=1 140 E=1 450 E=0 ? E=1 450 E=0" },
            { PanelRule.Busy, 19_000, "RS=1 " + Reading + "E=1 450 E=0 ? E=1" },
            { PanelRule.ResetPulse, 1000, "RST=0 ? RST=1" },
        };

    public static TheoryData<PanelRule, string> Mistakes =>
        new()
        {
            { PanelRule.AddressHold, "140 E=1 200 RS=1" },
            { PanelRule.ReadWindow, Reading + "E=1 450 E=0 read" },
            { PanelRule.InReset, "RST=0 CS1=1 DB=3F 140 E=1 450 E=0" },
            { PanelRule.InReset, "RST=0 RS=1 " + Reading + "E=1" },
            { PanelRule.Contention, "CS1=1 RW=1 140 E=1" },
            { PanelRule.Contention, Reading + "E=1 400 DB=00" },
            { PanelRule.Contention, "CS2=1 " + Reading + "E=1" },
            { PanelRule.FloatingData, "CS1=1 RS=1 DB=in 140 E=1 450 E=0" },
            { PanelRule.UnknownInstruction, "CS1=1 DB=30 140 E=1 450 E=0" },
        };

    [Theory]
    [MemberData(nameof(Limits))]
    public void ATimeIsAcceptedAtItsLimitAndCaughtOneNanosecondShort(PanelRule rule, int limit, string script)
    {
        Assert.Empty(RulesBrokenBy(script.Replace("?", $"{limit}", StringComparison.Ordinal)));
        Assert.Equal([rule], RulesBrokenBy(script.Replace("?", $"{limit - 1}", StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void AMistakeIsCaught(PanelRule rule, string script) => Assert.Equal([rule], RulesBrokenBy(script));

    [Fact]
    public void EveryRuleHasATest() =>
        Assert.Empty(
            Enum.GetValues<PanelRule>().Except(Limits.Concat<object[]>(Mistakes).Select(row => (PanelRule)row[0]))
        );

    [Fact]
    public void AViolationSaysWhichRuleAndWhen()
    {
        using var host = new BitBanger().Run("1000 E=1 300 E=0");

        PanelRuleException failure = Assert.Throws<PanelRuleException>(host.Module.AssertNoViolations);

        Assert.Contains(
            "At 1300 ns, EnableHigh: E fell 300 ns after it rose; the chip needs 450 ns.",
            failure.Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void OnlyTheFirstViolationsAreKeptButAllAreCounted()
    {
        using var host = new BitBanger().Run(string.Join(' ', Enumerable.Repeat("1000 E=1 E=0", 150)));

        Assert.Equal(100, host.Module.Violations.Count);
        Assert.Contains(
            "150 time(s)",
            Assert.Throws<PanelRuleException>(host.Module.AssertNoViolations).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TheStatusShowsBusyForTheBusyTimeOfThatChipOnly()
    {
        const string Status = "140 E=1 450 read E=0 500";
        using var host = new BitBanger(new VirtualModule { BusyTime = TimeSpan.FromMicroseconds(5) }).Run(
            $"CS1=1 DB=3F 140 E=1 450 E=0 500 DB=in RW=1 {Status} CS1=0 CS2=1 {Status} CS2=0 CS1=1 3000 {Status} RST=0 {Status}"
        );

        Assert.Equal([0x80, 0x20, 0x00, 0x30], host.Reads);
        host.Module.AssertNoViolations();
    }

    [Theory]
    [InlineData("DB=3E 140 E=1 450 E=0 1000", PanelRule.Busy)]
    [InlineData("RST=0 1000 RST=1 1000", PanelRule.InReset)]
    public void AnInstructionThatComesTooEarlyIsLost(string before, PanelRule rule)
    {
        using var host = new BitBanger(new VirtualModule { ResetRecovery = TimeSpan.FromMilliseconds(1) }).Run(
            $"CS1=1 {before} DB=3F E=1 450 E=0"
        );

        Assert.Equal(rule, Assert.Single(host.Module.Violations).Rule);
        Assert.False(host.Module.Glass.ReadStatus(Chips.First).IsOn);
    }

    [Theory]
    [InlineData(FloatingLevel.LastDriven, 0xA5)]
    [InlineData(FloatingLevel.Low, 0x00)]
    [InlineData(FloatingLevel.High, 0xFF)]
    public void LinesThatNoChipDrivesFloat(FloatingLevel level, int expected)
    {
        using var host = new BitBanger(new VirtualModule { FloatingLevel = level }).Run(
            "DB=A5 DB=in RW=1 140 E=1 450 read"
        );

        Assert.Equal([expected], host.Reads);
    }

    private static PanelRule[] RulesBrokenBy(string script)
    {
        using var host = new BitBanger().Run(script);
        return [.. host.Module.Violations.Select(violation => violation.Rule).Distinct()];
    }
}
