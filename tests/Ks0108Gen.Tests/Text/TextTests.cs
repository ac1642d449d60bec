using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

public class TextTests
{
    private readonly Canvas _canvas = new(40, 20);

    [Fact]
    public void GlyphsKeepTheirOffsetsAndKerning()
    {
        Assert.Equal(13, _canvas.DrawText(TestFonts.Tiny, 0, 0, "LT Ij"));
        AssertPicture(
            _canvas,
            """
            #..###...#..
            #...#....#.#
            ###.#....#.#
            ..........#.
            """
        );
    }

    [Fact]
    public void AMissingCharacterIsABox()
    {
        _canvas.DrawText(TestFonts.Tiny, 0, 0, "I?😀\U0001F601");
        AssertPicture(
            _canvas,
            """
            #.###.#.#.###
            #.#.#.....#.#
            #.###.###.###
            """
        );
        Assert.Equal(
            (true, false, false),
            (TestFonts.Tiny.Contains(0x1F600), TestFonts.Tiny.Contains('?'), TestFonts.Tiny.Contains(-1))
        );
    }

    [Fact]
    public void WhatCulturesPutIntoNumbersIsNoBox()
    {
        var expected = new Canvas(40, 20);
        Assert.Equal(
            expected.DrawText(LcdFont.Default, 0, 0, "-1 2'3 "),
            _canvas.DrawText(LcdFont.Default, 0, 0, "\u200E\u22121\u202F2\u20193\u00A0")
        );
        AssertPicture(_canvas, expected.GetPixel);
        Assert.False(LcdFont.Default.Contains(0x2212));
    }

    [Fact]
    public void PaddingInAFontWithoutASpaceIsAsWideAsAFigure()
    {
        var figures = new LcdFont(
            FontTable
                .Build(
                    Assets.AssetFile.Read(Repository.PathOf("samples/Dashboard/figures.bdf"), "figures.bdf"),
                    new FontOptions { Characters = "07" },
                    default
                )
                .Bytes
        );
        var expected = new Canvas(40, 20);
        expected.DrawText(figures, figures.Measure("0").Width, 0, "7");
        _canvas.DrawText(figures, 0, 0, $"{7, 2}");
        AssertPicture(_canvas, expected.GetPixel);
    }

    [Theory]
    [InlineData("H\nI")]
    [InlineData("H\r\nI")]
    [InlineData("H\rI")]
    public void EveryLineEndBreaksOnce(string text)
    {
        Assert.Equal(3, _canvas.DrawText(TestFonts.Tiny, 1, 0, text));
        AssertPicture(_canvas, ".#.#\n.###\n.#.#\n....\n.#..\n.#..\n.#..");
    }

    [Fact]
    public void InverseTextScalesWithItsBackground()
    {
        _canvas.DrawText(TestFonts.Tiny, 0, 0, "T", new TextStyle { Inverse = true, Scale = 2 });
        AssertPicture(
            _canvas,
            """
            ......##
            ......##
            ##..####
            ##..####
            ##..####
            ##..####
            ########
            ########
            """
        );
    }

    [Theory]
    [InlineData(HorizontalAlign.Left, VerticalAlign.Top, 10, 10)]
    [InlineData(HorizontalAlign.Center, VerticalAlign.Middle, 7, 8)]
    [InlineData(HorizontalAlign.Right, VerticalAlign.Bottom, 4, 6)]
    public void AlignmentMovesTextAgainstItsAnchor(HorizontalAlign across, VerticalAlign down, int x, int y)
    {
        var expected = new Canvas(40, 20);
        Assert.Equal(
            expected.DrawText(TestFonts.Tiny, x, y, "HI"),
            _canvas.DrawText(TestFonts.Tiny, 10, 10, "HI", new TextStyle { Align = across, VerticalAlign = down })
        );
        AssertPicture(_canvas, expected.GetPixel);
    }

    [Theory]
    [InlineData("HI HI HI", 14, "HI HI\nHI")]
    [InlineData("HI HI HI", 13, "HI\nHI\nHI")]
    [InlineData("HI    H", 8, "HI\nH")]
    [InlineData("HHHHH I", 9, "HH\nHH\nH I")]
    [InlineData("I HHH", 9, "I\nHH\nH")]
    [InlineData("HI   \nH", 6, "HI\nH")]
    [InlineData(" I\n\nI", 9, " I\n\nI")]
    public void ABoxWrapsAtSpacesAndCutsLongWords(string text, int width, string lines)
    {
        var right = new TextStyle { Align = HorizontalAlign.Right };
        var expected = new Canvas(40, 20);
        expected.DrawText(TestFonts.Tiny, 2 + width, 1, lines, right);
        _canvas.DrawText(TestFonts.Tiny, new Area(2, 1, width, 19), text, right);
        AssertPicture(_canvas, expected.GetPixel);
        Assert.Equal(4 * lines.Split('\n').Length, TestFonts.Tiny.Measure(text, wrapWidth: width).Height);
    }

