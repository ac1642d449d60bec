using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>Gives every stroke full ink, so that none breaks up.</summary>
internal static class LineArtStyle
{
    public static Raster Apply(Tile tile, ImageOptions options, CancellationToken ct)
    {
        Strokes strokes = tile.Strokes
            ?? new StrokeTracer(tile, Paper.Of(tile, options.Invert), samples: null, options.Threshold).Trace(ct);

        // A light shape on transparency shows only as dark dots, so it gets them with Invert or without.
        bool areLight = strokes.Paper == Paper.Dark || (strokes.Paper == Paper.Clear && options.Invert);
        int strokeTone = areLight ? Raster.Full : 0;
        return tile.Repaint(dot =>
        {
            if (strokes.Dots[dot])
            {
                return (strokeTone, Raster.Full);
            }

            bool keepsShading = options.Dither != DitherMethod.None;
            return (keepsShading ? tile.Tone(dot) : Raster.Full - strokeTone, tile.Alpha(dot));
        });
    }
}
