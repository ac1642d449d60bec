namespace Ks0108Gen.Tests;

public class PatternTests
{
    private static readonly Dictionary<string, Action<Canvas, int[], FillPattern, Ink>> Fills = new()
    {
        ["box"] = (c, p, pattern, ink) => c.FillRectangle(p[0], p[1], p[2], p[3], pattern, ink),
        ["rounded box"] = (c, p, pattern, ink) => c.FillRoundedRectangle(p[0], p[1], p[2], p[3], p[4], pattern, ink),
        ["disc"] = (c, p, pattern, ink) => c.FillCircle(p[0], p[1], p[2], pattern, ink),
        ["ellipse"] = (c, p, pattern, ink) => c.FillEllipse(p[0], p[1], p[2], p[3], pattern, ink),
        ["triangle"] = (c, p, pattern, ink) => c.FillTriangle(p[0], p[1], p[2], p[3], p[4], p[5], pattern, ink),
        ["polygon"] = (c, p, pattern, ink) =>
            c.FillPolygon([(p[0], p[1]), (p[2], p[3]), (p[4], p[5]), (p[1], p[4])], pattern, ink),
        ["sector"] = (c, p, pattern, ink) => c.FillSector(p[0], p[1], p[2], p[3] * 10, p[4] * 10, pattern, ink),
    };

    private readonly Canvas _canvas = new(32, 16);

    public static TheoryData<string> Names => [.. Fills.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void PaintsTheDotsOfTheSolidShapeThatThePatternHas(string shape)
    {
        var random = new Random(shape.Length);
        for (int i = 0; i < 150; i++)
        {
            int[] numbers = [.. Enumerable.Range(0, 6).Select(_ => Coordinates.Near(random))];
            Screenshot tile = Noise(random, 1 << random.Next(4), 1 << random.Next(4));
            var ink = (Ink)random.Next(3);
            Scene scene = new Scene(random, 30, 27).WithRandomOrigin(random);
            (int left, int top) = scene.Canvas.Origin;
            var solid = new Canvas(30, 27) { Origin = (left, top) };

            Fills[shape](solid, numbers, FillPattern.Solid, Ink.Dark);
            Fills[shape](scene.Canvas, numbers, new FillPattern(Bitmap(tile)), ink);

            scene.AssertPainted(ink, (x, y) =>
                solid.GetPixel(x, y) && tile.GetPixel((x + left) % tile.Width, (y + top) % tile.Height)
            );
        }
    }

    [Fact]
    public void TheNamedPatternsLookLikeTheirNames()
    {
        _canvas.FillRectangle(0, 0, 6, 4, FillPattern.LightGray);
        _canvas.FillRectangle(8, 0, 6, 4, FillPattern.Gray);
        _canvas.FillRectangle(16, 0, 6, 4, FillPattern.DarkGray);
        _canvas.FillRectangle(24, 0, 6, 4, FillPattern.Hatch);
        AssertPicture(
            _canvas,
            """
            #.#.#...#.#.#...#.#.#......#..
            .........#.#.#..######....#...
            #.#.#...#.#.#...#.#.#....#...#
            .........#.#.#..######..#...#.
            """
        );
    }

    [Fact]
    public void EachGrayHasItsShareOfDots()
    {
        for (int brightness = 0; brightness < 256; brightness++)
        {
            _canvas.Clear();
            _canvas.FillRectangle(0, 0, 8, 8, FillPattern.FromBrightness((byte)brightness));
            int dots = Enumerable.Range(0, 64).Count(dot => _canvas.GetPixel(dot % 8, dot / 8));
            Assert.Equal(64 - ((brightness + 2) / 4), dots);
        }
    }

    [Fact]
    public void ATileThatDoesNotRepeatInEightDotsIsRefused() =>
        Assert.Throws<ArgumentException>(() => new FillPattern(Bitmap(Screenshot.Parse("#.."))));
}
