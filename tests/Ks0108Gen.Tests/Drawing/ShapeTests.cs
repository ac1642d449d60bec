namespace Ks0108Gen.Tests;

public class ShapeTests
{
    private static readonly Dictionary<
        string,
        (Action<Canvas, int[], Ink> Draw, Func<int[], Func<int, int, bool>> Model)
    > Shapes = new()
    {
        ["line"] = (
            (c, p, ink) => c.DrawLine(p[0], p[1], p[2], p[3], ink),
            p => NaiveShapes.Line(p[0], p[1], p[2], p[3])
        ),
        ["rectangle"] = (
            (c, p, ink) => c.DrawRectangle(p[0], p[1], p[2], p[3], ink),
            p => NaiveShapes.Outline(NaiveShapes.RoundedRectangle(p[0], p[1], p[2], p[3], 0))
        ),
        ["box"] = (
            (c, p, ink) => c.FillRectangle(p[0], p[1], p[2], p[3], ink),
            p => NaiveShapes.RoundedRectangle(p[0], p[1], p[2], p[3], 0)
        ),
        ["rounded rectangle"] = (
            (c, p, ink) => c.DrawRoundedRectangle(p[0], p[1], p[2], p[3], p[4] / 3, ink),
            p => NaiveShapes.Outline(NaiveShapes.RoundedRectangle(p[0], p[1], p[2], p[3], p[4] / 3))
        ),
        ["rounded box"] = (
            (c, p, ink) => c.FillRoundedRectangle(p[0], p[1], p[2], p[3], p[4] / 3, ink),
            p => NaiveShapes.RoundedRectangle(p[0], p[1], p[2], p[3], p[4] / 3)
        ),
        ["circle"] = (
            (c, p, ink) => c.DrawCircle(p[0], p[1], p[2], ink),
            p => NaiveShapes.Outline(NaiveShapes.Rounded(p[0], p[1], p[0], p[1], p[2], p[2]))
        ),
        ["disc"] = (
            (c, p, ink) => c.FillCircle(p[0], p[1], p[2], ink),
            p => NaiveShapes.Rounded(p[0], p[1], p[0], p[1], p[2], p[2])
        ),
        ["ellipse"] = (
            (c, p, ink) => c.DrawEllipse(p[0], p[1], p[2], p[3], ink),
            p => NaiveShapes.Outline(NaiveShapes.Rounded(p[0], p[1], p[0], p[1], p[2], p[3]))
        ),
        ["filled ellipse"] = (
            (c, p, ink) => c.FillEllipse(p[0], p[1], p[2], p[3], ink),
            p => NaiveShapes.Rounded(p[0], p[1], p[0], p[1], p[2], p[3])
        ),
        ["triangle"] = (
            (c, p, ink) => c.DrawTriangle(p[0], p[1], p[2], p[3], p[4], p[5], ink),
            NaiveShapes.TriangleOutline
        ),
        ["filled triangle"] = (
            (c, p, ink) => c.FillTriangle(p[0], p[1], p[2], p[3], p[4], p[5], ink),
            NaiveShapes.FilledTriangle
        ),
        ["polyline"] = ((c, p, ink) => c.DrawPolyline(Corners(p), ink), p => NaiveShapes.Polyline(Corners(p))),
        ["polygon"] = (
            (c, p, ink) => c.DrawPolygon(Corners(p), ink),
            p => NaiveShapes.Polyline([.. Corners(p), .. Corners(p).Take(1)])
        ),
        ["filled polygon"] = (
            (c, p, ink) => c.FillPolygon(Corners(p), ink),
            p => NaiveShapes.FilledPolygon(Corners(p))
        ),
        ["thick line"] = (
            (c, p, ink) => c.DrawLine(p[0], p[1], p[2], p[3], new StrokeStyle { Thickness = p[4] / 3 }, ink),
            p => NaiveStrokes.Line(p[0], p[1], p[2], p[3], new StrokeStyle { Thickness = p[4] / 3 })
        ),
        ["dashed line"] = (
            (c, p, ink) => c.DrawLine(p[0], p[1], p[2], p[3], Dashes(p), ink),
            p => NaiveStrokes.Line(p[0], p[1], p[2], p[3], Dashes(p))
        ),
        ["arc"] = (
            (c, p, ink) => c.DrawArc(p[0], p[1], p[2], p[3] * 15.0, p[4] * 9.0, p[5] / 4, ink),
            p => Sector(p).Arc(p[5] / 4)
        ),
        ["sector"] = (
            (c, p, ink) => c.DrawSector(p[0], p[1], p[2], p[3] * 15.0, p[4] * 9.0, p[5] / 8, ink),
            p => Sector(p).Outline(p[5] / 8)
        ),
        ["filled sector"] = (
            (c, p, ink) => c.FillSector(p[0], p[1], p[2], p[3] * 15.0, p[4] * 9.0, ink),
            p => Sector(p).Filled
        ),
    };

