using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>What a picture's strokes are drawn on, which decides what counts as a stroke.</summary>
internal sealed class Paper
{
    // A shape on transparency that is lighter than this cannot be told by its ink.
    private const int LightShape = 200;

    // Below this, rounding has spoilt a dot's tone.
    private const int FaintestAlpha = 16;

    private Paper() { }

    /// <summary>Strokes are darker than it. Transparency counts as white.</summary>
    public static Paper Light { get; } = new();

    /// <summary>Strokes are lighter than it. Transparency counts as black.</summary>
    public static Paper Dark { get; } = new();

    /// <summary>Strokes are whatever is opaque.</summary>
    public static Paper Clear { get; } = new();

    public static Paper Of(Tile tile, bool isInverted)
    {
        if (tile.HasTransparency)
        {
            var tones = new Histogram(tile.Dots.Where(dot => tile.Alpha(dot) >= FaintestAlpha).Select(tile.Tone));
            bool isOneLightTone = tones.Lowest >= LightShape && tones.Highest - tones.Lowest < Silhouette.LeastContrast;
            if (isOneLightTone)
            {
                return Clear;
            }

            // Transparency stays clear under Invert, so it is the light strokes that show on it.
            return isInverted ? Dark : Light;
        }

        // Most of a drawing is paper, and so is most of its border.
        var inks = new Histogram(tile.Dots.Select(tile.Ink));
        int middle = (inks.Lowest + inks.Highest) / 2;
        int border = new Histogram(tile.Border.Select(tile.Ink)).Median;
        return inks.Median >= Raster.Half && inks.Median >= middle && border >= middle ? Dark : Light;
    }

    /// <summary>How much a pixel stands out, from 0 to 255.</summary>
    public int Strength(int ink, int alpha)
    {
        if (this == Light)
        {
            return ink;
        }

        return this == Dark ? alpha - Math.Min(ink, alpha) : alpha;
    }
}
