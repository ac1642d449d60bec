using System.Text;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Tests;

public sealed class ScreenshotTests : IDisposable
{
    private static readonly Screenshot Sample = Screenshot.Parse("#.#.\n.##.\n...#");

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void ThePngShowsEachDotAsASquareOnGreenGlass()
    {
        Sample.SavePng(_folder.PathOf("a.png"));
        using Image<Rgb24> png = Image.Load<Rgb24>(_folder.PathOf("a.png"));
        Assert.Equal((51, 46), (png.Width, png.Height));
        new Screenshot(4, 3, (x, y) => png[17 + (5 * x), 17 + (5 * y)].G < 100).AssertMatches(Sample);
        Assert.Equal(new Rgb24(0xB4, 0xD0, 0x48), png[20, 17]);
    }

    [Fact]
    public void PbmSurvivesSavingAndEditors()
    {
        Sample.SavePbm(_folder.PathOf("a.pbm"));
        Assert.Equal("P1\n4 3\n1010\n0110\n0001\n", File.ReadAllText(_folder.PathOf("a.pbm")));
        File.WriteAllText(
            _folder.PathOf("b.pbm"),
            "P1\r\n# by an editor\r\n4 3\r\n1 0 1 0\r\n0110 0001",
            Encoding.Unicode
        );
        _folder.Write("c.pbm", [.. "P4 4 3\n"u8, 0xA0, 0x60, 0x10]);
        Assert.All(["a.pbm", "b.pbm", "c.pbm"], name =>
            Assert.Equal(Sample.ToString(), Screenshot.LoadPbm(_folder.PathOf(name)).ToString())
        );
    }

    [Theory]
    [InlineData("", "does not begin")]
    [InlineData("P1 2 2 101", "is cut short")]
    [InlineData("P4 9 1\nx", "is cut short")]
    [InlineData("P1 1 1 2", "neither 0 nor 1")]
    [InlineData("P1 99999999999 1", "width and height")]
    public void ABadPbmIsNamedWithItsCause(string text, string cause) =>
        Assert.Matches(
            $"bad.pbm'.*{cause}",
            Assert.Throws<FormatException>(() => Screenshot.LoadPbm(_folder.Write("bad.pbm", text))).Message
        );

    [Theory]
    [InlineData("#.\n#", "Line 2")]
    [InlineData("#x", "'x'")]
    [InlineData("", "at least one")]
    public void ABadTextPictureIsRefused(string text, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<FormatException>(() => Screenshot.Parse(text)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void AMismatchDrawsTheDifference()
    {
        Assert.Equal(
            "2 dots differ, first at (1, 0). Columns 0 to 3; '+' should be clear, '-' should be dark:\n   0 #-#.\n   1 .##.\n   2 ...+",
            Assert.Throws<PictureMismatchException>(() => Sample.AssertMatches(Screenshot.Parse("###\n.##"))).Message
        );
        Assert.Throws<PictureMismatchException>(() => Screenshot.Parse(".").AssertMatches(Screenshot.Parse("..")));
    }

    [Fact]
    public void TheTerminalGetsBlocksOrBraille()
    {
        Assert.Equal("┌────┐\n│▀▄█ │\n│   ▀│\n└────┘", Sample.ToTerminalText());
        Assert.Equal("┌──┐\n│⠑⠣│\n└──┘", Sample.ToTerminalText(maxColumns: 5));
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public void TheViewRedrawsInPlaceOnlyOnATerminal(bool live, int pictures)
    {
        var panel = new VirtualPanel();
        using var output = new StringWriter();
        using (new TerminalView(panel, output, live))
        {
            var display = new Display(panel);
            display.Initialize();
            display.Canvas.SetPixel(0, 0, true);
            display.Flush();
        }

        Assert.Equal((pictures, 1), (output.ToString().Count(c => c == '┌'), output.ToString().Count(c => c == '▀')));
        Assert.Equal(
            (live, live),
            (
                output.ToString().Contains("\e[34F", StringComparison.Ordinal),
                output.ToString().Contains('\e', StringComparison.Ordinal)
            )
        );
    }
}
