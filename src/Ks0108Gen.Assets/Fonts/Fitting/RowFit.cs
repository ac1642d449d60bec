using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Fits a glyph's level edges, and holds those in an alignment zone to its row.</summary>
internal static class RowFit
{
    private const double LeftMainZone = 20;
    private const double RowTooMany = 20;

    /// <summary>Less than a closed counter, so that the dot of an 'i' rises above the capitals rather than join its stem.</summary>
    private const double LeftOtherZone = 7;
    private const double LeftAsHinted = 2;
    private const double CostOfSlack = 0.3;

    /// <summary>In dots. A whole dot of overshoot is far too much until the design has most of one.</summary>
    private const double LeastOvershoot = 0.7;

    /// <summary>How much taller than its design a tall glyph may become.</summary>
    private const int SpareRows = 2;

    /// <summary>The ways to fit, the cheapest first.</summary>
    public static List<Placement> Solve(GlyphSource glyph, FontStyle style, WorkBudget budget)
    {
        Outline shaped = glyph.Shaped;
        var asHinted = new Placement(new(() => shaped.Y), Cost: 0, Slack: 0);
        if (glyph.Hints is not null && !style.Spacing.StandsApart(glyph.CodePoint, glyph.Design))
        {
            // Box lines must meet their neighbours at the same rows, which only the hints know.
            return [asHinted];
        }

        Outline outline = shaped.Transpose();
        List<Edge> edges = style.Edges(outline);

        // Between the zones, a glyph without hints follows the heights that we or the other glyphs' hints gave them.
        bool followsZones = glyph.Hints is null && style.MovesZones;
        var zoneRows = new AxisMap(followsZones ? style.Zones.Select(zone => (zone.Height, (double)zone.Row)) : []);
        var fit = new AxisFit(outline, edges, y => zoneRows[y], style.Size, budget);
        Stem.Find(edges, style.Size).ForEach(stem => fit.Weigh(stem, style.Level.Dots(stem.Width, thinnedBy: 0)));

        // Opening every counter of a Chinese character would make it taller than its line.
        int height = (int)(shaped.Y.Max() - shaped.Y.Min());
        fit.Confine(Math.Max(style.Size, height + SpareRows), RowTooMany);
        HoldZones(fit, edges, glyph, style);

        List<Placement> placements = fit.Solve(style.IsUnhinted ? [0] : [0, AxisFit.MostSlack], CostOfSlack);

        // Bars thinner than a dot have equal weight wherever they lie, though a serif may then be lost.
        if (glyph.Hints is not null && style.Level.Hinted < 1)
        {
            placements.Add(asHinted with { Cost = placements[0].Cost + LeftAsHinted });
        }

        return placements;
    }

    private static void HoldZones(AxisFit fit, List<Edge> edges, GlyphSource glyph, FontStyle style)
    {
        for (int i = 0; i < edges.Count; i++)
        {
            // The design says which zone an edge is in, as hints that miss a zone leave letters at uneven heights.
            Edge edge = edges[i];
            double height = edge.Position + edge.Points.Average(point => glyph.Design.Y[point] - glyph.Shaped.Y[point]);
            AlignmentZone? zone = style.Zones.Find(candidate =>
                candidate.IsTop != edge.Opens && Math.Abs(height - candidate.Height) <= style.Overshoot
            );
            if (zone is null)
            {
                continue;
            }

            double overshoot = height - zone.Height;
            int overshootRows = Math.Abs(overshoot) < LeastOvershoot ? 0 : Outline.Round(overshoot);
            fit.Hold(i, zone.Row + overshootRows, zone.IsMain ? LeftMainZone : LeftOtherZone);
        }
    }
}
