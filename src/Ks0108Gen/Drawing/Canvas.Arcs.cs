namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>Draws a part of the circle that <see cref="DrawCircle"/> draws, with both its ends.</summary>
    /// <param name="x">The centre's column.</param>
    /// <param name="y">The centre's row.</param>
    /// <param name="radius">The outer radius.</param>
    /// <param name="startAngle">Degrees clockwise from three o'clock.</param>
    /// <param name="sweepAngle">Degrees clockwise from the start, or anticlockwise if negative. With 0 or NaN, nothing is drawn.</param>
    /// <param name="thickness">Dots from the radius inwards.</param>
    /// <param name="ink">What to do to the dots.</param>
    public void DrawArc(
        int x,
        int y,
        int radius,
        double startAngle,
        double sweepAngle,
        int thickness = 1,
        Ink ink = Ink.Dark
    ) =>
        new Sector(SurfaceDot(x, y), radius, new Sweep(startAngle, sweepAngle)).DrawArc(
            Surface,
            thickness,
            new Brush(ink)
        );

    /// <summary>Draws the outline of a slice of a circle: an arc, and the two lines from its ends to the centre.</summary>
    /// <inheritdoc cref="DrawArc" path="/param"/>
    public void DrawSector(
        int x,
        int y,
        int radius,
        double startAngle,
        double sweepAngle,
        int thickness = 1,
        Ink ink = Ink.Dark
    ) =>
        new Sector(SurfaceDot(x, y), radius, new Sweep(startAngle, sweepAngle)).Outline(
            Surface,
            thickness,
            new Brush(ink)
        );

    /// <summary>Fills a slice of a circle, with its outline. The angles are as for <see cref="DrawArc"/>.</summary>
    public void FillSector(int x, int y, int radius, double startAngle, double sweepAngle, Ink ink = Ink.Dark) =>
        FillSector(x, y, radius, startAngle, sweepAngle, FillPattern.Solid, ink);

    /// <summary>Fills a slice of a circle with a pattern. The angles are as for <see cref="DrawArc"/>.</summary>
    public void FillSector(
        int x,
        int y,
        int radius,
        double startAngle,
        double sweepAngle,
        FillPattern pattern,
        Ink ink = Ink.Dark
    ) => new Sector(SurfaceDot(x, y), radius, new Sweep(startAngle, sweepAngle)).Fill(Surface, new Brush(ink, pattern));
}