    [Fact]
    public void ABoxClipsAndThenLeavesTheClipAlone()
    {
        _canvas.DrawText(TestFonts.Tiny, new Area(0, 0, 5, 6), "HH", new TextStyle { Inverse = true });
        AssertPicture(
            _canvas,
            """
            .#.##
            ...##
            .#.##
            #####
            .#.##
            ...##
            """
        );
        Assert.Equal(new Area(0, 0, 40, 20), _canvas.Clip);
    }

    [Fact]
    public void RandomFontsAgreeWithTheNaiveModelAndWithMeasuring()
    {
        var random = new Random(1);
        for (int i = 0; i < 400; i++)
        {
            ConvertedFont source = TestFonts.Scrambled(random);
            var font = new LcdFont(FontTable.Of(source).Bytes);
            Glyph[] glyphs = random.GetItems(source.Glyphs.ToArray(), random.Next(1, 9));
            string text = string.Concat(glyphs.Select(glyph => char.ConvertFromUtf32(glyph.CodePoint)));
            var style = new TextStyle { Ink = (Ink)random.Next(3), Scale = Math.Max(random.Next(-2, 4), 1) };
            (List<(int X, int Y)> dots, int width) = Typeset(source, glyphs, style.Scale);

            var scene = new Scene(random, 70, 40);
            (int left, int top) = (random.Next(-20, 40), random.Next(-15, 30));
            int pen =
                i % 2 == 0
                    ? scene.Canvas.DrawText(font, left, top, text, style)
                    : scene.Canvas.DrawText(font, left, top, Encoding.UTF8.GetBytes(text), style);
            ILookup<(int, int), (int, int)> hits = dots.ToLookup(dot => (dot.X + left, dot.Y + top));
            scene.AssertPainted(style.Ink, (x, y) =>
                style.Ink == Ink.Invert ? hits[(x, y)].Count() % 2 == 1 : hits.Contains((x, y))
            );

            (int x0, int y0) = (dots.Min(dot => dot.X), dots.Min(dot => dot.Y));
            var bounds = new Area(x0, y0, dots.Max(dot => dot.X) - x0 + 1, dots.Max(dot => dot.Y) - y0 + 1);
            Assert.Equal(left + width, pen);
            Assert.Equal(new TextSize(width, source.LineHeight * style.Scale, bounds), font.Measure(text, style));
        }
    }

    [Fact]
    public void MalformedUtf8ReadsAsDotNetReadsIt()
    {
        var random = new Random(2);
        byte[] alphabet = [.. "H°€😀"u8, 0xC0, 0xE0, 0xED, 0xA0, 0xF4, 0x90, 0xFF];
        for (int i = 0; i < 3000; i++)
        {
            byte[] bytes = random.GetItems(alphabet, random.Next(7));
            Assert.Equal(TestFonts.Tiny.Measure(Encoding.UTF8.GetString(bytes)), TestFonts.Tiny.Measure(bytes));
        }

        Assert.Equal(TestFonts.Tiny.Measure("?I?"), TestFonts.Tiny.Measure("\uD83DI\uDE00"));
    }

    [Fact]
    public void FarPositionsDrawNothingAndThePenSaturates()
    {
        Assert.Equal(int.MaxValue, _canvas.DrawText(TestFonts.Tiny, int.MaxValue - 2, 0, "HHH"));
        _canvas.DrawText(
            TestFonts.Tiny,
            int.MinValue,
            int.MaxValue,
            "H\nH",
            new TextStyle
            {
                Align = HorizontalAlign.Right,
                Scale = 256,
                Inverse = true,
            }
        );
        _canvas.DrawText(TestFonts.Tiny, new Area(int.MaxValue, int.MinValue, int.MaxValue, int.MaxValue), "H H");
        Assert.Equal(5, _canvas.DrawText(TestFonts.Tiny, 5, 0, (string)null));
        AssertPicture(_canvas, ".");
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextStyle { Scale = 0 });
        Assert.Throws<InvalidOperationException>(() => _canvas.DrawText(default, 0, 0, "H"));
    }

    private static (List<(int X, int Y)> Dots, int Width) Typeset(ConvertedFont font, Glyph[] glyphs, int scale)
    {
        List<(int, int)> dots = [];
        int pen = 0;
        foreach ((int index, Glyph glyph) in glyphs.Index())
        {
            pen += font
                .Kerning.Where(pair =>
                    index > 0 && pair.First == glyphs[index - 1].CodePoint && pair.Second == glyph.CodePoint
                )
                .Sum(pair => pair.Adjustment);
            dots.AddRange(
                from x in Enumerable.Range(0, glyph.Ink.Width * scale)
                from y in Enumerable.Range(0, glyph.Ink.Height * scale)
                where glyph.Ink[x / scale, y / scale]
                select (((pen + glyph.Left) * scale) + x, ((font.Ascent - glyph.Top) * scale) + y)
            );
            pen += glyph.Advance;
        }

        return (dots, pen * scale);
    }
}
