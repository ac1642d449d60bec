namespace Ks0108Gen;

public sealed partial class Canvas
{
    // These are long so that moves add up exactly, even far outside the canvas.
    private long _originX;
    private long _originY;

    /// <summary>The place on the canvas that drawing, <see cref="GetPixel"/> and <see cref="Clip"/> call (0, 0).</summary>
    public (int X, int Y) Origin
    {
        get => (Bounds.Saturate(_originX), Bounds.Saturate(_originY));
        set
        {
            _originX = value.X;
            _originY = value.Y;
        }
    }

    /// <summary>
    /// The part of the canvas that drawing may change; at first, all of it. It is measured from the
    /// <see cref="Origin"/>, but stays where it is on the canvas when the origin moves.
    /// </summary>
    public Area Clip
    {
        get => Surface.Clip.Moved(-_originX, -_originY).ToArea();
        set => Surface.Clip = SurfaceBounds(value).Within(Surface.Whole).OrNothing();
    }

    /// <summary>Lets drawing change the whole canvas again.</summary>
    public void ResetClip() => Surface.Clip = Surface.Whole;

    /// <summary>Moves the <see cref="Origin"/> to what is now (x, y).</summary>
    public void Translate(int x, int y)
    {
        _originX += x;
        _originY += y;
    }

    /// <summary>Saves the <see cref="Origin"/> and the <see cref="Clip"/>. Disposing the result restores both.</summary>
    public CanvasScope Save() => new(this, _originX, _originY, Surface.Clip);

    /// <summary>
    /// Moves the origin to an area's top left and narrows the clip to that area, so that a widget can draw in its own
    /// coordinates: <c>using (canvas.Enter(area)) { … }</c>. Disposing the result restores both.
    /// </summary>
    public CanvasScope Enter(Area area)
    {
        CanvasScope saved = Save();
        Surface.Clip = SurfaceBounds(area).Within(Surface.Clip).OrNothing();
        Translate(area.X, area.Y);
        return saved;
    }

    internal void Restore(long originX, long originY, Bounds clip)
    {
        _originX = originX;
        _originY = originY;
        Surface.Clip = clip;
    }

    /// <summary>
    /// Applies the origin. Every public method passes its caller's coordinates through this, <see cref="SurfaceY"/> or
    /// <see cref="SurfaceBounds(Area)"/> before it uses the <see cref="Surface"/>, and returns a column through
    /// <see cref="CallerX"/>: <c>CallerX(DrawAt(Surface, SurfaceX(x), SurfaceY(y)))</c>.
    /// </summary>
    internal long SurfaceX(int x) => _originX + x;

    internal long SurfaceY(int y) => _originY + y;

    internal Bounds SurfaceBounds(Area area) => SurfaceBounds(area.X, area.Y, area.Width, area.Height);

    internal int CallerX(long surfaceX) => Bounds.Saturate(surfaceX - _originX);

    private Bounds SurfaceBounds(int x, int y, int width, int height) =>
        Bounds.Of(SurfaceX(x), SurfaceY(y), width, height);

    private Dot SurfaceDot(int x, int y) => new(SurfaceX(x), SurfaceY(y));
}
