using System.Text;

namespace Ks0108Gen.Gpio.Tests;

public class ReplayTests
{
    private const string Corner = "11 I 3F\n11 I B8\n11 I 40\n10 D 0B\n01 D AF\n";

    public static TheoryData<string, byte[]> Spellings =>
        new()
        {
            { "UTF-8 with a mark", [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Corner)] },
            { "UTF-16", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Corner)] },
            { "UTF-16 without a mark", Encoding.Unicode.GetBytes(Corner) },
            { "big-endian UTF-16 without a mark", Encoding.BigEndianUnicode.GetBytes(Corner) },
            { "UTF-32", [.. Encoding.UTF32.Preamble, .. Encoding.UTF32.GetBytes(Corner)] },
            { "lower case and CR", Encoding.UTF8.GetBytes(Corner.ToLowerInvariant().Replace('\n', '\r')) },
            {
                "blanks",
                Encoding.UTF8.GetBytes("\r\n 11\tI  3F \r\n\r\n11\u00A0I B8\n\uFEFF11 I 0x40\n10 D 0B\n01 D AF\u001A")
            },
            {
                "comments in a code page",
                Encoding.Latin1.GetBytes("# 20 °C\n" + Corner.Replace("3F", "3F # on", StringComparison.Ordinal))
            },
        };

    [Theory]
    [MemberData(nameof(Spellings))]
    public void HowAFileWasSavedMakesNoDifference(string name, byte[] bytes)
    {
        using var folder = new ScratchFolder();

        TraceReplay replay = TraceReplay.Load(folder.Write(name, bytes));

        Assert.Equal(5, replay.Cycles);
        replay.Glass.Capture().AssertMatches(Play(Corner).Glass.Capture());
    }

    [Theory]
    [InlineData("10 D", "'10 D' is not a bus cycle")]
    [InlineData("10,D,3F", "is not a bus cycle")]
    [InlineData("12 D 3F", "'12' is not a set of select levels")]
    [InlineData("110 D 3F", "such as 192x64")]
    [InlineData("10 W 3F", "'W' is not a kind of cycle")]
    [InlineData("10 D 3", "'3' is not a byte")]
    [InlineData("10 D 1FF", "'1FF' is not a byte")]
    [InlineData("10 I 30", "0x30 is not a KS0108 instruction")]
    [InlineData("11 R 00", "select several chips")]
    [InlineData("00 R 00", "select no chip")]
    public void ABadLineIsNamedByFileAndNumber(string line, string message)
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("bad.trace", $"10 I 3F\r\n\r\n{line}\r\n");

        FormatException failure = Assert.Throws<FormatException>(() => TraceReplay.Load(path));

        Assert.StartsWith($"'{path}', line 3: ", failure.Message, StringComparison.Ordinal);
        Assert.Contains(message, failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void FilesOfOtherKindsAreRefusedBriefly()
    {
        using var folder = new ScratchFolder();

        Assert.Contains(
            "holds no bus cycles",
            Assert.Throws<FormatException>(() => TraceReplay.Load(folder.Write("empty", "\n# nothing\n"))).Message,
            StringComparison.Ordinal
        );
        Assert.Matches(
            @"line 1: '\?{40}\.\.\.' is not",
            Assert.Throws<FormatException>(() => TraceReplay.Load(folder.Write("zeros", new byte[1 << 20]))).Message
        );
        Assert.Contains(
            "is a folder",
            Assert.Throws<IOException>(() => TraceReplay.Load(folder.Root)).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0, "10 I 3F|10 I C0|10 I B8|10 I 40|10 D 00|10 R 00")]
    [InlineData(2, "10 I 3F|10 I 3F|10 I C1|10 I C1")]
    [InlineData(2, "10 I B8|10 I 40")]
    [InlineData(1, "10 I B8|10 I 45|10 I 40|10 D 01")]
    [InlineData(1, "10 I B8|10 I 40|10 I 40|10 D 01")]
    [InlineData(2, "10 I B8|10 I 40|10 D 01|10 I B8|10 I 41|10 D 01")]
    [InlineData(1, "10 I B8|10 I 40|10 D 01|10 I 40|10 D 01")]
    [InlineData(0, "11 I B8|11 I 40|10 D 01|01 D 01")]
    [InlineData(0, "11 I B8|11 I 40|10 D 01|11 I 40|11 D 01")]
    [InlineData(1, "00 D 01")]
    public void CyclesThatDoNothingForAnyChipAreWasted(int wasted, string trace) =>
        Assert.Equal(wasted, Play(trace).WastedCycles);

    [Fact]
    public void OnlyReadsOfWhatTheTraceSetAreChecked()
    {
        TraceReplay replay = Play("01 R 11|01 I B8|01 I 40|01 D 5A|01 D 5B|01 I 40|01 R 22|01 R 5A|01 R FF|01 R 33");

        Assert.Equal((5, 2), (replay.Reads, replay.CheckedReads));
        Assert.Equal([new ReadMismatch(9, Chips.Second, 0xFF, 0x5B)], replay.Mismatches);
    }

    [Fact]
    public void ATraceThatBeginsLateShowsWhatItWroteAndOwnsUpToTheRest()
    {
        TraceReplay replay = Play("10 D FF|10 I 41|10 D FF|10 I B8|10 D 05");

        replay.Glass.Capture().AssertMatches(Screenshot.Parse("..#\n...\n..#"));
        Assert.Equal(
            [false, true, true, false],
            [replay.IsWritten(1, 0), replay.IsWritten(2, 0), replay.IsWritten(2, 7), replay.IsWritten(2, 8)]
        );
        Assert.Equal(
            [
                "The trace never switches these chips on or off, so they are shown as on: First, Second.",
                "2 byte(s) were written before their chip's page and column were set, and are left out.",
                "The trace never writes 1023 of the panel's 1024 bytes, which are shown as clear.",
            ],
            replay.Warnings
        );
    }

    [Fact]
    public void WrittenDotsFollowTheStartLineAndMirroring()
    {
        TraceReplay replay = Play("1 I B9|1 I 40|1 D 01|1 I C8", new Panel(64, 64, Chips.First));

        Assert.True(replay.IsWritten(63, 0) && replay.Glass.GetPixel(63, 0));
        Assert.False(replay.IsWritten(0, 0) || replay.IsWritten(63, 8) || replay.IsWritten(64, 0));
    }

    [Theory]
    [InlineData(2, "00 I 3F|01 I B8", "Try the other select polarity")]
    [InlineData(3, "011 I 3F|101 I 3F", "Try the other select polarity")]
    [InlineData(2, "10 I 3E", "leaves these chips switched off")]
    public void ALikelyWrongPictureIsWarnedOf(int chips, string trace, string warning) =>
        Assert.Contains(Play(trace, new Panel(64 * chips, 64)).Warnings, text =>
            text.Contains(warning, StringComparison.Ordinal)
        );

    private static TraceReplay Play(string trace, Panel panel = null) =>
        TraceReplay.Read(new StringReader(trace.Replace('|', '\n')), panel: panel);
}
