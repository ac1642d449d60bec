using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>The shape in a picture, apart from the transparency or the even background around it.</summary>
/// <param name="Shape">Its dots.</param>
/// <param name="Background">The tone around it; null for transparency.</param>
internal sealed record Silhouette(Region Shape, int? Background)
{
    /// <summary>Tones that differ less than this look alike. Pure yellow is 29 below white.</summary>
    public const int LeastContrast = 20;

    // A background is even if half of the border has almost exactly one tone. That of a photo never is.
    private const int Noise = 1;
    private const int LeastBorderPercent = 50;

    public bool IsOnDark => Background < Raster.Half;

    public IEnumerable<PixelPoint> Outline => Shape.Members.Where(Shape.HasOnEdge);

    /// <summary>Null for a picture with no background, such as a photo or a texture.</summary>
    public static Silhouette? Of(Tile tile) => tile.HasTransparency ? OnTransparency(tile) : OnEvenBackground(tile);

    private static Silhouette OnTransparency(Tile tile)
    {
        // A shape that is translucent all over has its edge at half of its own opacity.
        int mostOpaque = tile.Dots.Max(tile.Alpha);
        IEnumerable<PixelPoint> shape = tile.Dots.Where(dot => 2 * tile.Alpha(dot) > mostOpaque);
        return new Silhouette(Region.Of(tile.Width, tile.Height, shape), Background: null);
    }

    private static Silhouette? OnEvenBackground(Tile tile)
    {
        var border = new Histogram(tile.Border.Select(tile.Tone));
        int background = border.Median;
        if (border.Count == 0 || border.CountNear(background, Noise) * 100 < border.Count * LeastBorderPercent)
        {
            return null;
        }

        var contrast = new Plane(tile.Width, tile.Height);
        foreach (PixelPoint dot in tile.Dots)
        {
            contrast[dot.X, dot.Y] = Math.Abs(tile.Tone(dot) - background);
        }

        // A soft edge belongs to the background until it has half the contrast of what lies beside it.
        Plane beside = contrast.Highest(radius: 1);
        IEnumerable<PixelPoint> alike = tile.Dots.Where(dot =>
            contrast[dot.X, dot.Y] < LeastContrast || 2 * contrast[dot.X, dot.Y] < beside[dot.X, dot.Y]
        );

        // What the shape encloses is part of it, even in the background's tone.
        var shape = Region.Of(tile.Width, tile.Height, tile.Dots);
        foreach (
            PixelPoint dot in Region.Of(tile.Width, tile.Height, alike).RemoveConnected(tile.Border, PixelPoint.Sides)
        )
        {
            shape[dot] = false;
        }

        return new Silhouette(shape, background);
    }
}
