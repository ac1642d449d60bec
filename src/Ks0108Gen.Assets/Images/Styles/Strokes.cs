namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>The dots of a drawing: those that are mostly covered, and the centre lines that join them.</summary>
/// <param name="Paper">What it is drawn on.</param>
/// <param name="Dots">All the dots that are not paper.</param>
/// <param name="IsLineDrawing">Whether the source is mostly strokes on paper, with few shaded areas.</param>
internal sealed record Strokes(Paper Paper, Region Dots, bool IsLineDrawing);
