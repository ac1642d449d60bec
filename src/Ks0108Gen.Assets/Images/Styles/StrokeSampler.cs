using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>
/// Samples a source on a grid that is a few times finer than the dots. Each sample takes the strongest pixel under it,
/// so no stroke is lost, however far the source is scaled down.
/// </summary>
/// <param name="source">One decoded frame.</param>
/// <param name="whole">That frame at its final size.</param>
/// <param name="layout">How it was scaled.</param>
/// <param name="frameCount">How many frames share the work.</param>
/// <param name="options">They say which strokes are needed.</param>
internal sealed class StrokeSampler(Raster source, Tile whole, Layout layout, int frameCount, ImageOptions options)
{
    private const int MaxSamplesAcrossDot = 6;
    private const long MaxSamples = 2_000_000;

    private readonly int _fineness = Fineness(layout, frameCount);
    private Paper? _paper;

    /// <summary>The strokes of one cell, or null if neither the style nor the check for losses has a use for them.</summary>
    public Strokes? Trace(Tile tile, PixelRectangle cell, bool isJudged, CancellationToken ct)
    {
        if (options.Style == StyleMethod.Icon && tile.HasTransparency)
        {
            return new StrokeTracer(tile, Paper.Clear, Sample(cell, Paper.Clear, ct), threshold: null).Trace(ct);
        }

        if (!isJudged && options.Style != StyleMethod.LineArt)
        {
            return null;
        }

        _paper ??= Paper.Of(whole, options.Invert);
        Plane samples = Sample(cell, _paper, ct);
        if (isJudged && !IsMostlyPaper(samples, tile.Content))
        {
            return null;
        }

        // The check needs what the centre lines add to the plain picture, so it keeps the plain threshold.
        int? threshold = isJudged ? Raster.Half : options.Threshold;
        return new StrokeTracer(tile, _paper, samples, threshold).Trace(ct);
    }

    /// <summary>How many samples lie along each side of a dot. Long animations and large pictures get fewer.</summary>
    private static int Fineness(Layout layout, int frameCount)
    {
        long pixelsAcrossDot = Math.Max(layout.Across.PixelsInDot, layout.Down.PixelsInDot);
        int fineness = (int)Math.Min(pixelsAcrossDot, MaxSamplesAcrossDot);
        long dots = layout.Width * layout.Height * frameCount;
        while (fineness > 1 && dots * fineness * fineness > MaxSamples)
        {
            fineness--;
        }

        return fineness;
    }

    /// <summary>A quick test that a line drawing passes, and a photo or a texture does not.</summary>
    private bool IsMostlyPaper(Plane samples, PixelRectangle content)
    {
        var strengths = new Histogram(content.Times(_fineness).Points().Select(sample => samples[sample.X, sample.Y]));
        int paper = strengths.Percentile(StrokeTracer.PaperPercentile);
        return paper < Raster.Half && strengths.Median - paper < Silhouette.LeastContrast;
    }

    /// <summary>The strength of each sample in one cell. Padding has none.</summary>
    private Plane Sample(PixelRectangle cell, Paper paper, CancellationToken ct)
    {
        PixelRectangle grid = cell.Times(_fineness);
        PixelRectangle content = layout.Content.Within(cell).Times(_fineness);
        var samples = new Plane(grid.Width, grid.Height);
        for (int y = content.Y; y < content.Bottom; y++)
        {
            ct.ThrowIfCancellationRequested();
            (int First, int Last) rows = layout.Down.PixelsOfSample(grid.Y + y, _fineness);
            for (int x = content.X; x < content.Right; x++)
            {
                samples[x, y] = Strongest(layout.Across.PixelsOfSample(grid.X + x, _fineness), rows, paper);
            }
        }

        return samples;
    }

    private int Strongest((int First, int Last) columns, (int First, int Last) rows, Paper paper)
    {
        RasterView view = layout.View;
        int strongest = 0;
        for (int y = rows.First; y <= rows.Last; y++)
        {
            for (int x = columns.First; x <= columns.Last; x++)
            {
                int index = view.IndexOf(x, y);
                strongest = Math.Max(strongest, paper.Strength(source.Ink[index], source.AlphaAt(index)));
            }
        }

        return strongest;
    }
}
