namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// What each harm to an icon costs. Moving a long edge by one dot costs 1. The numbers were chosen from contact sheets
/// and from the measures in docs/svg.md.
/// </summary>
internal static class FitCosts
{
    /// <summary>For a fit in which slopes and the corners of strokes are not held to the grid.</summary>
    public const double Loose = 1;

    /// <summary>For leaving every shape where it is.</summary>
    public const double Unfitted = 12;

    private const double LostStroke = 30;
    private const double Break = 16;
    private const double WrongWeight = 8;
    private const double ClosedGap = 7;
    private const double MergeOrHole = 4;
    private const double NotSquare = 4;
    private const double OffCentre = 2.4;
    private const double NarrowStretch = 1.5;
    private const double Stretch = 0.7;
    private const double ExtentStretch = 0.4;
    private const double NeighbourStretch = 0.3;

    /// <summary>Edges and bands of this length and longer have full importance. In samples.</summary>
    private const double FullLength = 20;

    /// <summary>A wrong weight shows the more, the longer the stroke is, up to so many full lengths.</summary>
    private const double LongStroke = 3;

    public static double OfShift(double dots) => OffCentre * Math.Abs(dots);

    public static double OfMove(Edge edge, double dots) => Importance(edge.Length) * Square(dots);

    /// <summary>For the distance from one edge to the next, before and after.</summary>
    public static double OfNeighbours(double before, int after) => NeighbourStretch * Square(after - before);

    /// <param name="samples">The size of the whole shape.</param>
    /// <param name="dots">The size that it gets.</param>
    /// <param name="wanted">The size on the other axis, if the two must agree.</param>
    public static double OfExtent(int samples, int dots, int? wanted)
    {
        double stretch = ExtentStretch * Square(dots - ((double)samples / Silhouette.Fineness));
        return wanted is null || wanted == dots ? stretch : stretch + NotSquare;
    }

    /// <param name="band">A stroke, a gap or an area.</param>
    /// <param name="samples">Its width.</param>
    /// <param name="dots">The width that it gets.</param>
    /// <param name="weights">The widths that strokes should get.</param>
    public static double OfBand(Band band, int samples, int dots, StrokeWeights weights)
    {
        if (weights.IsStroke(band, samples))
        {
            double cost = dots == 0 ? LostStroke : WrongWeight * Math.Abs(dots - weights.OfBand(samples));
            return Math.Min(LongStroke, band.Length / FullLength) * cost;
        }

        double width = (double)samples / Silhouette.Fineness;
        if (dots == 0)
        {
            return Importance(band.Length) * ClosedGap * Math.Min(1, width);
        }

        // A narrow gap may be a line that is cut out of a dark area.
        double stiffness = Stretch + (NarrowStretch / Square(Math.Max(1, width)));
        return Importance(band.Length) * stiffness * Square(dots - width);
    }

    /// <summary>For the pieces and holes that a result has won or lost.</summary>
    public static double OfDamage(Topology original, Topology result)
    {
        int breaks = Math.Max(result.BreaksOf(original), result.Pieces - original.Pieces);
        int merges = original.Pieces + breaks - result.Pieces;
        int holes = Math.Abs(result.Holes - original.Holes);
        return (breaks * Break) + ((merges + holes) * MergeOrHole);
    }

    private static double Importance(int length) => Math.Min(1, length / FullLength);

    private static double Square(double value) => value * value;
}
