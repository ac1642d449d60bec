namespace Ks0108Gen;

/// <summary>Draws one canvas on another.</summary>
public static class CanvasComposition
{
    // As a member of Canvas, this would make canvas.Draw(new(8, 8, bytes), x, y) ambiguous.

    /// <summary>Draws all of another canvas, whatever that one's clip and origin, with its top left corner at (x, y).</summary>
    /// <param name="canvas">The canvas to draw on.</param>
    /// <param name="source">The picture. It may be the same canvas.</param>
    /// <param name="x">The left column.</param>
    /// <param name="y">The top row.</param>
    /// <param name="mode">How it meets what is under it. A canvas has no mask, so all of it is opaque.</param>
    public static void Draw(this Canvas canvas, Canvas source, int x, int y, DrawMode mode = DrawMode.Masked)
    {
        Surface target = canvas?.Surface ?? throw new ArgumentNullException(nameof(canvas));
        Surface picture = source?.Surface ?? throw new ArgumentNullException(nameof(source));
        Canvas.RequireKnown(mode);
        if (picture == target)
        {
            SelfBlitter.Draw(target, canvas.SurfaceX(x), canvas.SurfaceY(y), mode);
            return;
        }

        var dots = new PagedDots(picture.Padded, mask: default, picture.Width, picture.Height);
        Blitter.Draw(target, dots, canvas.SurfaceX(x), canvas.SurfaceY(y), mode);
    }
}
