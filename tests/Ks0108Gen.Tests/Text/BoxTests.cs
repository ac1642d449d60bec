using static Ks0108Gen.Tests.TestFonts;

namespace Ks0108Gen.Tests;

/// <summary>What a box does with text that is too wide or too high for it.</summary>
public class BoxTests
{
    private static readonly TextStyle Ellipsis = new() { Overflow = TextOverflow.Ellipsis };

    /// <summary>The dots of Ö are two rows above the ascent, and g uses both rows below the baseline.</summary>
    private static readonly byte[] Tall = Table(
        ascent: 3,
        lineHeight: 5,
        Drawn('O', 4, 0, 3, "###\n#.#\n###"),
        Drawn('g', 2, 0, 1, "#\n#\n#"),
        Drawn('Ö', 4, 0, 5, "#.#\n...\n###\n#.#\n###")
    );

    private readonly Canvas _canvas = new(40, 24);

    [Theory]
    [InlineData("…", "abc def", 7, "abc def")]
    [InlineData("…", "abc def", 6, "abc d…")]
    [InlineData("…", "abc def", 5, "abc…")]
    [InlineData("…", "abc    ", 4, "abc")]
    [InlineData("…", "abcdef\nab", 4, "abc…|ab")]
    [InlineData("…", "abc", 1, "…")]
    [InlineData("…é", "abe\u0301e\u0301c", 4, "abé…")]
    [InlineData(".", "abcdef", 5, "ab...")]
    public void AnEllipsisReplacesWhatDoesNotFit(string held, string text, int width, string lines)
    {
        var font = new BarcodeFont("abcdef " + held);
        Assert.Equal(lines, font.Read(text, width, Ellipsis));
        Assert.Equal(lines.Split('|').Max(line => line.Length), font.Font.Measure(text, Ellipsis, width).Width);
    }

    [Theory]
    [InlineData("a\nb\nc", "a|b…")]
    [InlineData("a\nb\n", "a|b")]
    public void AnEllipsisAlsoStandsForLinesBelowTheBox(string text, string lines) =>
        Assert.Equal(lines, new BarcodeFont("abc…").Read(text, 5, Ellipsis, 2 * BarcodeFont.LineHeight));

    [Fact]
    public void AFontWithNoDotGetsThreeSquares()
    {
        _canvas.DrawText(Tiny, new Area(0, 0, 15, 4), "HHHHH", Ellipsis);
        AssertPicture(
            _canvas,
            """
            #.#.#.#......
            ###.###......
            #.#.#.#.#.#.#
            """
        );
    }

    [Theory]
    [InlineData(HorizontalAlign.Left, "ab c|e")]
    [InlineData(HorizontalAlign.Right, "b cd|e")]
    public void ClippedLinesDoNotWrap(HorizontalAlign align, string lines) =>
        Assert.Equal(
            lines,
            new BarcodeFont("abcde ").Read("ab cd\ne", 4, new TextStyle { Overflow = TextOverflow.Clip, Align = align })
        );

    [Theory]
    [InlineData(VerticalAlign.Top, 8, "one", 0)]
    [InlineData(VerticalAlign.Top, 12, "one", 0)]
    [InlineData(VerticalAlign.Top, 13, "one\ntwo", 0)]
    [InlineData(VerticalAlign.Baseline, 8, "one", 0)]
    [InlineData(VerticalAlign.Middle, 8, "one", 0)]
    [InlineData(VerticalAlign.Middle, 14, "one", 3)]
    [InlineData(VerticalAlign.Middle, 15, "one\ntwo", 0)]
    [InlineData(VerticalAlign.Middle, 20, "one\ntwo", 2)]
    [InlineData(VerticalAlign.Bottom, 8, "four", 0)]
    [InlineData(VerticalAlign.Bottom, 20, "six\nfour", 4)]
    public void ALowBoxShowsOnlyLinesThatCanBeRead(VerticalAlign align, int height, string lines, int top)
    {
        var box = new Area(0, 0, 30, height);
        var expected = new Canvas(40, 24) { Clip = box };
        expected.DrawText(LcdFont.Default, 0, top, lines);
        _canvas.DrawText(LcdFont.Default, box, "one two six four", new TextStyle { VerticalAlign = align });
        AssertPicture(_canvas, expected.GetPixel);
    }

    [Theory]
    [InlineData("OO", 9, VerticalAlign.Top, 0)]
    [InlineData("OÖ", 9, VerticalAlign.Top, 2)]
    [InlineData("OÖ", 5, VerticalAlign.Top, 2)]
    [InlineData("Ög", 7, VerticalAlign.Top, 2)]
    [InlineData("Ög", 6, VerticalAlign.Top, 1)]
    [InlineData("Ög", 5, VerticalAlign.Top, 0)]
    [InlineData("O\nÖ", 12, VerticalAlign.Top, 0)]
    [InlineData("Ö\nO", 7, VerticalAlign.Top, 2)]
    [InlineData("Ö", 7, VerticalAlign.Middle, 2)]
    [InlineData("Ö", 11, VerticalAlign.Middle, 3)]
    [InlineData("Ö", 5, VerticalAlign.Bottom, 2)]
    public void TextMovesDownForTallAccentsAsFarAsThereIsRoom(string text, int height, VerticalAlign align, int rows)
    {
        var box = new Area(0, 4, 30, height);
        var expected = new Canvas(40, 24) { Clip = box };
        expected.DrawText(new LcdFont(Tall), 0, box.Y + rows, text);
        _canvas.DrawText(new LcdFont(Tall), box, text, new TextStyle { VerticalAlign = align });
        AssertPicture(_canvas, expected.GetPixel);
    }

    [Fact]
    public void MeasuringKnowsThatABoxMovesTheText()
    {
        Assert.Equal(new Area(0, -2, 3, 5), new LcdFont(Tall).Measure("Ö").Dots);
        Assert.Equal(new Area(0, 0, 3, 5), new LcdFont(Tall).Measure("Ö", wrapWidth: 9).Dots);
    }

    [Fact]
    public void AnInverseBackgroundReachesOverTallAccents()
    {
        _canvas.DrawText(new LcdFont(Tall), 0, 2, "Ö", new TextStyle { Inverse = true });
        AssertPicture(_canvas, ".#.#\n####\n...#\n.#.#\n...#\n####\n####");
    }
}
