namespace Ks0108Gen.Tests;

/// <summary>An initialised display on a virtual panel.</summary>
internal sealed class Rig
{
    public Rig(
        int width = 128,
        int height = 64,
        bool broadcast = true,
        bool wrap = true,
        Chips mirrored = Chips.None,
        Rotation rotation = Rotation.None
    )
    {
        var size = new Panel(width, height, mirrored);
        Panel = new VirtualPanel(size) { CanBroadcast = broadcast, ColumnWraps = wrap };
        Bus = new SpyBus(Panel);
        Display = new LcdDisplay(Bus, size, rotation) { UseColumnWrap = wrap };
        Display.Initialize();
    }

    public VirtualPanel Panel { get; }

    public SpyBus Bus { get; }

    public LcdDisplay Display { get; }

    public Canvas Canvas => Display.Canvas;

    /// <summary>Flushes, checks the picture and returns the cycles that it took.</summary>
    public long Flush() => Count(Display.Flush);

    public long Show(byte[] animation, int frame) => Count(() => Display.Show(new LcdAnimation(animation), frame));

    public long Count(Action update)
    {
        long before = Panel.Cycles;
        update();
        Panel.Capture().AssertMatches(new Screenshot(Panel.Panel.Width, Panel.Panel.Height, CanvasPixelShownAt));
        return Panel.Cycles - before;
    }

    private bool CanvasPixelShownAt(int x, int y)
    {
        int fromRight = Panel.Panel.Width - 1 - x;
        int fromBottom = Panel.Panel.Height - 1 - y;
        int quarterTurns = ((int)Display.Rotation + (Display.UpsideDown ? 2 : 0)) % 4;
        return quarterTurns switch
        {
            0 => Canvas.GetPixel(x, y),
            1 => Canvas.GetPixel(y, fromRight),
            2 => Canvas.GetPixel(fromRight, fromBottom),
            _ => Canvas.GetPixel(fromBottom, x),
        };
    }
}
