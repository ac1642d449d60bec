using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>The width of a pen in dots, and whether it paints the shape or cuts into it.</summary>
internal readonly record struct PenWidth(double Dots, bool IsDark);

/// <summary>Rounds the widths of strokes to whole dots, so that strokes which are meant to be alike come out alike.</summary>
internal sealed class StrokeWeights
{
    /// <summary>Anything wider is an area and not a stroke. In samples.</summary>
    public const int WidestStroke = 28;

    /// <summary>A width is rounded up only from six tenths on, because a light stroke leaves more gaps open.</summary>
    private const double RoundingAllowance = 0.4;

    /// <summary>How far a measured width can be from the true one, in samples.</summary>
    private const double MeasuringError = 1.5;

    /// <summary>Level and upright strokes must have this length in all to set the standard. In samples.</summary>
    private const int LeastEvidence = 16;

    /// <summary>In samples.</summary>
    private readonly List<double> _standards;

    /// <summary>Those of the light pens, as they are first painted. In samples.</summary>
    private readonly List<double> _lightWidths;

    /// <param name="pens">Those of the drawing.</param>
    /// <param name="shape">The drawing.</param>
    /// <param name="profiles">They show the strokes that are drawn as filled outlines.</param>
    public StrokeWeights(IReadOnlyList<PenWidth> pens, Silhouette shape, params Profile[] profiles)
    {
        _standards = [.. pens.Select(pen => pen.Dots * Silhouette.Fineness)];
        _lightWidths = [.. pens.Where(pen => !pen.IsDark).Select(pen => Math.Max(1, pen.Dots) * Silhouette.Fineness)];
        if (CommonestWidth(profiles) is { } common)
        {
            _standards.Add(common);
        }

        Usual = OfBand(_standards.Count > 0 ? _standards[^1] : MedianThickness(shape));
    }

    /// <summary>The weight of most strokes.</summary>
    public int Usual { get; }

    public static int OfPen(double dots) => Math.Max(1, (int)Math.Floor(dots + RoundingAllowance));

    /// <summary>Any narrow dark band is a stroke. A clear one is a stroke if a light pen is as wide.</summary>
    public bool IsStroke(Band band, int samples) =>
        samples <= WidestStroke
        && (band.IsDark || _lightWidths.Exists(width => Math.Abs(samples - width) <= MeasuringError));

    [MethodImpl(HotLoop.Optimized)]
    public int OfBand(double samples)
    {
        foreach (double standard in _standards)
        {
            if (Math.Abs(samples - standard) <= MeasuringError)
            {
                return OfPen(standard / Silhouette.Fineness);
            }
        }

        return OfPen(samples / Silhouette.Fineness);
    }

    /// <summary>In samples. It serves for a drawing whose strokes all slope.</summary>
    [MethodImpl(HotLoop.Optimized)]
    private static double MedianThickness(Silhouette shape)
    {
        List<double> thicknesses = [];
        for (int y = 0; y < shape.Height; y++)
        {
            for (int x = 0; x < shape.Width; x++)
            {
                if (shape.BlockAt(x, y).Coverage >= Silhouette.SamplesInDot / 2)
                {
                    thicknesses.Add(Thickness.At(shape, new Dot(x, y)));
                }
            }
        }

        thicknesses.Sort();
        return thicknesses.ElementAtOrDefault(thicknesses.Count / 2) * Silhouette.Fineness;
    }

    [MethodImpl(HotLoop.Optimized)]
    private static double? CommonestWidth(Profile[] profiles)
    {
        long[] lengths = new long[WidestStroke + 2];
        foreach (Profile profile in profiles)
        {
            foreach (Band band in profile.Bands)
            {
                if (band.IsDark && profile.WidthOf(band) <= WidestStroke)
                {
                    lengths[profile.WidthOf(band)] += band.Length;
                }
            }
        }

        // A width between two whole numbers of samples is measured as either.
        int low = 0;
        for (int width = 1; width <= WidestStroke; width++)
        {
            if (lengths[width] + lengths[width + 1] > lengths[low] + lengths[low + 1])
            {
                low = width;
            }
        }

        long total = lengths[low] + lengths[low + 1];
        return total < LeastEvidence ? null : low + ((double)lengths[low + 1] / total);
    }
}
