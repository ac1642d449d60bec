namespace Ks0108Gen;

// Every shape paints each of its dots once, so Ink.Invert leaves no seams. A negative size or radius draws nothing.
public sealed partial class Canvas
{
    /// <summary>Draws a line, with both its ends.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.Dark) =>
        new Segment(SurfaceDot(x0, y0), SurfaceDot(x1, y1)).Draw(Surface, new Brush(ink));

    /// <summary>Draws a thick, dotted or dashed line. Its ends are cut square, through the two points.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1, StrokeStyle style, Ink ink = Ink.Dark) =>
        new Stroke(SurfaceDot(x0, y0), SurfaceDot(x1, y1), style).Draw(Surface, new Brush(ink));

    /// <summary>Draws the outermost dots of a rectangle.</summary>
    public void DrawRectangle(int x, int y, int width, int height, Ink ink = Ink.Dark)
    {
        var brush = new Brush(ink);
        Bounds box = SurfaceBounds(x, y, width, height);
        if (width <= 2 || height <= 2)
        {
            Surface.Fill(box, brush);
            return;
        }

        Surface.Fill(Bounds.Of(box.Left, box.Top, width, 1), brush);
        Surface.Fill(Bounds.Of(box.Left, box.Bottom - 1, width, 1), brush);
        Surface.Fill(Bounds.Of(box.Left, box.Top + 1, 1, height - 2), brush);
        Surface.Fill(Bounds.Of(box.Right - 1, box.Top + 1, 1, height - 2), brush);
    }

    /// <summary>Fills a rectangle.</summary>
    public void FillRectangle(int x, int y, int width, int height, Ink ink = Ink.Dark) =>
        Surface.Fill(SurfaceBounds(x, y, width, height), new Brush(ink));

    /// <summary>Fills a rectangle with a pattern.</summary>
    public void FillRectangle(int x, int y, int width, int height, FillPattern pattern, Ink ink = Ink.Dark) =>
        Surface.Fill(SurfaceBounds(x, y, width, height), new Brush(ink, pattern));

    /// <summary>Swaps dark and clear in a rectangle.</summary>
    public void Invert(int x, int y, int width, int height) => FillRectangle(x, y, width, height, Ink.Invert);

    /// <summary>Draws a rectangle with round corners. A radius too large for it is reduced.</summary>
    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Dark) =>
        RoundedShape.Rectangle(SurfaceBounds(x, y, width, height), radius).Outline(Surface, new Brush(ink));

    /// <summary>Fills a rectangle with round corners. A radius too large for it is reduced.</summary>
    public void FillRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Dark) =>
        FillRoundedRectangle(x, y, width, height, radius, FillPattern.Solid, ink);

    /// <summary>Fills a rectangle with round corners with a pattern. A radius too large for it is reduced.</summary>
    public void FillRoundedRectangle(
        int x,
        int y,
        int width,
        int height,
        int radius,
        FillPattern pattern,
        Ink ink = Ink.Dark
    ) => RoundedShape.Rectangle(SurfaceBounds(x, y, width, height), radius).Fill(Surface, new Brush(ink, pattern));

    /// <summary>Draws a circle round (x, y), 2 × radius + 1 dots across.</summary>
    public void DrawCircle(int x, int y, int radius, Ink ink = Ink.Dark) => DrawEllipse(x, y, radius, radius, ink);

    /// <summary>Fills a circle round (x, y), 2 × radius + 1 dots across.</summary>
    public void FillCircle(int x, int y, int radius, Ink ink = Ink.Dark) => FillEllipse(x, y, radius, radius, ink);

    /// <summary>Fills a circle round (x, y) with a pattern.</summary>
    public void FillCircle(int x, int y, int radius, FillPattern pattern, Ink ink = Ink.Dark) =>
        FillEllipse(x, y, radius, radius, pattern, ink);

    /// <summary>Draws an ellipse round (x, y).</summary>
    public void DrawEllipse(int x, int y, int radiusX, int radiusY, Ink ink = Ink.Dark) =>
        RoundedShape.Ellipse(SurfaceDot(x, y), radiusX, radiusY).Outline(Surface, new Brush(ink));

    /// <summary>Fills an ellipse round (x, y).</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY, Ink ink = Ink.Dark) =>
        FillEllipse(x, y, radiusX, radiusY, FillPattern.Solid, ink);

    /// <summary>Fills an ellipse round (x, y) with a pattern.</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY, FillPattern pattern, Ink ink = Ink.Dark) =>
        RoundedShape.Ellipse(SurfaceDot(x, y), radiusX, radiusY).Fill(Surface, new Brush(ink, pattern));

    /// <summary>Draws the three lines between three corners.</summary>
    public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.Dark) =>
        new Triangle(SurfaceDot(x0, y0), SurfaceDot(x1, y1), SurfaceDot(x2, y2)).Outline(Surface, new Brush(ink));

    /// <summary>Fills a triangle, with its three lines.</summary>
    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.Dark) =>
        FillTriangle(x0, y0, x1, y1, x2, y2, FillPattern.Solid, ink);

    /// <summary>Fills a triangle, with its three lines, with a pattern.</summary>
    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, FillPattern pattern, Ink ink = Ink.Dark) =>
        new Triangle(SurfaceDot(x0, y0), SurfaceDot(x1, y1), SurfaceDot(x2, y2)).Fill(Surface, new Brush(ink, pattern));
}
