namespace Ks0108Gen.Tests;

public class DisplayTests
{
    public static TheoryData<int, int, bool, bool> Wirings
    {
        get
        {
            TheoryData<int, int, bool, bool> wirings = [];
            foreach ((int width, int height) in new[] { (64, 64), (128, 64), (192, 64), (256, 64), (128, 128) })
            {
                wirings.Add(width, height, true, true);
                wirings.Add(width, height, false, true);
                wirings.Add(width, height, true, false);
            }

            return wirings;
        }
    }

    [Theory]
    [MemberData(nameof(Wirings))]
    public void ThePanelAlwaysEqualsTheCanvas(int width, int height, bool broadcast, bool wrap)
    {
        var random = new Random(width + height);
        var rig = new Rig(width, height, broadcast, wrap, mirrored: broadcast ? Chips.None : Chips.First);
        var readBack = new Canvas(width, height);
        for (int step = 0; step < 250; step++)
        {
            (int x, int y) = (random.Next(-20, width), random.Next(-20, height));
            Action[] actions =
            [
                () => rig.Canvas.SetPixel(x, y, true),
                () => rig.Canvas.FillRectangle(x, y, random.Next(width), random.Next(40), (Ink)random.Next(3)),
                () => rig.Canvas.Draw(Bitmap(Noise(random, random.Next(1, width), random.Next(1, 30), 10)), x, y),
                () => rig.Canvas.DrawText(LcdFont.Default, x, y, "Some text, more than a chip wide"),
                () => rig.Display.Scroll(random.Next(-20, 20)),
                () => rig.Display.UpsideDown ^= random.Next(4) == 0,
                () => rig.Flush(),
                () => rig.Flush(),
            ];
            actions[random.Next(actions.Length)]();
        }

        rig.Flush();
        rig.Display.ReadBack(readBack);
        AssertPicture(readBack, rig.Canvas.GetPixel);
        Assert.Equal(0, rig.Flush());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    [InlineData(8)]
    [InlineData(-13)]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(-100)]
    [InlineData(int.MaxValue)]
    [InlineData(int.MinValue)]
    public void ScrollingMovesThePictureAndClearsWhatItUncovers(int rows)
    {
        foreach (Rig rig in new[] { new Rig(), new Rig(128, 128) })
        {
            Screenshot before = FillWithNoise(rig.Canvas, new Random(1));
            rig.Flush();
            rig.Display.Scroll(rows);
            AssertPicture(rig.Canvas, (x, y) => Math.Abs((long)rows) < 200 && before.GetPixel(x, y + rows));
            Assert.InRange(rig.Flush(), 1, 1 + (((Math.Abs((long)rows) + 7) / 8) * 66 * rig.Display.Panel.ChipCount));
        }
    }

    [Fact]
    public void ScrollingUpsideDownIsAsCheap()
    {
        var rig = new Rig();
        rig.Display.UpsideDown = true;
        FillWithNoise(rig.Canvas, new Random(1));
        rig.Flush();
        rig.Display.Scroll(8);
        Assert.InRange(rig.Flush(), 1, 67);
    }

    [Fact]
    public void TheStartLineRollsThePictureInOneCycle()
    {
        var rig = new Rig();
        Screenshot before = FillWithNoise(rig.Canvas, new Random(1));
        rig.Flush();
        Assert.Equal(1, rig.Count(() => rig.Display.SetStartLine(new StartLine(11))));
        AssertPicture(rig.Canvas, (x, y) => before.GetPixel(x, (y + 11) % 64));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void InitialisingShowsNoGarbageFromAnyState(int seed)
    {
        var panel = new VirtualPanel(seed: seed);
        panel.WriteInstructions(Chips.First | Chips.Second, [0x3F, (byte)(0xC0 + (seed * 7))]);
        var bus = new SpyBus(panel);
        bus.BeforeCycle = () =>
            Assert.True(
                bus.Writes.Count == 0 || !(panel.ReadStatus(Chips.First).IsOn || panel.ReadStatus(Chips.Second).IsOn)
            );
        var display = new Display(bus);
        display.Initialize();
        bus.BeforeCycle = () => { };
        display.Canvas.SetPixel(100, 0, true);
        display.Flush();
        AssertShows(panel, display.Canvas);
    }

    [Fact]
    public void TheFirstFlushInitialises()
    {
        var panel = new VirtualPanel();
        var display = new Display(panel);
        FillWithNoise(display.Canvas, new Random(1));
        display.Flush();
        AssertShows(panel, display.Canvas);
    }

    [Fact]
    public void TurningOffKeepsThePictureAndOutlastsARefresh()
    {
        var rig = new Rig();
        rig.Display.TurnOff();
        FillWithNoise(rig.Canvas, new Random(1));
        rig.Display.Refresh();
        rig.Panel.Capture().AssertMatches(Screenshot.Parse("."));
        Assert.False(rig.Display.IsOn);
        Assert.Equal(1, rig.Count(rig.Display.TurnOn));
    }

    [Fact]
    public void AnUpdateEndsOnceAndAnUnchangedFlushNotAtAll()
    {
        var rig = new Rig();
        int ends = 0;
        rig.Bus.BeforeEnd = () => ends++;
        rig.Canvas.DrawLine(0, 0, 127, 63);
        rig.Flush();
        rig.Flush();
        Assert.Equal(1, ends);
    }

    [Theory]
    [InlineData(128, 64, Chips.None, 1042)]
    [InlineData(128, 128, Chips.Third, 2066)]
    public void AFullScreenBitmapStreamsWithNoFrameBuffer(int width, int height, Chips mirrored, int cycles)
    {
        var panel = new VirtualPanel(new Panel(width, height, mirrored)) { ColumnWraps = false };
        Screenshot picture = Noise(new Random(1), width, height);
        DirectDisplay.Show(panel, Bitmap(picture), height == 64 ? null : panel.Panel);
        panel.Capture().AssertMatches(picture);
        Assert.Equal(cycles, panel.Cycles);
    }

    [Fact]
    public void ADisplayTakesItsSizeFromABusThatKnowsIt()
    {
        var tall = new VirtualPanel(new Panel(128, 128));
        Assert.Equal((128, 64), (new Display(tall).Canvas.Height, new Display(new MinimalBus()).Canvas.Height));
        Assert.Throws<ArgumentException>(() => new Display(tall, new Panel(256, 64)));
    }

    [Fact]
    public void MisuseIsRefused()
    {
        Assert.Throws<ArgumentException>(() => DirectDisplay.Show(new VirtualPanel(), Bitmap(Screenshot.Parse("#"))));
        Assert.Throws<ArgumentException>(() => new Rig().Display.ReadBack(new Canvas(64, 64)));
        Assert.Throws<InvalidOperationException>(() => new Display(new MinimalBus()).ReadBack(new Canvas(128, 64)));
        Assert.Throws<ArgumentNullException>(() => new Display(null));
        Assert.All([(0, 64), (128, 32), (320, 64), (192, 128), (1 << 30, 1 << 30)], size =>
            Assert.Throws<ArgumentException>(() => new Panel(size.Item1, size.Item2))
        );
        Assert.Throws<ArgumentException>(() => new Panel(128, 64, Chips.Third));
    }
}
