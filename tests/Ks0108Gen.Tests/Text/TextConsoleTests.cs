namespace Ks0108Gen.Tests;

public class TextConsoleTests
{
    private readonly Rig _rig = new();

    [Fact]
    public void ItFillsTheBottomLineAndThenScrollsCheaply()
    {
        var console = new TextConsole(_rig.Display);
        long[] cycles =
        [
            .. Enumerable.Range(0, 30).Select(line => _rig.Count(() => console.WriteLine($"line {line} of the log"))),
        ];
        AssertText(string.Join("\n", Enumerable.Range(22, 8).Select(line => $"line {line} of the log")));
        Assert.InRange(cycles.Max(), 1, 134);
        Assert.Equal(22 * 8 % 64, _rig.Display.StartLine.Value);
    }

    [Theory]
    [InlineData("abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrstu\nvwxyz")]
    [InlineData("abcdefghijklmnopqrstu\nv", "abcdefghijklmnopqrstu\nv")]
    [InlineData("a\r\n\r\nb", "a\n\nb")]
    [InlineData("top\n100 %\r5 %", "top\n5 %")]
    [InlineData("\e[1;32minfo\e[0m: \e[38;2;1;2;3mok\e(B\e[m", "info: ok")]
    [InlineData("\e]0;title\aa\e]8;;file\e\\b\e7c", "abc")]
    [InlineData("a\e[3\nb", "a\nb")]
    [InlineData("\uFEFFe\u0301 x\u0301 😀!", "é x\u0301 中!")]
    public void ItBreaksLinesWhetherTextComesWholeOrByTheCharacter(string written, string shown)
    {
        var console = new TextConsole(_rig.Display);
        console.Write(written);
        AssertText(shown);
        console.Clear();
        Array.ForEach(written.ToCharArray(), character => console.Write($"{character}"));
        AssertText(shown);
    }

    [Fact]
    public void ItKernsAnyFontAndCanLeaveFlushingToTheCaller()
    {
        var console = new TextConsole(_rig.Display, TestFonts.Tiny) { AutoFlush = false };
        console.WriteLine();
        console.Write("L");
        console.WriteLine("TL");
        console.Write("T");
        var expected = new Canvas(128, 64);
        expected.DrawText(TestFonts.Tiny, 0, 0, "\nLTL\nT");
        AssertPicture(_rig.Canvas, expected.GetPixel);
        Assert.False(_rig.Panel.GetPixel(0, 4));
    }

    [Fact]
    public void WithWordWrapItBreaksLinesAsABoxDoesHoweverTheTextIsSplit()
    {
        string[] pieces = ["word", "Luft\u00ADfeuchte", " ", " ", "well-known", "e\u0301", "中", ".", "\n", "😀", "10"];
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(8))) + "end";
            var console = new TextConsole(_rig.Display) { WordWrap = true, AutoFlush = false };
            console.Clear();
            foreach (char[] chunk in text.Chunk(random.Next(1, 9)))
            {
                console.Write(chunk);
            }

            var expected = new Canvas(128, 64);
            expected.DrawText(LcdFont.Default, new Area(0, 0, 128, 64), text);
            AssertPicture(_rig.Canvas, expected.GetPixel);
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ATextOfAnyLengthFits(bool wordWrap)
    {
        var console = new TextConsole(_rig.Display) { WordWrap = wordWrap };
        console.Write(new string('\u200B', 2000) + "\n" + new string('x', 21 * 100));
        AssertText(string.Join('\n', Enumerable.Repeat(new string('x', 21), 8)));
    }

    [Fact]
    public void ItWritesScrollsAndClearsOnlyItsAreaFromTheOriginAndWithinTheClip()
    {
        var random = new Random(2);
        for (int i = 0; i < 60; i++)
        {
            var area = new Area(random.Next(30), random.Next(1, 20), random.Next(48, 90), random.Next(8, 44));
            int shift = random.Next(-50, 50);
            Screenshot before = FillWithNoise(_rig.Canvas, random);
            var clip = new Area(0, 0, random.Next(40, 129), 64);
            var console = new TextConsole(_rig.Display) { Area = area with { X = area.X - shift, Y = area.Y + shift } };
            int count = random.Next(1, 12);
            using (_rig.Canvas.Enter(clip))
            {
                _rig.Canvas.Translate(shift, -shift);
                console.Clear();
                Enumerable.Range(0, count).ToList().ForEach(line => console.WriteLine($"gone\rlog {line}g"));
            }

            var expected = new Canvas(128, 64);
            expected.Draw(Bitmap(before), 0, 0);
            expected.Clip = clip;
            using (expected.Enter(area))
            {
                expected.FillRectangle(0, 0, 128, 64, Ink.Clear);
                string lines = string.Join('\n', Enumerable.Range(0, count).Select(line => $"log {line}g"));
                expected.DrawText(LcdFont.Default, 0, Math.Min(area.Height - (count * 8), 0), lines);
            }

            AssertShows(_rig.Panel, expected);
        }
    }

    [Fact]
    public void ASecondThreadIsRefusedAndChangesNothing()
    {
        var bus = new InterruptedBus(_rig.Panel);
        var console = new TextConsole(new LcdDisplay(bus), FontHandle.Default);
        Action[] intrusions = [() => console.WriteLine("no"), console.Clear, () => console.Area = default];
        List<Exception> refusals = [];
        bus.Interruption = () => refusals.AddRange(intrusions.Select(Record.Exception));
        console.Write("one ");
        console.Write("two");

        Assert.Equal(3, refusals.Count);
        Assert.All(refusals, refusal =>
            Assert.Contains(
                "The console is in use",
                Assert.IsType<InvalidOperationException>(refusal).Message,
                StringComparison.Ordinal
            )
        );
        AssertText("one two");
    }

    private void AssertText(string lines)
    {
        var expected = new Canvas(128, 64);
        expected.DrawText(LcdFont.Default, 0, 0, lines);
        AssertShows(_rig.Panel, expected);
    }

    /// <summary>Runs something on another thread, once, in the middle of an update.</summary>
    private sealed class InterruptedBus(IBus bus) : IBus
    {
        public Action Interruption { get; set; }

        public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) =>
            bus.WriteInstructions(chips, instructions);

        public void WriteData(Chips chips, ReadOnlySpan<byte> data)
        {
            if (Interruption is not null)
            {
                var other = new Thread(Interruption.Invoke);
                Interruption = null;
                other.Start();
                other.Join();
            }

            bus.WriteData(chips, data);
        }
    }
}
