namespace Ks0108Gen.Tests;

public class RotationTests
{
    [Theory]
    [InlineData(Rotation.None, 128, 2, 1)]
    [InlineData(Rotation.Clockwise90, 64, 126, 2)]
    [InlineData(Rotation.Clockwise180, 128, 125, 62)]
    [InlineData(Rotation.Clockwise270, 64, 1, 61)]
    public void ADotNearTheTopLeftAppearsInItsCorner(Rotation rotation, int canvasWidth, int panelX, int panelY)
    {
        var panel = new VirtualPanel();
        var display = new LcdDisplay(panel, rotation: rotation);
        display.Canvas.SetPixel(2, 1);
        display.Flush();
        panel.Capture().AssertMatches(new Screenshot(128, 64, (x, y) => (x, y) == (panelX, panelY)));
        Assert.Equal((canvasWidth, 192 - canvasWidth), (display.Canvas.Width, display.Canvas.Height));
    }

    [Theory]
    [InlineData(64, 64, Rotation.Clockwise90)]
    [InlineData(128, 64, Rotation.Clockwise90)]
    [InlineData(128, 64, Rotation.Clockwise180)]
    [InlineData(192, 64, Rotation.Clockwise270)]
    [InlineData(128, 128, Rotation.Clockwise270)]
    [InlineData(64, 256, Rotation.Clockwise90)]
    public void ThePanelAlwaysShowsTheTurnedCanvas(int width, int height, Rotation rotation)
    {
        var random = new Random(width + height);
        var rig = new Rig(width, height, mirrored: Chips.First, rotation: rotation);
        byte[] animation = Animation([Noise(random, 30, 20), Noise(random, 30, 20)], x: 5, y: 40).Bytes;
        var console = new TextConsole(rig.Display);
        Action[] actions =
        [
            () => FillWithNoise(rig.Canvas, random),
            () => rig.Canvas.DrawLine(random.Next(width), 0, 0, random.Next(height), Ink.Invert),
            () => rig.Display.Scroll(random.Next(-20, 20)),
            () => rig.Display.SetStartLine(new StartLine(random.Next(64))),
            () => rig.Display.UpsideDown ^= true,
            () => rig.Show(animation, random.Next(2)),
            () => console.WriteLine("a line of text\nand another"),
        ];
        for (int step = 0; step < 50; step++)
        {
            actions[random.Next(actions.Length)]();
            rig.Flush();
        }

        var read = new Canvas(rig.Canvas.Width, rig.Canvas.Height);
        rig.Display.ReadBack(read);
        AssertPicture(read, rig.Canvas.GetPixel);
    }

    [Theory]
    [InlineData(Rotation.Clockwise90)]
    [InlineData(Rotation.Clockwise270)]
    public void TheCyclesFollowWhatChanged(Rotation rotation)
    {
        var rig = new Rig(rotation: rotation);
        FillWithNoise(rig.Canvas, new Random(1));
        rig.Flush();
        Assert.Equal(0, rig.Flush());
        rig.Canvas.Invert(20, 100, 1, 1);
        Assert.InRange(rig.Flush(), 1, 3);
        rig.Canvas.Invert(8, 16, 6, 8);
        Assert.InRange(rig.Flush(), 8, 10);
    }

    [Fact]
    public void InPortraitScrollingMovesTheCanvasUp()
    {
        var rig = new Rig(rotation: Rotation.Clockwise90);
        Screenshot before = FillWithNoise(rig.Canvas, new Random(1));
        rig.Display.Scroll(70);
        AssertPicture(rig.Canvas, (x, y) => before.GetPixel(x, y + 70));
        Assert.Equal(0, rig.Display.StartLine.Value);
    }

    [Fact]
    public void InPortraitSidewaysScrollingIsFound()
    {
        var rig = new Rig(rotation: Rotation.Clockwise90);
        Screenshot wide = Noise(new Random(1), 80, 128);
        rig.Canvas.Draw(Bitmap(wide), 0, 0);
        rig.Flush();
        rig.Canvas.Draw(Bitmap(wide), -1, 0);
        Assert.InRange(rig.Flush(), 1, 135);
    }

    [Fact]
    public void MisuseIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new LcdDisplay(new VirtualPanel(), (Rotation)90));
        Assert.Throws<ArgumentNullException>(() => new LcdDisplay(null, Rotation.Clockwise90));
        Assert.Throws<ArgumentException>(() =>
            new Rig(rotation: Rotation.Clockwise90).Display.ReadBack(new Canvas(128, 64))
        );
    }
}
