namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>Draws lines from each point to the next, as for a chart. A dot that several lines share is painted once.</summary>
    public void DrawPolyline(ReadOnlySpan<(int X, int Y)> points, Ink ink = Ink.Dark) =>
        new Polygon(points, SurfaceDot(0, 0)).Outline(Surface, isClosed: false, new Brush(ink));

    /// <summary>Draws lines from each corner to the next, and from the last to the first.</summary>
    public void DrawPolygon(ReadOnlySpan<(int X, int Y)> corners, Ink ink = Ink.Dark) =>
        new Polygon(corners, SurfaceDot(0, 0)).Outline(Surface, isClosed: true, new Brush(ink));

    /// <summary>
    /// Fills a polygon, with its lines. It may have any number of corners, and may be concave.
    /// Where it crosses itself, a part that it encloses twice stays empty (the even-odd rule).
    /// </summary>
    public void FillPolygon(ReadOnlySpan<(int X, int Y)> corners, Ink ink = Ink.Dark) =>
        FillPolygon(corners, FillPattern.Solid, ink);

    /// <summary>Fills a polygon, with its lines, with a pattern.</summary>
    public void FillPolygon(ReadOnlySpan<(int X, int Y)> corners, FillPattern pattern, Ink ink = Ink.Dark) =>
        new Polygon(corners, SurfaceDot(0, 0)).Fill(Surface, new Brush(ink, pattern));
}
