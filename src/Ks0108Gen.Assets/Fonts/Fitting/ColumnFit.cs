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
    public static double[] StemsOnly(GlyphSource glyph, FontStyle style, WorkBudget budget) =>
        style.IsSlanted
            ? glyph.Shaped.X
            : Start(
                    glyph,
                    glyph.Shaped,
                    style.Edges(glyph.Shaped).FindAll(edge => edge.Length > 0),
                    style,
                    style.Upright,
                    thinnedBy: 0,
                    budget
                )
                .Solve([0], 0)[0]
                .Coordinates.Value;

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
        double shift = 0;
        if (
            style.IsUnhinted
            && !style.IsSlanted
            && style.Spacing.StandsApart(glyph.CodePoint, glyph.Design)
            && stems.Where(stem => stem.IsMutual).OrderBy(stem => stem.Open).ToList() is [Stem first, ..]
        )
        {
            // The whole glyph moves with its first stem, so that its width does not depend on its side bearing.
            double left = edges[first.Open].Position;
            shift =
                Outline.Round(left + ((first.Width - weight.Dots(first.Width, thinnedBy)) / 2))
                - left
                + (thinnedBy / 2);
        }

        var fit = new AxisFit(outline, edges, x => x + shift, style.Size, budget);
        stems.ForEach(stem => fit.Weigh(stem, weight.Dots(stem.Width, thinnedBy)));
        return fit;
    }

    /// <summary>Keeps the ends of a line that is drawn to meet its neighbours at the pen and the advance.</summary>
    private static void HoldJoins(AxisFit fit, int lastEdge, Outline design)
    {
        if (design.X.Min() is <= 0 and double before)
        {
            fit.Hold(0, Outline.Round(before), BrokenJoin);
        }

        if (design.X.Max() - design.Advance is >= 0 and double after)
        {
            fit.Hold(lastEdge, Outline.Round(design.Advance) + Outline.Round(after), BrokenJoin);
        }
    }

    /// <summary>Moves each side into the ink, horizontally: by <paramref name="amount"/> if it is upright, and not at all if it is level.</summary>
    private static Outline Thin(Outline outline, double amount)
    {
        (double[] x, double[] y, int[] next) = (outline.X, outline.Y, outline.Successors());
        double[] sines = [.. next.Select((to, from) => Sine(x[to] - x[from], y[to] - y[from]))];
        double inward = outline.IsClockwise() ? amount : -amount;
        double[] moved = [.. x];
        for (int before = 0; before < x.Length; before++)
        {
            (double incoming, double outgoing) = (sines[before], sines[next[before]]);
            moved[next[before]] +=
                inward
                * (
                    incoming * outgoing < 0 ? incoming + outgoing
                    : Math.Abs(incoming) > Math.Abs(outgoing) ? incoming
                    : outgoing
                );
        }

        return outline with
        {
            X = moved,
        };

        static double Sine(double run, double rise) => rise == 0 ? 0 : rise / Math.Sqrt((run * run) + (rise * rise));
    }
}
