namespace Ks0108Gen;

/// <summary>
/// A one-bit picture to draw on, with (0, 0) at the top left unless the <see cref="Origin"/> is moved.
/// Any coordinates are allowed: what falls outside <see cref="Clip"/> is left out. Drawing allocates nothing.
/// </summary>
public sealed partial class Canvas
{
    private const int MaxSide = 4096;

    /// <summary>Makes a blank canvas apart from any display, as for a test or for <see cref="Display.ReadBack"/>.</summary>
    /// <param name="width">1 to 4,096.</param>
    /// <param name="height">1 to 4,096.</param>
    public Canvas(int width, int height)
    {
        RequireSide(width, nameof(width));
        RequireSide(height, nameof(height));
        Surface = new Surface(width, height);
    }

    /// <summary>For a display, whose size its panel has checked.</summary>
    internal Canvas(Surface surface) => Surface = surface;

    /// <summary>The width in dots.</summary>
    public int Width => Surface.Width;

    /// <summary>The height in dots.</summary>
    public int Height => Surface.Height;

    /// <summary>The dots and the clip. It knows no origin: see <see cref="SurfaceX"/>.</summary>
    internal Surface Surface { get; }

    /// <summary>Clears every dot, whatever the clip.</summary>
    public void Clear() => Surface.Dots.Clear();

    /// <summary>Whether a dot is dark. A place outside the canvas is clear.</summary>
    public bool GetPixel(int x, int y) => Surface.IsDark(SurfaceX(x), SurfaceY(y));

    /// <summary>Makes a dot dark or clear.</summary>
    public void SetPixel(int x, int y, bool on = true) =>
        Surface.PaintDot(SurfaceX(x), SurfaceY(y), new Brush(on ? Ink.Dark : Ink.Clear));

    private static void RequireSide(int dots, string name)
    {
        if (dots is < 1 or > MaxSide)
        {
            throw new ArgumentOutOfRangeException(name, "Give each side of a canvas 1 to 4096 dots.");
        }
    }
}
