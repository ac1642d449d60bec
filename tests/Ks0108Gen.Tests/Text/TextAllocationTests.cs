namespace Ks0108Gen.Tests;

public class TextAllocationTests
{
    private static readonly string Text =
        "\uFEFFLuft\u00ADfeuchte e\u0301 x\u0301 \u1112\u1161 中中。« well-known » 😀\nend";

    [Fact]
    public void NoStyleAndNoScriptAllocates()
    {
        var display = new LcdDisplay(new VirtualPanel());
        var console = new TextConsole(display) { WordWrap = true, Area = new Area(4, 10, 100, 50) };
        byte[] utf8 = System.Text.Encoding.UTF8.GetBytes(Text);

        // The first frame lets .NET set up the culture's number formats.
        Frame(0);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 1; frame < 48; frame++)
        {
            Frame(frame);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void Frame(int frame)
        {
            var style = new TextStyle
            {
                Overflow = (TextOverflow)(frame % 3),
                Rotation = (Rotation)(frame % 4),
                VerticalAlign = (VerticalAlign)(frame / 12),
                Inverse = frame % 5 == 0,
                Margin = 1,
            };
            display.Canvas.DrawText(LcdFont.Default, 60, 30, Text, style);
            display.Canvas.DrawText(LcdFont.Default, new Area(0, 0, 40, 40), utf8, style);
            display.Canvas.DrawText(TestFonts.Tiny, new Area(0, 0, 40, 40), $"{Text}{'c'}{frame, 3}", style);
            LcdFont.Default.Measure(Text, style, frame);
            console.WriteLine($"\e[32m{frame}\e[0m {Text}");
        }
    }
}
