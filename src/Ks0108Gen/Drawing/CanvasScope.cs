namespace Ks0108Gen;

/// <summary>A canvas's origin and clip, as <see cref="Canvas.Save"/> or <see cref="Canvas.Enter"/> found them.</summary>
public readonly struct CanvasScope : IDisposable
{
    private readonly Canvas? _canvas;
    private readonly long _originX;
    private readonly long _originY;
    private readonly Bounds _clip;

    internal CanvasScope(Canvas canvas, long originX, long originY, Bounds clip)
    {
        _canvas = canvas;
        _originX = originX;
        _originY = originY;
        _clip = clip;
    }

    /// <summary>Restores the origin and the clip.</summary>
    public void Dispose() => _canvas?.Restore(_originX, _originY, _clip);
}
