namespace Ks0108Gen.Tests;

public class FoundScrollingTests
{
    private const int Frames = 40;

    private readonly RedrawnScreens _screens = new(seed: 1);
    private readonly Rig _rig = new();

    public static TheoryData<int, int, Chips, bool, bool, bool> Panels =>
        new()
        {
            { 128, 64, Chips.None, true, true, true },
            { 128, 64, Chips.Second, false, true, true },
            { 128, 64, Chips.First | Chips.Second, true, false, false },
            { 64, 64, Chips.None, false, true, true },
            { 192, 64, Chips.First, false, true, false },
            { 256, 64, Chips.None, true, false, true },
            { 128, 128, Chips.Third, true, true, true },
        };

    [Theory]
    [InlineData("log", 110)]
    [InlineData("credits", 60)]
    [InlineData("credits backwards", 60)]
    [InlineData("menu", 520)]
    [InlineData("clock", 45)]
    public void ARedrawnFrameTakesAtMost(string screen, int limit)
    {
        for (int seed = 1; seed <= 5; seed++)
        {
            Assert.InRange(MeanCycles(screen, seed).Finding, 1, limit);
        }
    }

    /// <summary>These are the figures in docs/performance.md.</summary>
    [Theory]
    [InlineData("log", 98, 771)]
    [InlineData("credits", 52, 689)]
    [InlineData("menu", 367, 690)]
    [InlineData("clock", 37, 43)]
    public void ARedrawnFrameTakesWhatTheDocsSay(string screen, int finding, int plain)
    {
        (double Finding, double Plain) mean = MeanCycles(screen, seed: 1);
        Assert.Equal(finding, mean.Finding, tolerance: 0.5);
        Assert.Equal(plain, mean.Plain, tolerance: 0.5);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void ScrollingIsFoundOnEveryPanel(
        int width,
        int height,
        Chips mirrored,
        bool upsideDown,
        bool broadcast,
        bool wrap
    )
    {
        var rig = new Rig(width, height, broadcast, wrap, mirrored);
        rig.Display.UpsideDown = upsideDown;
        _screens.Credits(rig.Canvas, 20);
        rig.Flush();
        foreach (int row in new[] { 21, 22, 25, 24, 16, 21 })
        {
            _screens.Credits(rig.Canvas, row);

            // At most two pages of each chip are new.
            Assert.InRange(rig.Flush(), 1, rig.Display.Panel.ChipCount * 2 * 66);
        }

        var read = new Canvas(width, height);
        rig.Display.ReadBack(read);
        AssertPicture(read, rig.Canvas.GetPixel);
        Assert.Equal((0, 0), (rig.Flush(), rig.Display.StartLine.Value));
    }

    [Fact]
    public void ThePanelEqualsTheCanvasWhateverIsMixedWithScrolling()
    {
        var random = new Random(1);
        byte[] animation = Animation([Noise(random, 20, 20), Noise(random, 20, 20)], x: 54).Bytes;
        int row = 500;
        int shown = 0;
        Action[] actions =
        [
            () => _screens.Credits(_rig.Canvas, row += random.Next(-3, 4)),
            () => _screens.Credits(_rig.Canvas, row += random.Next(-3, 4) * 8),
            () => _screens.Menu(_rig.Canvas, ++row),
            () => _rig.Canvas.Invert(random.Next(128), random.Next(64), 9, 8),
            () => _rig.Display.Scroll(random.Next(-9, 10)),
            () => _rig.Display.SetStartLine(new StartLine(random.Next(2) * random.Next(64))),
            () => _rig.Show(animation, shown ^= 1),
            () => _rig.Display.FindScrolling = random.Next(5) != 0,
            _rig.Display.Refresh,
            _rig.Display.Initialize,
        ];
        for (int step = 0; step < 150; step++)
        {
            Action action = actions[random.Next(2) * random.Next(actions.Length)];
            for (int repeat = random.Next(1, 4); repeat > 0; repeat--)
            {
                action();
                _rig.Flush();
            }
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    public void TheUsersOwnScrollingCostsWhatItDid(int rows)
    {
        ScrollBy(rows);
        Assert.Equal(1, _rig.Count(() => _rig.Display.SetStartLine(new StartLine(11))));
        Assert.Equal(11, _rig.Display.StartLine.Value);
        _rig.Display.Scroll(8);
        Assert.InRange(_rig.Flush(), 1, 2 * 131);
        Assert.Equal(19, _rig.Display.StartLine.Value);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    public void RefreshingAfterwardsNeverDisturbsThePicture(int rows)
    {
        ScrollBy(rows);
        Screenshot picture = Shot(_rig.Canvas);
        _rig.Bus.BeforeCycle = () =>
        {
            if (_rig.Bus.Writes.Count % 50 == 0)
            {
                _rig.Panel.Capture().AssertMatches(picture);
            }
        };
        Assert.InRange(_rig.Count(_rig.Display.Refresh), 500, 1035);
    }

    [Fact]
    public void InitialisingGoesBackToStartLineZero()
    {
        ScrollBy(19);
        _rig.Bus.Writes.Clear();
        _rig.Count(_rig.Display.Initialize);
        Assert.Equal([0], StartLinesSent());
    }

    [Fact]
    public void AfterAFailureAtAnyCycleTheNextFlushRestoresThePicture()
    {
        for (int failAt = 0; failAt < 300; failAt += 7)
        {
            var rig = new Rig();
            _screens.Menu(rig.Canvas, 0);
            rig.Display.Flush();
            int left = failAt;
            rig.Bus.BeforeCycle = () => Assert.True(left-- != 0);
            _screens.Menu(rig.Canvas, 1);
            Assert.NotNull(Record.Exception(rig.Display.Flush));
            rig.Panel.Reset();
            rig.Flush();
        }
    }

    [Theory]
    [InlineData(3)]
    [InlineData(16)]
    public void AnAnimationKeepsItsCycleCountsAfterwards(int rows)
    {
        var random = new Random(1);
        var table = Animation(
            [.. Enumerable.Range(0, 4).Select(_ => Noise(random, 40, 24, percentDark: 5))],
            x: 44,
            y: 8
        );
        var plain = new Rig();
        ScrollBy(rows);
        _screens.Credits(plain.Canvas, rows);
        plain.Show(table.Bytes, 0);
        _rig.Show(table.Bytes, 0);

        // The scroll has left the chips at other addresses, which the first step may gain or lose an instruction by.
        Assert.InRange(_rig.Show(table.Bytes, 1) - plain.Show(table.Bytes, 1), -2, 2);
        for (int frame = 2; frame < 9; frame++)
        {
            Assert.Equal(plain.Show(table.Bytes, frame % 4), _rig.Show(table.Bytes, frame % 4));
        }
    }

    [Fact]
    public void AnAnimationThatScrollsIsPlayedAsItWasPlanned()
    {
        Screenshot noise = Noise(new Random(1), 128, 80);
        var table = Animation(
            Enumerable.Range(0, 4).Select(row => new Screenshot(128, 64, (x, y) => noise.GetPixel(x, y + row)))
        );
        _rig.Bus.Writes.Clear();
        foreach (int frame in new[] { 0, 1, 3, 2 })
        {
            _rig.Show(table.Bytes, frame);
        }

        Assert.Empty(StartLinesSent());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void AFixedHeaderIsWrongForLessThanTwoPagesTime(int lines)
    {
        _screens.Menu(_rig.Canvas, 10);
        _rig.Flush();
        Screenshot header = new(128, 9, _rig.Canvas.GetPixel);
        int wrongCycles = 0;
        _rig.Bus.BeforeCycle = () =>
        {
            bool isWrong = Enumerable
                .Range(0, 128 * 9)
                .Any(i => _rig.Panel.GetPixel(i % 128, i / 128) != header.GetPixel(i % 128, i / 128));
            wrongCycles += isWrong ? 1 : 0;
        };
        _screens.Menu(_rig.Canvas, 10 + lines);
        _rig.Bus.Writes.Clear();
        _rig.Flush();
        Assert.Single(StartLinesSent());
        Assert.InRange(wrongCycles, 0, 140);
    }

    [Fact]
    public void AHeaderOfOnePageNeverLeavesTheGlass()
    {
        for (int line = 0; line < 3; line++)
        {
            _screens.Log(_rig.Canvas, line);
            _rig.Canvas.FillRectangle(0, 0, 128, 8, Ink.Clear);
            _rig.Canvas.DrawText(LcdFont.Default, 0, 0, "A header that stays");
            Assert.InRange(_rig.Flush(), 1, line == 0 ? 1034 : 300);
            Screenshot header = new(128, 8, _rig.Canvas.GetPixel);
            _rig.Bus.BeforeCycle = () => new Screenshot(128, 8, _rig.Panel.GetPixel).AssertMatches(header);
        }
    }

    [Fact]
    public void ASmallSavingDoesNotMoveTheStartLine()
    {
        _rig.Bus.Writes.Clear();
        for (int y = 10; y < 20; y++)
        {
            _rig.Canvas.Clear();
            _rig.Canvas.FillCircle(30, y, 6);
            _rig.Flush();
        }

        Assert.Empty(StartLinesSent());
    }

    [Fact]
    public void SwitchedOffItNeverMovesTheStartLine()
    {
        _rig.Display.FindScrolling = false;
        _rig.Bus.Writes.Clear();
        ScrollBy(8);
        Assert.Empty(StartLinesSent());
    }

    private void ScrollBy(int rows)
    {
        _screens.Credits(_rig.Canvas, 0);
        _rig.Flush();
        _screens.Credits(_rig.Canvas, rows);
        long cycles = _rig.Flush();
        Assert.Equal(_rig.Display.FindScrolling, cycles < 400);
    }

    private int[] StartLinesSent() =>
        [.. _rig.Bus.Writes.Where(write => !write.IsData && write.Value >= 0xC0).Select(write => write.Value - 0xC0)];

    private static (double Finding, double Plain) MeanCycles(string screen, int seed)
    {
        Action<Canvas, int> draw = new RedrawnScreens(seed).Named(screen);
        var race = new Race();
        race.Flush(canvas => draw(canvas, 0));
        var cycles = Enumerable.Range(1, Frames).Select(frame => race.Flush(canvas => draw(canvas, frame))).ToList();
        return (cycles.Average(frame => frame.Finding), cycles.Average(frame => frame.Plain));
    }
}
