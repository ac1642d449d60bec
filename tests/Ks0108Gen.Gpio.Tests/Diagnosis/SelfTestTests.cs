namespace Ks0108Gen.Gpio.Tests;

public class SelfTestTests
{
    private const Chips Both = Chips.First | Chips.Second;

    public static IEnumerable<object[]> LinesAndFloats =>
        Every.Combination(Enumerable.Range(0, 8).ToArray(), Enum.GetValues<FloatingLevel>());

    public static IEnumerable<object[]> LinksAndFloats =>
        Every.Combination(
            (Link[])[Link.ReadableGpio, Link.ReadableMcp23017, Link.ReadableMcp23S17, Link.ReadablePcf8575],
            Enum.GetValues<FloatingLevel>()
        );

    public static TheoryData<int> Lines => [.. Enumerable.Range(0, 8)];

    [Theory]
    [MemberData(nameof(Rig.ReadableLinks), MemberType = typeof(Rig))]
    public void ASoundModulePassesWithinTheRulesAndShowsTheCard(Link link)
    {
        using var rig = new Rig(link);
        TestCard.Draw(rig.Display.Canvas);

        SelfTestReport report = SelfTest.Run(rig.Bus);

        Assert.Empty(report.Findings);
        Assert.StartsWith("Reading back found no fault.", report.ToString(), StringComparison.Ordinal);
        rig.AssertShowsCanvas();
    }

