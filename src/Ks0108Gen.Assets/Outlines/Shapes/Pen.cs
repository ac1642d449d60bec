namespace Ks0108Gen.Assets.Outlines.Shapes;

internal enum LineCap
{
    Butt,
    Round,
    Square,
}

internal enum LineJoin
{
    Miter,
    Round,
    Bevel,
}

/// <summary>How a figure is stroked.</summary>
/// <param name="Width">In the figure's units.</param>
/// <param name="Cap">The shape of the ends.</param>
/// <param name="Join">The shape of the corners.</param>
/// <param name="MiterLimit">A corner whose point would be longer than so many widths is bevelled.</param>
/// <param name="Dashes">Null for a solid line.</param>
internal sealed record Pen(double Width, LineCap Cap, LineJoin Join, double MiterLimit, DashPattern? Dashes)
{
    /// <summary>Whether the width is in the units of the whole drawing, whatever transforms the figure.</summary>
    public bool IgnoresTransform { get; init; }
}
