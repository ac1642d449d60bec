using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Moves a PostScript glyph's rows as its hints ask. Level stems keep their thickness, and each gets one side on the grid.</summary>
/// <param name="cff">The font.</param>
/// <param name="scale">Dots per font unit.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class PostScriptHints(CffTable cff, double scale, WorkBudget budget)
{
    /// <summary>In dots. A stem gives up its nearest place rather than leave a neighbour less room.</summary>
    private const double LeastCounter = 0.5;

    /// <summary>Null if the glyph has no hints.</summary>
    /// <param name="glyph">Its number.</param>
    /// <param name="design">Its outline in font units.</param>
    public HintedOutline? Apply(int glyph, Outline design)
    {
        IReadOnlyList<StemHint> stems = PlainCharstring.Stems(cff, glyph, budget);
        if (stems.Count == 0 || design.IsEmpty)
        {
            return null;
        }

        budget.Spend(10L * stems.Count * (design.Y.Length + stems.Count));
        List<PlacedStem> placed = Place(stems, design, cff.Zones(glyph));

        // Stems that overlap serve different parts of the glyph, so a point on a stem's side follows that stem, whichever is in the map.
        AxisMap map = Map(placed);
        Outline scaled = design.Scale(scale);
        double[] heights =
        [
            .. scaled.Y.Select(y =>
                placed.Find(stem => stem.HasSideAt(y, tolerance: scale / 2)) is { } stem ? y + stem.Shift : map[y]
            ),
        ];
        return new HintedOutline(scaled with { Y = heights }, DropoutControl.Plain, FitsColumns: false);
    }

    /// <summary>The least move that puts either side on the grid and crowds no other stem; if there is none, no move.</summary>
    private static PlacedStem Nudge(PlacedStem stem, List<PlacedStem> others)
    {
        double[] sides = [stem.Low + stem.Shift, stem.High + stem.Shift];
        double[] moves = [sides.Max(side => Math.Floor(side) - side), sides.Min(side => Math.Ceiling(side) - side)];
        return moves
            .OrderBy(Math.Abs)
            .Select(move => stem with { Shift = stem.Shift + move })
            .FirstOrDefault(moved =>
                others.TrueForAll(other => other.Overlaps(moved) || other.GapTo(moved) >= LeastCounter)
            )
            ?? stem;
    }

    /// <summary>Of stems that overlap or have changed places, the first counts. The baseline stays unless a stem moves it.</summary>
    private static AxisMap Map(List<PlacedStem> stems)
    {
        var apart = new List<PlacedStem>();
        foreach (PlacedStem stem in stems.Append(new PlacedStem(0, 0, Shift: 0)))
        {
            if (!apart.Exists(other => other.Overlaps(stem) || other.GapTo(stem) < 0))
            {
                apart.Add(stem);
            }
        }

        return new AxisMap(
            apart.SelectMany(stem => new[] { (stem.Low, stem.Low + stem.Shift), (stem.High, stem.High + stem.Shift) })
        );
    }

    /// <summary>Stems with a side in a blue zone go to its row. The others follow those, from the bottom up.</summary>
    private List<PlacedStem> Place(IReadOnlyList<StemHint> stems, Outline design, BlueZones zones)
    {
        // Hints often leave out the ends of a 'v' or a 'y', which would then miss their neighbours' height.
        PlacedStem?[] captured =
        [
            .. stems
                .Concat([StemHint.Bottom(design.Y.Min()), StemHint.Top(design.Y.Max())])
                .Select(stem => Capture(stem, zones)),
        ];
        List<PlacedStem> placed = [.. captured.OfType<PlacedStem>()];
        AxisMap byZones = Map(placed);
        foreach (StemHint stem in stems.Where((_, i) => captured[i] is null).OrderBy(stem => stem.Low))
        {
            double middle = (stem.Low + stem.High) / 2 * scale;
            placed.Add(Nudge(new PlacedStem(stem.Low * scale, stem.High * scale, byZones[middle] - middle), placed));
        }

        return placed;
    }

    private PlacedStem? Capture(StemHint stem, BlueZones zones)
    {
        double? shift = (stem.HasBottom ? zones.Row(stem.Low, isTop: false, scale) - (stem.Low * scale) : null)
            ?? (stem.HasTop ? zones.Row(stem.High, isTop: true, scale) - (stem.High * scale) : null);
        return shift is null ? null : new PlacedStem(stem.Low * scale, stem.High * scale, shift.Value);
    }

    /// <summary>A stem's designed sides and how far it moves, in dots.</summary>
    private sealed record PlacedStem(double Low, double High, double Shift)
    {
        public bool HasSideAt(double y, double tolerance) =>
            Math.Abs(y - Low) <= tolerance || Math.Abs(y - High) <= tolerance;

        public bool Overlaps(PlacedStem other) => Low <= other.High && other.Low <= High;

        public double GapTo(PlacedStem other) =>
            Low <= other.Low ? other.Low + other.Shift - High - Shift : other.GapTo(this);
    }
}
