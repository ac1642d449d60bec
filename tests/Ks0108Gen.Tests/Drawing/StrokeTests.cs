namespace Ks0108Gen.Tests;

public class StrokeTests
{
    private readonly Canvas _canvas = new(48, 48);

    [Fact]
    public void TheDefaultStyleDrawsThePlainLine()
    {
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            int[] p = [.. Enumerable.Range(0, 4).Select(_ => Coordinates.Any(random))];
            _canvas.Clear();
            _canvas.DrawLine(p[0], p[1], p[2], p[3], new StrokeStyle());
            AssertPicture(_canvas, NaiveShapes.Line(p[0], p[1], p[2], p[3]));
        }
    }

    [Fact]
    public void DashesBeginAtTheStart()
    {
        _canvas.DrawLine(0, 0, 11, 0, StrokeStyle.Dotted);
        _canvas.DrawLine(11, 1, 0, 1, StrokeStyle.Dotted);
        _canvas.DrawLine(0, 3, 11, 3, StrokeStyle.Dashed with { Thickness = 2 });
        AssertPicture(
            _canvas,
            """
            #.#.#.#.#.#.
            .#.#.#.#.#.#
            ............
            ###..###..##
            ###..###..##
            """
        );
    }

    [Fact]
    public void AThickLineCoversAboutItsLengthTimesItsThickness()
    {
        var random = new Random(2);
        for (int i = 0; i < 100; i++)
        {
            (double sin, double cos) = Math.SinCos(random.NextDouble() * Math.Tau);
            (int dx, int dy) = ((int)(cos * 18), (int)(sin * 18));
            int thickness = random.Next(2, 9);
            _canvas.Clear();
            _canvas.DrawLine(24 - dx, 24 - dy, 24 + dx, 24 + dy, new StrokeStyle { Thickness = thickness });
            int dots = Enumerable.Range(0, 48 * 48).Count(dot => _canvas.GetPixel(dot % 48, dot / 48));
            Assert.InRange(dots / ((2 * double.Hypot(dx, dy)) + 1), thickness - 0.6, thickness + 0.6);
        }
    }

    [Fact]
    public void TheLongestAndThickestLineCoversTheCanvas()
    {
        var style = new StrokeStyle { Thickness = int.MaxValue };
        _canvas.DrawLine(int.MinValue, int.MinValue, int.MaxValue, int.MaxValue, style, Ink.Invert);
        AssertPicture(_canvas, (_, _) => true);
    }
}
