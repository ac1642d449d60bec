namespace Ks0108Gen.Tests;

/// <summary>An initialised display on a virtual panel.</summary>
internal sealed class Rig
{
    public Rig(int width = 128, int height = 64, bool broadcast = true, bool wrap = true, Chips mirrored = Chips.None)
    {
        var size = new Panel(width, height, mirrored);
        Panel = new VirtualPanel(size) { CanBroadcast = broadcast, ColumnWraps = wrap };
        Bus = new SpyBus(Panel);
        Display = new Display(Bus, size) { UseColumnWrap = wrap };
        Display.Initialize();
    }

    public VirtualPanel Panel { get; }

    public SpyBus Bus { get; }

    public Display Display { get; }

    public Canvas Canvas => Display.Canvas;

    /// <summary>Flushes, checks the picture and returns the cycles that it took.</summary>
    public long Flush() => Count(Display.Flush);

    public long Show(byte[] animation, int frame) => Count(() => Display.Show(new LcdAnimation(animation), frame));

    public long Count(Action update)
    {
        long before = Panel.Cycles;
        update();
        Screenshot shown = Panel.Capture();
        shown.AssertMatches(
            Display.UpsideDown
                ? new(shown.Width, shown.Height, (x, y) => Canvas.GetPixel(shown.Width - 1 - x, shown.Height - 1 - y))
                : Shot(Canvas)
        );
        return Panel.Cycles - before;
    }
}
