using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>Draws the outline of a picture's shape, and parts the tones inside it where they differ most.</summary>
internal sealed class IconStyle
{
    /// <summary>Tones that differ less than this are the shading of one surface.</summary>
    private const int LeastSplit = 36;

    // Each inner dot is moved away from the mean tone around it, so that small details pass the threshold.
    private const int SharpeningRadius = 2;
    private const int SharpeningPercent = 75;

    private readonly Tile _tile;
    private readonly ImageOptions _options;
    private readonly Region _shape;
    private readonly Silhouette? _silhouette;

    public IconStyle(Tile tile, ImageOptions options)
    {
        _tile = tile;
        _options = options;
        _silhouette = Silhouette.Of(tile);

        // The strokes of a picture that was scaled down add the parts that are thinner than a dot.
        Region? traced = tile.Strokes?.Paper == Paper.Clear ? tile.Strokes.Dots : null;
        _shape = traced ?? _silhouette?.Shape ?? Region.Of(tile.Width, tile.Height, tile.Dots);
    }

    /// <summary>The tones that a threshold has to part. Icons often have a highlight just inside the outline, which is left out.</summary>
    public IEnumerable<int> InnerTones =>
        _shape.Members.Where(dot => PixelPoint.Sides.All(side => IsInner(dot + side))).Select(_tile.Tone);

    /// <summary>Halfway between the darker and the lighter tones. Tones that are too close to part are judged as they are.</summary>
    public static int ChooseThreshold(IEnumerable<int> innerTones)
    {
        (int darker, int lighter) = new Histogram(innerTones).Split();
        return lighter - darker < LeastSplit ? Raster.Half : (darker + lighter + 1) / 2;
    }

    /// <param name="threshold">The inner tone that is to become mid-grey.</param>
    public Raster Apply(int threshold)
    {
        bool isOnTransparency = _silhouette is { Background: null };

        // Transparency stays clear under Invert, so there the outline must come out dark either way.
        bool hasLightOutline = isOnTransparency ? _options.Invert : _silhouette is { IsOnDark: true };
        int outlineTone = hasLightOutline ? Raster.Full : 0;
        return _tile.Repaint(dot =>
        {
            if (!_shape[dot])
            {
                return (Raster.Full - outlineTone, isOnTransparency ? 0 : Raster.Full);
            }

            return (IsInner(dot) ? InnerTone(dot, threshold) : outlineTone, Raster.Full);
        });
    }

    /// <summary>Moves the threshold to mid-grey.</summary>
    private static int Centre(int tone, int threshold) => Raster.Clamp(tone - threshold + Raster.Half);

    private bool IsInner(PixelPoint dot) => _shape[dot] && (_silhouette is null || !_shape.HasOnEdge(dot));

    private int InnerTone(PixelPoint dot, int threshold)
    {
        int tone = _tile.Tone(dot);
        if (_options.Threshold is not null)
        {
            return tone;
        }

        int sharpened = tone + ((tone - MeanToneAround(dot)) * SharpeningPercent / 100);
        return Centre(Raster.Clamp(sharpened), threshold);
    }

    private int MeanToneAround(PixelPoint dot)
    {
        const int Side = (2 * SharpeningRadius) + 1;
        var around = new PixelRectangle(dot.X - SharpeningRadius, dot.Y - SharpeningRadius, Side, Side);
        int total = 0;
        int count = 0;
        foreach (PixelPoint other in around.Points())
        {
            if (_shape[other])
            {
                total += _tile.Tone(other);
                count++;
            }
        }

        return total / count;
    }
}
