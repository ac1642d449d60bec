namespace Ks0108Gen.Ui.Tests;

public class WidgetTests
{
    private static readonly double[] OddNumbers =
    [
        0,
        -1,
        0.1,
        1e-300,
        double.Epsilon,
        double.MaxValue,
        double.MinValue,
        double.NaN,
        double.PositiveInfinity,
        double.NegativeInfinity,
    ];

    [Fact]
    public void AProgressBarFillsFromTheLeftOrTheBottom() =>
        AssertDraws(
            ui =>
            {
                ui.ProgressBar(new Area(0, 0, 12, 6), 0.5);
                ui.ProgressBar(new Area(13, 0, 4, 6), 0.25);
            },
            """
            .##########...##.
            #..........#.#..#
            #.####.....#.#..#
            #.####.....#.#..#
            #..........#.####
            .##########...##.
            """
        );

    [Theory]
    [InlineData(double.NaN, 0)]
    [InlineData(-3, 0)]
    [InlineData(7, 1)]
    [InlineData(double.PositiveInfinity, 1)]
    public void BarsAndGaugesStopAtTheirEnds(double value, double shown)
    {
        Assert.Equal(Picture(shown), Picture(value));

        static string Picture(double fraction) =>
            new Rig(ui =>
            {
                ui.ProgressBar(new Area(0, 50, 100, 8), fraction);
                ui.Gauge(new Area(0, 0, 64, 48), fraction, 0, 1);
            }).Picture;
    }

    [Theory]
    [InlineData(10, false, false)]
    [InlineData(20, true, false)]
    [InlineData(30, true, true)]
    public void AGaugeFillsClockwiseRoundItsText(double value, bool fillsLeft, bool fillsRight)
    {
        var rig = new Rig(ui => ui.Gauge(new Area(10, 5, 61, 46), value, 10, 30, $"{value} V"));

        Assert.Equal((fillsLeft, fillsRight), (rig.Ui.Canvas.GetPixel(12, 35), rig.Ui.Canvas.GetPixel(68, 35)));
        rig.AssertShows($"{value} V");
    }

    [Fact]
    public void AChartScalesItselfAndLeavesGaps() =>
        AssertDraws(
            ui =>
                ui.Chart(
                    new Area(0, 0, 11, 7),
                    [100, 101, 102, double.NaN, 104, double.PositiveInfinity, 102, 102, 100]
                ),
            """
            #.....#....
            #..........
            #...#...##.
            #..#......#
            #.#.......#
            #..........
            ###########
            """
        );

    [Theory]
    [InlineData("17", "22", 17.3, 21.4)]
    [InlineData("-30", "20", -25.0, 12.0)]
    [InlineData("0.3", "0.6", 0.3, 0.6)]
    [InlineData("19", "21", 20.0, 20.0)]
    [InlineData("-1", "1", 0.0)]
    public void AChartWritesRoundEnds(string low, string high, params double[] values) =>
        new Rig(ui => ui.Chart(new Area(0, 0, 128, 64), values)).AssertShows(low, high);

    [Fact]
    public void AChartWithNoDataHasOnlyItsAxes()
    {
        const string Axes = "#...\n#...\n#...\n####";
        AssertDraws(ui => ui.Chart(new Area(0, 0, 4, 4), []), Axes);
        AssertDraws(ui => ui.Chart(new Area(0, 0, 4, 4), new RecentValues(5).AsSpan()), Axes);
    }

    [Fact]
    public void AChartOfMoreValuesThanColumnsKeepsASpike()
    {
        double[] values = new double[10_000];
        values[5001] = 1;
        var rig = new Rig(ui => ui.Chart(new Area(0, 0, 100, 12), values));
        Assert.Contains(Enumerable.Range(2, 98), x => rig.Ui.Canvas.GetPixel(x, 0));
    }

    [Fact]
    public void RecentValuesForgetTheOldest()
    {
        var recent = new RecentValues(3);
        Array.ForEach([1.0, 2, 3, 4], recent.Add);
        Assert.Equal([2, 3, 4], recent.AsSpan().ToArray());
        Assert.Equal(4, recent.Latest);
    }

    [Fact]
    public void AMarqueeMovesByTheClockAndComesRound()
    {
        // 120 dots of text and a gap of 24, at 24 dots a second.
        var rig = new Rig(ui => ui.Marquee(new Area(10, 10, 60, 8), "0123456789ABCDEFGHIJ"));
        string start = rig.Picture;

        rig.AssertShows("0123456789");
        rig.Wait(2).AssertShows("89ABCDEFGH");
        rig.Wait(2.5).AssertShows("IJ    0123");
        Assert.Equal(start, rig.Wait(1.5).Picture);
    }

    [Fact]
    public void AMarqueeThatFitsStandsStill()
    {
        var rig = new Rig(ui => ui.Marquee(new Area(10, 10, 60, 8), "Short"));
        Assert.Equal(rig.Picture, rig.Wait(0.7).Picture);
        rig.AssertShows("Short");
    }

    [Fact]
    public void ATitleGivesWayToTheStatus()
    {
        Area rest = default;
        var rig = new Rig(ui => rest = ui.TitleBar("A title that is far too long", "12:30"));

        rig.AssertHighlights("A title that");
        rig.AssertHighlights("12:30");
        Assert.Equal(new Area(0, 10, 128, 54), rest);
    }

    [Fact]
    public void NoNumberAndNoAreaMakesAWidgetThrowOrDrawOutside()
    {
        int[] sizes = [int.MinValue, -1, 0, 1, 2, 3, 7, 20, 50, int.MaxValue];
        var random = new Random(1);
        var ui = new LcdUi(new Canvas(80, 60));
        for (int i = 0; i < 400; i++)
        {
            int[] place = random.GetItems(sizes, 4);
            double[] numbers = random.GetItems(OddNumbers, 3);
            var area =
                i % 2 == 0 ? new Area(5, 5, place[2], place[3]) : new Area(place[0], place[1], place[2], place[3]);
            ui.Canvas.Clear();
            ui.ProgressBar(area, numbers[0]);
            ui.Gauge(area, numbers[0], numbers[1], numbers[2], "Some text");
            ui.Chart(area, numbers.AsSpan(0, random.Next(4)));
            ui.Marquee(area, "Some text");

            ui.Canvas.FillRectangle(area.X, area.Y, area.Width, area.Height, Ink.Clear);
            Assert.DoesNotContain('#', new Screenshot(80, 60, ui.Canvas.GetPixel).ToString());
        }
    }

    private static void AssertDraws(Action<LcdUi> screen, string picture) =>
        new Rig(screen).Capture().AssertMatches(Screenshot.Parse(picture));
}
