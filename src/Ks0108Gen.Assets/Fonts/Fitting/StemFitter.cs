using Ks0108Gen.Assets.Fonts.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Draws glyphs that lack hints for a one-bit screen. Of the good ways to fit a glyph, it takes the best that keeps its pieces and holes.</summary>
internal sealed class StemFitter(FontStyle style, WorkBudget budget)
{
    private const int LayoutsPerAxis = 4;
    private const int MaxTrials = 16;

    /// <summary>The cost of a piece or hole too many or too few, in the units of <see cref="AxisFit"/>.</summary>
    private const double ChangedTopology = 6;

    /// <summary>The size at which a glyph shows the pieces and holes of its design.</summary>
    private const int ReferenceSize = 64;

    private static readonly DropoutControl WithoutStubs = new(Nearest: true, Stubs: false);
    private static readonly DropoutControl WithStubs = new(Nearest: true, Stubs: true);

    /// <param name="codePoint">The character.</param>
    /// <param name="outline">In dots.</param>
    /// <param name="fitRows">False if the font's hints have done so.</param>
    public Glyph Draw(int codePoint, Outline outline, bool fitRows)
    {
        if (outline.IsEmpty)
        {
            return style.Spacing.Apply(ScanConverter.Draw(codePoint, outline, null, budget), outline);
        }

        int? room = style.Spacing.Room(codePoint, outline);
        List<(double[] Coordinates, double Cost)> columns = [.. AxisFit.Columns(outline, style, room, budget).Take(LayoutsPerAxis)];
        List<(double[] Coordinates, double Cost)> rows = fitRows ? [.. AxisFit.Rows(outline, style, budget).Take(LayoutsPerAxis)] : [(outline.Y, 0)];
        var candidates = from x in columns
                         from y in rows
                         from dropouts in new[] { WithoutStubs, WithStubs }
                         let cost = x.Cost + y.Cost + (dropouts.Stubs ? 0.1 : 0)
                         orderby cost
                         select (Outline: outline with { X = x.Coordinates, Y = y.Coordinates }, Dropouts: dropouts, Cost: cost);

        Topology design = DesignTopology(outline);
        (Glyph? best, double bestCost) = (null, double.MaxValue);
        foreach ((Outline fitted, DropoutControl dropouts, double cost) in candidates.Take(MaxTrials).TakeWhile(candidate => candidate.Cost < bestCost))
        {
            Glyph glyph = ScanConverter.Draw(codePoint, fitted, dropouts, budget);
            double total = cost + (ChangedTopology * Topology.Of(glyph.Ink, leastArea: 1, budget).DistanceTo(design));
            (best, bestCost) = total < bestCost ? (glyph, total) : (best, bestCost);
        }

        return style.Spacing.Apply(best!, outline);
    }

    /// <summary>Specks are what sampling makes of a sharp notch, and are not counted.</summary>
    private Topology DesignTopology(Outline outline)
    {
        double extent = Math.Max(style.Size, outline.X.Concat(outline.Y).Max(Math.Abs) / 2);
        return Topology.Of(ScanConverter.Draw(0, outline.Scale(Math.Max(1, ReferenceSize / extent)), WithoutStubs, budget).Ink, leastArea: 4, budget);
    }
}
