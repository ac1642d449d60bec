namespace Ks0108Gen.Tests;

/// <summary>Found scrolling never costs more than one frame in all, nor more than two over any stretch.</summary>
public class ScrollBudgetTests
{
    private const int FullFrame = 1034;

    private readonly RedrawnScreens _screens = new(seed: 1);
    private readonly Race _race = new();

    [Theory]
    [MemberData(nameof(DisplayTests.Wirings), MemberType = typeof(DisplayTests))]
    public void RandomRunsStayWithinTheBudget(int width, int height, bool broadcast, bool wrap)
    {
        var random = new Random(width + height + (broadcast ? 1 : 0) + (wrap ? 2 : 0));
        var race = new Race(width, height, broadcast, wrap);
        byte[] page = new byte[width * 64];
        random.NextBytes(page);
        byte[] animation = Animation([Noise(random, 20, 20), Noise(random, 20, 20)]).Bytes;
        for (int phase = 0; phase < 40; phase++)
        {
            int kind = random.Next(9);
            int speed = random.Next(-10, 11);
            (int x, int y) = (random.Next(width), random.Next(height));
            for (int frame = random.Next(3) == 0 ? random.Next(30) : random.Next(1, 3); frame >= 0; frame--)
            {
                int row = 350 + (frame * speed);
                race.Run(display =>
                {
                    Action[] changes =
                    [
                        () => _screens.Credits(display.Canvas, row),
                        () => _screens.Log(display.Canvas, row),
                        () => _screens.Menu(display.Canvas, 50 + frame),
                        () => display.Canvas.Draw(new LcdBitmap(width, 512, page), 0, -(row / 2)),
                        () => display.Canvas.Invert(x, y & ~7, 40, 8),
                        () => display.Canvas.Invert(x, y, 1, 1),
                        () => display.Scroll(speed),
                        () => display.Show(new LcdAnimation(animation), frame % 2),
                        display.Refresh,
                    ];
                    changes[kind]();
                    display.Flush();
                });
            }
        }

        AssertWithinBudget(race, FullFrame * width * height / (128 * 64));
    }

    /// <summary>It scrolls just long enough to lure the start line off the grid, then makes what is dear there until it returns.</summary>
    [Theory]
    [InlineData(false, 1, 1)]
    [InlineData(false, 3, 6)]
    [InlineData(false, 4, 60)]
    [InlineData(false, 13, 128)]
    [InlineData(true, 1, 6)]
    [InlineData(true, 4, 128)]
    [InlineData(true, 31, 20)]
    public void AnAdversaryGainsAtMostOneFrame(bool dense, int rows, int blinkWidth)
    {
        byte[] page = new byte[128 * 128];
        new Random(1).NextBytes(page);
        for (int round = 0; round < 25; round++)
        {
            _race.Flush(canvas =>
            {
                _screens.Credits(canvas, round * rows);
                canvas.Draw(new LcdBitmap(128, 1024, page), 0, dense ? -round * rows : 64);
            });
            for (int blink = 0; blink < 600 / (blinkWidth + 2); blink++)
            {
                _race.Flush(canvas => canvas.Invert(0, 24, blinkWidth, 8));
                _race.Flush(canvas => canvas.Invert(0, 24, blinkWidth, 8));
            }
        }

        AssertWithinBudget(_race, FullFrame);
    }

    [Fact]
    public void AScrollOfWholePagesLeavesLaterUpdatesExactlyAsCheap()
    {
        _race.Flush(canvas => _screens.Log(canvas, 0));
        _race.Flush(canvas => _screens.Log(canvas, 3));
        _race.Flush(canvas => canvas.Invert(0, 0, 128, 64));
        var random = new Random(1);
        for (int i = 0; i < 300; i++)
        {
            var area = new Area(random.Next(128), random.Next(64), random.Next(40), random.Next(20));
            (long finding, long plain) = _race.Flush(canvas => canvas.Invert(area.X, area.Y, area.Width, area.Height));
            Assert.Equal(plain, finding);
        }
    }

    [Fact]
    public void SmallChangesBringItBackToTheGridAndScrollingIsThenFoundAgain()
    {
        for (int round = 0; round < 20; round++)
        {
            for (int row = 0; row < 4; row++)
            {
                (long finding, long plain) = _race.Flush(canvas => _screens.Credits(canvas, (round * 3) + row));
                Assert.True(row == 0 || finding < plain / 4, $"round {round}: {finding} cycles against {plain}");
            }

            long before = _race.Excess;
            (long Finding, long Plain) last = default;
            for (int blink = 0; blink < 100; blink++)
            {
                last = _race.Flush(canvas => canvas.Invert(30, 16, 6, 8));
            }

            Assert.Equal(last.Plain, last.Finding);
            Assert.InRange(_race.Excess - before, 0, FullFrame);
        }
    }

    [Fact]
    public void AShortPauseDoesNotCostAReturn()
    {
        _race.Flush(canvas => _screens.Credits(canvas, 0));
        for (int row = 1; row < 30; row++)
        {
            Assert.InRange(_race.Flush(canvas => _screens.Credits(canvas, row)).Finding, 1, 150);
            for (int blink = 0; blink < 6; blink++)
            {
                Assert.InRange(_race.Flush(canvas => canvas.Invert(120, 16, 6, 8)).Finding, 1, 20);
            }
        }
    }

    private static void AssertWithinBudget(Race race, int fullFrame)
    {
        Assert.InRange(race.WorstFromStart, 0, fullFrame);
        Assert.InRange(race.WorstStretch, 0, 2 * fullFrame);
    }
}
