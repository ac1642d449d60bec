using Ks0108Gen.Assets.Tables;
using static Ks0108Gen.Tests.TestFonts;

namespace Ks0108Gen.Tests;

/// <summary>Baselines, margins, turns and the origin.</summary>
public class TextLayoutTests
{
    private const int Side = 48;

    private static readonly string[] Pieces = ["a", "bc", "def", " ", " ", "\n", "中", "Ж", "?", "\u00AD", "\u200B"];

    private readonly Canvas _canvas = new(Side, Side);

    [Fact]
    public void TextsOfTwoSizesStandOnOneBaseline()
    {
        var style = new TextStyle { VerticalAlign = VerticalAlign.Baseline };
        int pen = _canvas.DrawText(Tiny, 0, 6, "I", style with { Scale = 2 });
        _canvas.DrawText(Tiny, pen, 6, "Lj", style);
        AssertPicture(
            _canvas,
            """
            ##.......
            ##.......
            ##.......
            ##..#....
            ##..#...#
            ##..###.#
            .......#.
            """
        );
    }

    [Fact]
    public void AMarginSurroundsInverseText()
    {
        var style = new TextStyle { Inverse = true, Margin = 1 };
        Assert.Equal(4, _canvas.DrawText(Tiny, 0, 0, "H\nI", style));
        AssertPicture(
            _canvas,
            """
            ######
            #.#.##
            #...##
            #.#.##
            ######
            #.##..
            #.##..
            #.##..
            ####..
            ####..
            """
        );
        Assert.Equal(new TextSize(6, 10, new Area(1, 1, 3, 7)), Tiny.Measure("H\nI", style));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextStyle { Margin = -1 });
    }

    [Theory]
    [InlineData(20, 2, "H\nH")]
    [InlineData(5, 1, "H")]
    [InlineData(4, 0, "H")]
    public void AMarginNarrowsABoxButNeverPushesItsLineOut(int height, int top, string lines)
    {
        var expected = new Canvas(Side, Side);
        expected.DrawText(Tiny, 2, top, lines);
        _canvas.DrawText(Tiny, new Area(0, 0, 11, height), "HH", new TextStyle { Margin = 2 });
        AssertPicture(_canvas, expected.GetPixel);
    }

    [Theory]
    [InlineData(Rotation.Clockwise90, 4, 0, 6, ".###\n.#..\n.#..\n....\n.###")]
    [InlineData(Rotation.Clockwise180, 6, 4, 0, "......\n.#.###\n.#...#\n.#...#")]
    [InlineData(Rotation.Clockwise270, 0, 6, 0, "...\n###\n...\n..#\n..#\n###")]
    public void TextTurnsAboutItsPoint(Rotation rotation, int x, int y, int pen, string picture)
    {
        Assert.Equal(pen, _canvas.DrawText(Tiny, x, y, "LI", new TextStyle { Rotation = rotation }));
        AssertPicture(_canvas, picture);
    }

    /// <summary>The model draws the text upright with no origin and no clip, and then moves and turns each dot.</summary>
    [Fact]
    public void RandomTextIsTheUprightTextTurnedMovedAndClipped()
    {
        var random = new Random(1);
        for (int i = 0; i < 500; i++)
        {
            var font = new LcdFont(FontTable.Of(Scrambled(random)).Bytes);
            string text = string.Concat(random.GetItems(Pieces, random.Next(7)));
            TextStyle style = RandomStyle(random) with { Ink = Ink.Invert };
            bool inBox = random.Next(2) == 0;
            var place = new Area(random.Next(-9, Side), random.Next(-9, Side), 0, 0);
            place = inBox ? place with { Width = random.Next(Side), Height = random.Next(Side) } : place;
            var upright = new Canvas(Side, Side);
            Draw(upright, font, place, inBox, text, style with { Rotation = Rotation.None });

            var scene = new Scene(random, Side, Side);
            int far = random.GetItems([0, 5, int.MaxValue - 200, int.MinValue + 200], 1)[0];
            scene.Canvas.Origin = (-far, far);
            Area turned = Turn(place, (int)style.Rotation);
            Draw(scene.Canvas, font, turned with { X = turned.X + far, Y = turned.Y - far }, inBox, text, style);
            scene.Canvas.Origin = (0, 0);
            scene.AssertPainted(Ink.Invert, (x, y) =>
            {
                Area dot = Turn(new Area(x, y, 1, 1), 4 - (int)style.Rotation);
                return upright.GetPixel(dot.X, dot.Y);
            });
        }
    }

    [Fact]
    public void MeasuredDotsAreTheDrawnDotsInEveryStyle()
    {
        const int Middle = 300;
        var random = new Random(2);
        for (int i = 0; i < 60; i++)
        {
            string text = "É" + string.Concat(random.GetItems(Pieces, random.Next(6))) + "x\u0301";
            TextStyle style = RandomStyle(random) with { Inverse = false };
            int wrapWidth = random.Next(2) * random.Next(24, 60);
            style = style.Overflow == TextOverflow.Clip && wrapWidth > 0 ? style with { Overflow = default } : style;
            TextSize size = LcdFont.Default.Measure(text, style, wrapWidth);
            bool isSideways = style.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270;
            Area box = isSideways ? new(0, 0, size.Height, wrapWidth) : new(0, 0, wrapWidth, size.Height);
            var canvas = new Canvas(2 * Middle, 2 * Middle) { Origin = (Middle, Middle) };
            Draw(canvas, LcdFont.Default, box, wrapWidth > 0, text, style);

            IEnumerable<int> across = Enumerable.Range(-Middle, 2 * Middle);
            int[] columns = [.. across.Where(x => across.Any(y => canvas.GetPixel(x, y)))];
            int[] rows = [.. across.Where(y => columns.Any(x => canvas.GetPixel(x, y)))];
            Assert.Equal(
                new Area(columns[0], rows[0], columns[^1] - columns[0] + 1, rows[^1] - rows[0] + 1),
                size.Dots
            );
        }
    }

    [Fact]
    public void ExtremeCoordinatesNeverWrapRoundOnToTheCanvas()
    {
        int[] extremes = [int.MinValue, int.MinValue + 1, int.MaxValue - 1, int.MaxValue];
        var random = new Random(3);
        for (int i = 0; i < 2000; i++)
        {
            int[] numbers = random.GetItems(extremes, 4);
            TextStyle style = RandomStyle(random) with { Scale = random.Next(1, 257), Inverse = false };
            _canvas.Origin = (numbers[0] > 0 ? int.MaxValue : int.MinValue, 0);
            Draw(
                _canvas,
                LcdFont.Default,
                new Area(numbers[0], numbers[1], numbers[2], numbers[3]),
                i % 2 == 0,
                "ab c\nd",
                style
            );
        }

        _canvas.Origin = (0, 0);
        AssertPicture(_canvas, ".");
        Assert.Equal(new Area(0, 0, Side, Side), _canvas.Clip);
    }

    private static TextStyle RandomStyle(Random random) =>
        new()
        {
            Inverse = random.Next(3) == 0,
            Align = (HorizontalAlign)random.Next(3),
            VerticalAlign = (VerticalAlign)random.Next(4),
            Overflow = (TextOverflow)random.Next(3),
            Rotation = (Rotation)random.Next(4),
            Margin = random.Next(3),
            Scale = random.Next(1, 3),
        };

    private static void Draw(Canvas canvas, LcdFont font, Area place, bool inBox, string text, TextStyle style)
    {
        if (inBox)
        {
            canvas.DrawText(font, place, text, style);
        }
        else
        {
            canvas.DrawText(font, place.X, place.Y, text, style);
        }
    }

    /// <summary>Turns an area clockwise with the whole square canvas.</summary>
    private static Area Turn(Area area, int quarters) =>
        quarters == 0
            ? area
            : Turn(new Area(Side - area.Y - area.Height, area.X, area.Height, area.Width), quarters - 1);
}
