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

    private void AssertText(string lines)
    {
        var expected = new Canvas(128, 64);
        expected.DrawText(LcdFont.Default, 0, 0, lines);
        AssertShows(_rig.Panel, expected);
    }
}
