namespace Ks0108Gen.Gpio.Tests;

public sealed class RecordingTests : IDisposable
{
    private readonly StringWriter _trace = new();

    public static TheoryData<VirtualSelects> Selects =>
        [VirtualSelects.ActiveHigh, VirtualSelects.ActiveLow, VirtualSelects.Encoded("00 10 01")];

    [Fact]
    public void EachCycleButAStatusReadIsALine()
    {
        var bus = new ReadableRecordingBus(
            new VirtualPanel(new Panel(192, 64)),
            _trace,
            selects: VirtualSelects.ActiveLow
        );

        bus.WriteInstructions(Chips.First | Chips.Second, [0xB8, 0x40]);
        bus.WriteData(Chips.First, [0x0A]);
        bus.WriteInstructions(Chips.First, [0x40]);
        bus.ReadStatus(Chips.First);
        byte stale = bus.ReadData(Chips.First);
        bus.ReadData(Chips.First);

        Assert.Equal($"001 I B8\n001 I 40\n011 D 0A\n011 I 40\n011 R {stale:X2}\n011 R 0A\n", _trace.ToString());
    }

    [Theory]
    [MemberData(nameof(Selects))]
    public void ARecordingReplaysToTheSamePicture(VirtualSelects selects)
    {
        var glass = new VirtualPanel(new Panel(192, 64));
        var display = new Display(new ReadableRecordingBus(glass, _trace, selects: selects), glass.Panel);
        Rig.DrawNoise(display.Canvas);
        display.Flush();
        display.Scroll(3);
        display.Flush();
        display.ReadBack(new Canvas(192, 64));

        TraceReplay replay = TraceReplay.Read(
            new StringReader(_trace.ToString()),
            panel: glass.Panel,
            selects: selects
        );

        replay.Glass.Capture().AssertMatches(Rig.PictureOf(display.Canvas));
        Assert.Equal(glass.Cycles, replay.Cycles);
        Assert.InRange(replay.CheckedReads, 1536, replay.Reads);
        Assert.Empty(replay.Mismatches);
        Assert.Empty(replay.Warnings);
    }

    [Fact]
    public void ARecordedBusStillHearsTheEndOfAnUpdate()
    {
        using var rig = new Rig(Link.Mcp23017);
        var bus = new RecordingBus(rig.Bus, _trace);

        bus.WriteInstructions(Chips.Second, [0x3F]);
        bus.EndUpdate();

        Assert.True(rig.Module.Glass.ReadStatus(Chips.Second).IsOn);
        Assert.Throws<ArgumentException>(() => bus.WriteData(Chips.Third, [0]));
        Assert.Equal("01 I 3F\n", _trace.ToString());
    }

    public void Dispose() => _trace.Dispose();
}
