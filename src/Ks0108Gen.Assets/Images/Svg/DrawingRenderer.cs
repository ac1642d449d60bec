using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Fitting;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>
/// Makes a raster of a drawing, with one pixel for each dot. Each dot takes the tone of one side of an edge and never
/// a blend, so the threshold keeps the fitted shape, and a dither works only on the areas that really are grey.
/// </summary>
internal sealed class DrawingRenderer(Part drawing, ImageOptions options, DrawingBudget budget)
{
    private const int MaxSamples = 4 * 1024 * 1024;

    /// <summary>A sheet with more cells is drawn as one picture.</summary>
    private const int MaxFittedCells = 256;

    /// <summary>The mean of each dot's samples, as finely as the size allows.</summary>
    public static Raster Blend(Part drawing, DotView view, DrawingBudget budget)
    {
        double affordable = Math.Sqrt((double)MaxSamples / view.Width / view.Height);
        int fineness = (int)Math.Max(1, Math.Min(affordable, Silhouette.Fineness));
        Layer samples = new Painter(drawing, view, fineness, budget).Paint(ThinLineHinter.Instance);
        var raster = new Raster(view.Width, view.Height, hasAlpha: true);
        for (int dot = 0; dot < raster.Ink.Length; dot++)
        {
            int first = (((dot / view.Width) * samples.Width) + (dot % view.Width)) * fineness;
            ToneSum sum = default;
            for (int i = 0; i < fineness * fineness; i++)
            {
                int sample = first + (i / fineness * samples.Width) + (i % fineness);
                sum.Add(samples.Ink[sample], samples.Alpha[sample]);
            }

            raster.Ink[dot] = sum.Ink;
            raster.Alpha![dot] = sum.Alpha;
        }

        return raster;
    }

    /// <summary>Each cell of a sheet is fitted by itself, as an icon of its own.</summary>
    public Raster Render(Layout layout)
    {
        var result = new Raster((int)layout.Width, (int)layout.Height, hasAlpha: true);
        var placement = new Placement(layout, options);
        IReadOnlyList<PixelRectangle> cells = layout.Cells();
        bool fitsCells = cells.Count <= MaxFittedCells && CanFit(layout.Width, layout.Height);
        foreach (PixelRectangle cell in fitsCells ? cells : [layout.Content])
        {
            PixelRectangle area = Overlap(cell, layout.Content);
            if (area is { Width: > 0, Height: > 0 })
            {
                placement.Put(Render(placement.ViewOf(area)), area, result);
            }
        }

        return result;
    }

    private static bool CanFit(long width, long height) => width * height * Silhouette.SamplesInDot <= MaxSamples;

    private static PixelRectangle Overlap(PixelRectangle first, PixelRectangle second)
    {
        int x = Math.Max(first.X, second.X);
        int y = Math.Max(first.Y, second.Y);
        return new PixelRectangle(
            x,
            y,
            Math.Min(first.Right, second.Right) - x,
            Math.Min(first.Bottom, second.Bottom) - y
        );
    }

    private Raster Render(DotView view)
    {
        if (CanFit(view.Width, view.Height))
        {
            var fitter = new DrawingFitter(drawing, view, budget);
            foreach (SampleTest test in Subject.Candidates(fitter.Unfitted, options))
            {
                if (fitter.Fit(test) is { } fitted)
                {
                    return new DotTones(fitted, test).ToRaster();
                }
            }
        }

        return Blend(drawing, view, budget);
    }
}