    [Theory]
    [InlineData(64, 64, true)]
    [InlineData(192, 64, false)]
    [InlineData(128, 128, true)]
    public void AnyReadableBusCanBeTested(int width, int height, bool broadcasts)
    {
        var glass = new VirtualPanel(new Panel(width, height, Chips.First))
        {
            CanBroadcast = broadcasts,
            ColumnWraps = false,
        };
        var card = new Canvas(width, height);
        TestCard.Draw(card);

        Assert.Empty(SelfTest.Run(glass, glass.Panel).Findings);
        glass.Capture().AssertMatches(Rig.PictureOf(card));
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void AStuckLineIsNamedWithItsLevel(int line)
    {
        foreach (bool high in (bool[])[false, true])
        {
            Finding finding = Find(ModuleFault.StuckDataLine(line, high));

            Assert.Equal((FindingKind.StuckDataLine, 1 << line), (finding.Kind, finding.DataLines));
            Assert.Equal($"DB{line} (module pin {7 + line}) always reads {(high ? "high" : "low")}.", finding.Problem);
        }
    }

    // With a pull resistor, reads cannot tell a broken wire from a short.
    [Theory]
    [MemberData(nameof(LinesAndFloats))]
    public void AnOpenLineIsNamed(int line, FloatingLevel level)
    {
        Finding finding = Find(ModuleFault.OpenDataLine(line), level: level);

        Assert.Equal(
            (level == FloatingLevel.LastDriven ? FindingKind.OpenDataLine : FindingKind.StuckDataLine, 1 << line),
            (finding.Kind, finding.DataLines)
        );
        Assert.Contains("wire", finding.Mend, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void EveryPairOfSwappedOrShortedLinesIsNamed(int line)
    {
        foreach (int other in Enumerable.Range(1, 4).Select(distance => (line + distance) % 8))
        {
            Finding swapped = Find(ModuleFault.SwappedDataLines(line, other));
            Finding shorted = Find(ModuleFault.ShortedDataLines(line, other));

            Assert.Equal((FindingKind.SwappedDataLines, (1 << line) | (1 << other)), (swapped.Kind, swapped.DataLines));
            Assert.Contains($"meant for DB{line} reaches DB{other}", swapped.Problem, StringComparison.Ordinal);
            Assert.Equal((FindingKind.ShortedDataLines, swapped.DataLines), (shorted.Kind, shorted.DataLines));
        }
    }

    [Fact]
    public void ARibbonThatIsOnePinOutIsFollowedWireByWire()
    {
        using var rig = new Rig(Link.ReadableGpio);
        for (int line = 0; line < 7; line++)
        {
            rig.Module.Inject(ModuleFault.SwappedDataLines(line, line + 1));
        }

        string problem = Assert.Single(SelfTest.Run(rig.Bus).Findings).Problem;

        Assert.All(Enumerable.Range(0, 8), line =>
            Assert.Contains($"DB{line} reaches DB{(line + 1) % 8}", problem, StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(LinksAndFloats))]
    public void FaultsOfWholeChipsAreToldApart(Link link, FloatingLevel level)
    {
        Assert.Equal((FindingKind.NoAnswer, Chips.Second), KindOf(ModuleFault.DeadChip(Chips.Second)));
        Assert.Equal((FindingKind.NoAnswer, Both), KindOf(ModuleFault.DeadChip(Both)));
        Assert.Equal((FindingKind.StuckBusy, Both), KindOf(ModuleFault.StuckBusy));
        Assert.Equal((FindingKind.StuckInReset, Both), KindOf(ModuleFault.StuckInReset));
        Assert.Equal((FindingKind.WrongSelectPolarity, Both), KindOf(ModuleFault.WrongSelectPolarity));

        (FindingKind, Chips) KindOf(ModuleFault fault)
        {
            Finding finding = Find(fault, link, level);
            return (finding.Kind, finding.Chips);
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void TheRightPolarityIsNamed(int chips)
    {
        var panel = new Panel(64 * chips, 64);
        using var rig = new Rig(
            Link.ReadableGpio,
            new LcdModule(panel, ChipSelects.ActiveLow),
            pins: Rig.Layout(chips)
        );

        Assert.Contains(
            "ChipSelects.ActiveHigh",
            Assert.Single(SelfTest.Run(rig.Bus).Findings).Mend,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TwoFaultsAreBothFound()
    {
        using var rig = new Rig(Link.ReadableMcp23017);
        rig.Module.Inject(ModuleFault.DeadChip(Chips.First));
        rig.Module.Inject(ModuleFault.StuckDataLine(7, high: true));

        Assert.Equal(
            [FindingKind.NoAnswer, FindingKind.StuckDataLine],
            SelfTest.Run(rig.Bus).Findings.Select(finding => finding.Kind)
        );
    }

    [Fact]
    public void OneChipBehindTwoCodesIsFound()
    {
        var module = new VirtualModule(new Panel(128, 64), VirtualSelects.Encoded("0 1"));
        Dictionary<string, int> wires = new(Rig.Layout(2).Wires);
        wires.Remove("CS2");
        var described = new LcdModule(new Panel(192, 64), ChipSelects.Encoded("00 10 01"));
        using ReadableLcdBus bus = LcdBus.CreateReadableGpio(
            described,
            Rig.Layout(2),
            module.ConnectGpio(wires),
            clock: module.Clock
        );

        Finding finding = Assert.Single(SelfTest.Run(bus).Findings);

        Assert.Equal((FindingKind.SelectsOverlap, Chips.First), (finding.Kind, finding.Chips));
    }

    [Fact]
    public void ABusThatOutrunsTheChipsIsFoundAndKeepsItsSettings()
    {
        using var rig = new Rig(
            Link.ReadableGpio,
            module: new VirtualModule { BusyTime = TimeSpan.FromMicroseconds(40) }
        );
        var bus = (ReadableLcdBus)rig.Bus;
        bus.PollBusyFlag = false;

        Assert.Equal(FindingKind.Unreliable, Assert.Single(SelfTest.Run(bus).Findings).Kind);
        Assert.False(bus.PollBusyFlag);
        bus.PollBusyFlag = true;
        Assert.Empty(SelfTest.Run(bus).Findings);
        Assert.True(bus.PollBusyFlag);
    }

    [Fact]
    public void ATimeOutInAWrappedBusIsAFinding()
    {
        using var rig = new Rig(Link.ReadableMcp23017);
        ((ReadableLcdBus)rig.Bus).PollBusyFlag = true;
        rig.Module.Inject(ModuleFault.StuckBusy);

        SelfTestReport report = SelfTest.Run(new ReadableRecordingBus((IReadableBus)rig.Bus, TextWriter.Null));

        Assert.Equal(FindingKind.StuckBusy, Assert.Single(report.Findings).Kind);
    }

    private static Finding Find(
        ModuleFault fault,
        Link link = Link.ReadableGpio,
        FloatingLevel level = FloatingLevel.LastDriven
    )
    {
        var module = new VirtualModule { FloatingLevel = level };
        module.Inject(fault);
        using var rig = new Rig(link, module: module);
        return Assert.Single(SelfTest.Run(rig.Bus).Findings);
    }
}
