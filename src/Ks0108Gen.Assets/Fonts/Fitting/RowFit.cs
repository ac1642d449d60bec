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

    /// <summary>The ways to fit, the cheapest first.</summary>
    public static List<Placement> Solve(GlyphSource glyph, FontStyle style, WorkBudget budget)
    {
        (Outline design, Outline shaped) = (glyph.Design, glyph.Shaped);
        var asHinted = new Placement(new(() => shaped.Y), Cost: 0, Slack: 0);
        if (glyph.Hints is not null && !style.Spacing.StandsApart(glyph.CodePoint, design))
        {
            // Box lines must meet their neighbours at the same rows, which only the hints know.
            return [asHinted];
        }

        Outline outline = shaped.Transpose();
        List<Edge> edges = style.Edges(outline);

        // Between the zones, a glyph without hints follows the heights that we or the other glyphs' hints gave them.
        var zoneRows = new AxisMap(
            glyph.Hints is null && style.MovesZones ? style.Zones.Select(zone => (zone.Height, (double)zone.Row)) : []
        );
        var fit = new AxisFit(outline, edges, y => zoneRows[y], style.Size, budget);
        Stem.Find(edges, style.Size).ForEach(stem => fit.Weigh(stem, style.Level.Dots(stem.Width, thinnedBy: 0)));

        // Opening every counter of a Chinese character would make it taller than its line.
        fit.Confine(Math.Max(style.Size, (int)(shaped.Y.Max() - shaped.Y.Min()) + 2), RowTooMany);
        for (int i = 0; i < edges.Count; i++)
        {
            // The design says which zone an edge is in, as hints that miss a zone leave letters at uneven heights.
            Edge edge = edges[i];
            double height = edge.Position + edge.Points.Average(point => design.Y[point] - shaped.Y[point]);
            foreach (
                AlignmentZone zone in style
                    .Zones.Where(zone => zone.IsTop != edge.Opens && Math.Abs(height - zone.Height) <= style.Overshoot)
                    .Take(1)
            )
            {
                // A whole dot of overshoot is far too much until the design has most of one.
                double overshoot = height - zone.Height;
                fit.Hold(
                    i,
                    zone.Row + (Math.Abs(overshoot) < 0.7 ? 0 : Outline.Round(overshoot)),
                    zone.IsMain ? LeftMainZone : LeftOtherZone
                );
            }
        }

        List<Placement> placements = fit.Solve(style.IsUnhinted ? [0] : [0, AxisFit.MostSlack], CostOfSlack);

        // Bars thinner than a dot have equal weight wherever they lie, though a serif may then be lost.
        return glyph.Hints is not null && style.Level.Hinted < 1
            ? [.. placements, asHinted with { Cost = placements[0].Cost + LeftAsHinted }]
            : placements;
    }
}
