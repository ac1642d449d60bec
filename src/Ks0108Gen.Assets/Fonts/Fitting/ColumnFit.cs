using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Fits a glyph's upright edges.</summary>
internal static class ColumnFit
{
    private const double BrokenJoin = 7;
    private const double ColumnTooMany = 3;
    private const double CostOfSlack = 1;

    /// <summary>The ways to fit, the cheapest first. Where the advance is fixed, the ink keeps within it if it can.</summary>
    /// <param name="glyph">With some ink.</param>
    /// <param name="style">The font's.</param>
    /// <param name="firmness">The font's.</param>
    /// <param name="budget">Pays for the work.</param>
    public static List<Placement> Solve(GlyphSource glyph, FontStyle style, Firmness firmness, WorkBudget budget)
    {
        StemWeight weight = firmness.OtherWeight ? style.Upright.RoundedOtherWay() : style.Upright;
        double thinnedBy = firmness.Thinning * weight.Excess;
        Outline outline = Thin(glyph.Shaped, thinnedBy / 2);
        List<Edge> edges = style.Edges(outline);
        AxisFit fit = Start(glyph, outline, edges, style, weight, thinnedBy, budget);
        fit.MatchCounters();
        if (edges.Count > 1 && !style.Spacing.StandsApart(glyph.CodePoint, glyph.Design))
        {
            HoldJoins(fit, edges.Count - 1, glyph.Design);
        }

        if (style.Spacing.Room(glyph.CodePoint, glyph.Design) is int room)
        {
            fit.Confine(room, ColumnTooMany);
        }

        return fit.Solve([0, AxisFit.MostSlack / 2, AxisFit.MostSlack], CostOfSlack);
    }

    /// <summary>The points with the stems on the grid and nothing else done, as hints would leave them.</summary>
    public static double[] StemsOnly(GlyphSource glyph, FontStyle style, WorkBudget budget)
    {
        if (style.IsSlanted)
        {
            return glyph.Shaped.X;
        }

        List<Edge> edges = style.Edges(glyph.Shaped).FindAll(edge => edge.Length > 0);
        AxisFit fit = Start(glyph, glyph.Shaped, edges, style, style.Upright, thinnedBy: 0, budget);
        return fit.Solve(slacks: [0], costOfSlack: 0)[0].Coordinates.Value;
    }

    private static AxisFit Start(
        GlyphSource glyph,
        Outline outline,
        List<Edge> edges,
        FontStyle style,
        StemWeight weight,
        double thinnedBy,
        WorkBudget budget
    )
    {
        List<Stem> stems = Stem.Find(edges, style.Size);
        List<Stem> trueStems = stems.FindAll(stem => stem.IsMutual);
        bool mayMove = style.IsUnhinted && !style.IsSlanted && style.Spacing.StandsApart(glyph.CodePoint, glyph.Design);
        double shift = 0;
        if (mayMove && trueStems.Count > 0)
        {
            // The whole glyph moves with its first stem, so that its width does not depend on its side bearing.
            Stem first = trueStems.OrderBy(stem => stem.Open).First();
            double left = edges[first.Open].Position;
            double excess = first.Width - weight.Dots(first.Width, thinnedBy);
            shift = Outline.Round(left + (excess / 2)) - left + (thinnedBy / 2);
        }

        var fit = new AxisFit(outline, edges, x => x + shift, style.Size, budget);
        stems.ForEach(stem => fit.Weigh(stem, weight.Dots(stem.Width, thinnedBy)));
        return fit;
    }

    /// <summary>Keeps the ends of a line that is drawn to meet its neighbours at the pen and the advance.</summary>
    private static void HoldJoins(AxisFit fit, int lastEdge, Outline design)
    {
        double before = design.X.Min();
        if (before <= 0)
        {
            fit.Hold(0, Outline.Round(before), BrokenJoin);
        }

        double after = design.X.Max() - design.Advance;
        if (after >= 0)
        {
            fit.Hold(lastEdge, Outline.Round(design.Advance) + Outline.Round(after), BrokenJoin);
        }
    }

    /// <summary>Moves each side into the ink, horizontally: by <paramref name="amount"/> if it is upright, and not at all if it is level.</summary>
    private static Outline Thin(Outline outline, double amount)
    {
        double[] x = outline.X;
        double[] y = outline.Y;
        int[] next = outline.Successors();
        double[] sines = [.. next.Select((to, from) => Sine(x[to] - x[from], y[to] - y[from]))];
        double inward = outline.IsClockwise() ? amount : -amount;
        double[] moved = [.. x];
        for (int before = 0; before < x.Length; before++)
        {
            int point = next[before];
            moved[point] += inward * ShareOfThinning(incoming: sines[before], outgoing: sines[point]);
        }

        return outline with
        {
            X = moved,
        };
    }

    private static double Sine(double run, double rise) =>
        rise == 0 ? 0 : rise / Math.Sqrt((run * run) + (rise * rise));

    /// <summary>A point follows the steeper of its sides. At a tip, where one rises and the other falls, they pull against each other.</summary>
    private static double ShareOfThinning(double incoming, double outgoing)
    {
        if (incoming * outgoing < 0)
        {
            return incoming + outgoing;
        }

        return Math.Abs(incoming) > Math.Abs(outgoing) ? incoming : outgoing;
    }
}
