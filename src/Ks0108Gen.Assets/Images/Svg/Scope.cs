using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>What the shapes of an element are used for.</summary>
internal enum Purpose
{
    Picture,
    LuminanceMask,
    AlphaMask,
    Clip,
}

/// <summary>The surroundings in which an element is drawn.</summary>
/// <param name="Transform">From the element's units to those of the whole drawing.</param>
/// <param name="Viewport">The width and the height that percentages refer to.</param>
/// <param name="Style">The inherited properties.</param>
internal sealed record Scope(Matrix Transform, Point Viewport, Style Style)
{
    public Purpose Purpose { get; init; }

    /// <summary>In a marker, the style of the shape that it marks.</summary>
    public Style? Marked { get; init; }

    /// <summary>What a percentage refers to if it is neither a width nor a height.</summary>
    public double Diagonal => Viewport.Length / Math.Sqrt(2);

    public Scope Transformed(Matrix inner) => this with { Transform = inner.Then(Transform) };
}
