namespace Ks0108Gen;

// Every shape paints each of its dots once, so Ink.Invert leaves no seams. A negative size or radius draws nothing.
public sealed partial class Canvas
{
    /// <summary>Draws a line, with both its ends.</summary>
    public void DrawLine(int x0, int y0, int x1, int y1, Ink ink = Ink.Dark) =>
        new Segment(x0, y0, x1, y1).Draw(Surface, new Brush(ink));

    /// <summary>Draws the outermost dots of a rectangle.</summary>
    public void DrawRectangle(int x, int y, int width, int height, Ink ink = Ink.Dark)
    {
        var brush = new Brush(ink);
        if (width <= 2 || height <= 2)
        {
            Surface.Fill(Bounds.Of(x, y, width, height), brush);
            return;
        }

        Surface.Fill(Bounds.Of(x, y, width, 1), brush);
        Surface.Fill(Bounds.Of(x, y + (height - 1L), width, 1), brush);
        Surface.Fill(Bounds.Of(x, y + 1L, 1, height - 2), brush);
        Surface.Fill(Bounds.Of(x + (width - 1L), y + 1L, 1, height - 2), brush);
    }

    /// <summary>Fills a rectangle.</summary>
    public void FillRectangle(int x, int y, int width, int height, Ink ink = Ink.Dark) =>
        Surface.Fill(Bounds.Of(x, y, width, height), new Brush(ink));

    /// <summary>Swaps dark and clear in a rectangle.</summary>
    public void Invert(int x, int y, int width, int height) => FillRectangle(x, y, width, height, Ink.Invert);

    /// <summary>Draws a rectangle with round corners. A radius too large for it is reduced.</summary>
    public void DrawRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Dark) =>
        RoundedShape.Rectangle(x, y, width, height, radius).Outline(Surface, new Brush(ink));

    /// <summary>Fills a rectangle with round corners. A radius too large for it is reduced.</summary>
    public void FillRoundedRectangle(int x, int y, int width, int height, int radius, Ink ink = Ink.Dark) =>
        RoundedShape.Rectangle(x, y, width, height, radius).Fill(Surface, new Brush(ink));

    /// <summary>Draws a circle round (x, y), 2 × radius + 1 dots across.</summary>
    public void DrawCircle(int x, int y, int radius, Ink ink = Ink.Dark) => DrawEllipse(x, y, radius, radius, ink);

    /// <summary>Fills a circle round (x, y), 2 × radius + 1 dots across.</summary>
    public void FillCircle(int x, int y, int radius, Ink ink = Ink.Dark) => FillEllipse(x, y, radius, radius, ink);

    /// <summary>Draws an ellipse round (x, y).</summary>
    public void DrawEllipse(int x, int y, int radiusX, int radiusY, Ink ink = Ink.Dark) =>
        RoundedShape.Ellipse(x, y, radiusX, radiusY).Outline(Surface, new Brush(ink));

    /// <summary>Fills an ellipse round (x, y).</summary>
    public void FillEllipse(int x, int y, int radiusX, int radiusY, Ink ink = Ink.Dark) =>
        RoundedShape.Ellipse(x, y, radiusX, radiusY).Fill(Surface, new Brush(ink));

    /// <summary>Draws the three lines between three corners.</summary>
    public void DrawTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.Dark) =>
        Triangle.Draw(Surface, (x0, y0), (x1, y1), (x2, y2), filled: false, new Brush(ink));

    /// <summary>Fills a triangle, with its three lines.</summary>
    public void FillTriangle(int x0, int y0, int x1, int y1, int x2, int y2, Ink ink = Ink.Dark) =>
        Triangle.Draw(Surface, (x0, y0), (x1, y1), (x2, y2), filled: true, new Brush(ink));
}
