namespace Ks0108Gen.Tests;

public class ArcTests
{
    private readonly Canvas _canvas = new(64, 64);

    [Fact]
    public void AnglesRunClockwiseFromThreeOClock()
    {
        _canvas.DrawArc(0, 0, 5, startAngle: 0, sweepAngle: 90);
        _canvas.DrawSector(7, 5, 5, startAngle: 0, sweepAngle: -90);
        _canvas.DrawArc(19, 5, 5, startAngle: 180, sweepAngle: 180, thickness: 2);
        AssertPicture(
            _canvas,
            """
            .....#.##.........###....
            .....#.#.##.....#######..
            ....#..#...#...###...###.
            ....#..#...#...##.....##.
            ..##...#....#.##.......##
            ##.....######.##.......##
            """
        );
    }

    [Theory]
    [InlineData(360)]
    [InlineData(-1000)]
    [InlineData(double.PositiveInfinity)]
    public void AFullTurnIsTheCircle(double sweep)
    {
        for (int radius = 0; radius < 40; radius++)
        {
            _canvas.DrawCircle(30, 31, radius, Ink.Invert);
            _canvas.DrawArc(30, 31, radius, 17, sweep, ink: Ink.Invert);
            _canvas.FillCircle(30, 31, radius, Ink.Invert);
            _canvas.FillSector(30, 31, radius, 17, sweep, Ink.Invert);
            AssertPicture(_canvas, ".");
        }
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, double.NaN)]
    [InlineData(double.NaN, 90)]
    [InlineData(double.NegativeInfinity, 90)]
    public void NoAngleDrawsNothing(double start, double sweep)
    {
        _canvas.FillSector(30, 30, 20, start, sweep);
        AssertPicture(_canvas, ".");
    }

    [Fact]
    public void ASectorHoldsTheDotsWhoseAngleIsInItsSweepAndNoneADotAway()
    {
        var random = new Random(1);
        for (int i = 0; i < 100; i++)
        {
            double start = (random.NextDouble() * 2000) - 1000;
            double sweep = random.NextDouble() * 360;
            _canvas.Clear();
            _canvas.FillSector(32, 32, 50, start, sweep);
            AssertPicture(_canvas, (x, y) =>
            {
                double turned = (double.RadiansToDegrees(Math.Atan2(y - 32, x - 32)) - start + 1440) % 360;
                double outside = double.DegreesToRadians(Math.Min(turned - sweep, 360 - turned));
                double distance = double.Hypot(x - 32, y - 32) * Math.Sin(Math.Min(outside, Math.PI / 2));
                return turned <= sweep || (distance < 0.75 && _canvas.GetPixel(x, y));
            });
        }
    }

    [Fact]
    public void AThinArcIsThePartOfTheCircleThatItsSectorCovers()
    {
        var random = new Random(2);
        double[] sweeps = [1e-9, 0.5, 45, 90, 179.999, 180, 270, 359, 359.999];
        for (int i = 0; i < 1500; i++)
        {
            int radius = i % 10 == 0 ? random.Next(300) : random.Next(32);
            double start = i % 2 == 0 ? random.Next(-16, 16) * 45 : (random.NextDouble() * 720) - 360;
            double sweep =
                (i % 3 == 0 ? random.NextDouble() * 360 : sweeps[random.Next(sweeps.Length)])
                * ((random.Next(2) * 2) - 1);
            Canvas[] pictures = [.. Enumerable.Range(0, 3).Select(_ => new Canvas((2 * radius) + 1, (2 * radius) + 1))];
            pictures[0].DrawArc(radius, radius, radius, start, sweep, ink: Ink.Invert);
            pictures[1].DrawCircle(radius, radius, radius);
            pictures[2].FillSector(radius, radius, radius, start, sweep);
            byte[] expected =
            [
                .. BytesOf(pictures[1]).Zip(BytesOf(pictures[2]), (circle, sector) => (byte)(circle & sector)),
            ];
            Assert.True(
                expected.AsSpan().SequenceEqual(BytesOf(pictures[0])),
                $"radius {radius}, from {start} by {sweep}"
            );
        }
    }

    [Fact]
    public void TheNarrowestSectorIsAnUnbrokenLine()
    {
        _canvas.FillSector(2, 0, 8, 20, 0.001);
        AssertPicture(
            _canvas,
            """
            ..##......
            ....###...
            .......##.
            .........#
            """
        );
    }
}
