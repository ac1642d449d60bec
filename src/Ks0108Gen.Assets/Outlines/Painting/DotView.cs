using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>A rectangle of dots that is laid over a drawing.</summary>
/// <param name="ToDots">From the drawing's units to dots, counted from the top left corner of the rectangle.</param>
/// <param name="Width">In dots.</param>
/// <param name="Height">In dots.</param>
internal sealed record DotView(Matrix ToDots, int Width, int Height);
