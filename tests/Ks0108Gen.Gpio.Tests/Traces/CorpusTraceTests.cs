namespace Ks0108Gen.Gpio.Tests;

public class CorpusTraceTests
{
    public static TheoryData<string> Scenes => Corpus.Inputs("traces", "u8g2_*.trace");

    [CorpusTheory]
    [MemberData(nameof(Scenes))]
    public void AU8g2TraceGivesItsPicture(string trace)
    {
        (Screenshot expected, Panel panel, VirtualSelects selects) = Scene(trace);

        TraceReplay replay = TraceReplay.Load(Corpus.PathOf(trace), panel, selects);

        replay.Glass.Capture().AssertMatches(expected);
        Assert.Equal(File.ReadLines(Corpus.PathOf(trace)).Count(), replay.Cycles);
        Assert.Empty(replay.Warnings);
    }

    [CorpusTheory]
    [MemberData(nameof(Scenes))]
    public void AU8g2TraceGivesItsPictureAtPinLevel(string trace)
    {
        (Screenshot expected, Panel panel, VirtualSelects selects) = Scene(trace);
        var module = new VirtualModule(panel, selects);

        PlayOnPins(trace, module);

        module.Glass.Capture().AssertMatches(expected);
    }

    [CorpusFact]
    public void TheModelReturnsWhatTheRealChipsDid()
    {
        TraceReplay replay = TraceReplay.Load(Corpus.PathOf("traces/real-panel.trace"));

        Assert.Equal((76_579, 23_980, 23_978), (replay.Cycles, replay.Reads, replay.CheckedReads));
        Assert.Empty(replay.Mismatches);
    }

    [CorpusFact]
    public void ThePinsReturnWhatTheRealChipsDid()
    {
        var reads = PlayOnPins("traces/real-panel.trace", new VirtualModule());

        var afterEachChipsFirst = reads.GroupBy(read => read.Levels).SelectMany(chip => chip.Skip(1)).ToList();
        Assert.Equal(23_978, afterEachChipsFirst.Count);
        Assert.DoesNotContain(afterEachChipsFirst, read => read.Recorded != read.Returned);
    }

    private static (Screenshot, Panel, VirtualSelects) Scene(string trace)
    {
        Screenshot picture = Screenshot.LoadPbm(Corpus.PathOf(Path.ChangeExtension(trace, "pbm")));
        return (
            picture,
            new Panel(picture.Width, picture.Height),
            picture.Width == 128 ? VirtualSelects.ActiveHigh : VirtualSelects.ActiveLow
        );
    }

    // An active-high bus puts the trace's levels on the pins as they stand, whatever they mean to the module.
    private static List<(string Levels, byte Recorded, byte Returned)> PlayOnPins(string trace, VirtualModule module)
    {
        Panel panel = module.Glass.Panel;
        using var rig = new Rig(
            Link.ReadableGpio,
            new LcdModule(panel, ChipSelects.ActiveHigh),
            module,
            Rig.Layout(panel.ChipCount)
        );
        var bus = (ReadableLcdBus)rig.Bus;
        bus.PollBusyFlag = false;
        List<(string, byte, byte)> reads = [];
        foreach (string[] cycle in File.ReadLines(Corpus.PathOf(trace)).Select(line => line.Split(' ')))
        {
            var lines = (Chips)cycle[0].Select((level, line) => (level - '0') << line).Sum();
            byte value = Convert.ToByte(cycle[2], 16);
            switch (cycle[1])
            {
                case "I":
                    bus.WriteInstructions(lines, [value]);
                    break;
                case "D":
                    bus.WriteData(lines, [value]);
                    break;
                default:
                    reads.Add((cycle[0], value, bus.ReadData(lines)));
                    break;
            }
        }

        module.AssertNoViolations();
        return reads;
    }
}
