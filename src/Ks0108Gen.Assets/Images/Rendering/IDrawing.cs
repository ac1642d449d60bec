using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>An image that has no pixels of its own, and so is drawn at its final size instead of being scaled.</summary>
internal interface IDrawing
{
    /// <summary>The picture with one pixel for each dot of the layout, its padding too.</summary>
    /// <param name="layout">The crop, the turns and the size.</param>
    /// <param name="options">They say which tones are dark, and so which shape is fitted to the dots.</param>
    /// <param name="warnings">Is told what was left out, and if the drawing is blank.</param>
    /// <param name="ct">Ends the work early.</param>
    Raster Draw(Layout layout, ImageOptions options, ICollection<AssetProblem> warnings, CancellationToken ct);
}