    private readonly Canvas _canvas = new(16, 16);

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesWithTheNaiveModel(string shape) => Check(shape, 400, Coordinates.Near);

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesWithTheNaiveModelForAnyInts(string shape) => Check(shape, 400, Coordinates.Any);

    [Theory]
    [MemberData(nameof(Names))]
    public void AgreesWithTheNaiveModelOnALargeCanvas(string shape) =>
        Check(shape, 8, random => random.Next(0, 150), width: 141, height: 139);

    [Fact]
    public void ALineTakesTheNearestDots()
    {
        _canvas.DrawLine(0, 0, 3, 1);
        AssertPicture(
            _canvas,
            """
            ##..
            ..##
            """
        );
    }

    [Fact]
    public void TheLongestLineCrossesTheCanvasInTheRightPlace()
    {
        _canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue);
        AssertPicture(_canvas, (x, y) => x == y);
    }

    [Fact]
    public void SmallCirclesAreRound()
    {
        _canvas.DrawCircle(1, 3, 1);
        _canvas.DrawCircle(7, 3, 3);
        AssertPicture(
            _canvas,
            """
            ......###..
            .....#...#.
            .#..#.....#
            #.#.#.....#
            .#..#.....#
            .....#...#.
            ......###..
            """
        );
    }

    [Fact]
    public void APolygonMayBeConcave()
    {
        _canvas.FillPolygon([(0, 0), (3, 3), (6, 0), (6, 5), (0, 5)]);
        AssertPicture(
            _canvas,
            """
            #.....#
            ##...##
            ###.###
            #######
            #######
            #######
            """
        );
    }

    [Fact]
    public void InvertSwapsAnArea()
    {
        _canvas.DrawRoundedRectangle(0, 0, 7, 5, 2);
        _canvas.Invert(3, 0, 4, 5);
        AssertPicture(
            _canvas,
            """
            .##...#
            #..###.
            #..###.
            #..###.
            .##...#
            """
        );
    }

    /// <summary>Up to seven corners.</summary>
    private static (int X, int Y)[] Corners(int[] p) =>
        [.. p[1..].Chunk(2).Take(p[0] & 7).Select(pair => (pair[0], pair[1]))];

    private static StrokeStyle Dashes(int[] p) =>
        new()
        {
            Thickness = p[4] / 6,
            Dash = p[5] / 6,
            Gap = p[6] / 6,
        };

    private static NaiveSector Sector(int[] p) => new(p[0], p[1], p[2], p[3] * 15.0, p[4] * 9.0);

    private static void Check(string shape, int cases, Func<Random, int> coordinate, int width = 30, int height = 27)
    {
        var random = new Random(shape.Length);
        for (int i = 0; i < cases; i++)
        {
            Scene scene = new Scene(random, width, height).WithRandomOrigin(random);
            int[] numbers = [.. Enumerable.Range(0, 15).Select(_ => coordinate(random))];
            var ink = (Ink)random.Next(3);
            Shapes[shape].Draw(scene.Canvas, numbers, ink);
            Exception mismatch = Record.Exception(() => scene.AssertPainted(ink, Shapes[shape].Model(numbers)));
            Assert.True(mismatch is null, $"{shape} ({string.Join(", ", numbers)}): {mismatch?.Message}");
        }
    }
}
