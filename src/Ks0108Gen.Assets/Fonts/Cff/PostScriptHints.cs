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

    private const long StepsPerComparison = 10;

    /// <summary>Null if the glyph has no hints.</summary>
    /// <param name="glyph">Its number.</param>
    /// <param name="design">Its outline in font units.</param>
    public HintedOutline? Apply(int glyph, Outline design)
    {
        IReadOnlyList<StemHint> stems = Charstring.Stems(cff, glyph, budget);
        if (stems.Count == 0 || design.IsEmpty)
        {
            return null;
        }

        budget.Spend(StepsPerComparison * stems.Count * (design.Y.Length + stems.Count));
        List<PlacedStem> placed = Place(stems, design, cff.Zones(glyph));

        AxisMap map = Map(placed);
        Outline scaled = design.Scale(scale);
        double[] heights = [.. scaled.Y.Select(Move)];
        return new HintedOutline(scaled with { Y = heights }, DropoutControl.Plain, FitsColumns: false);

        // Stems that overlap serve different parts of the glyph, so a point on a stem's side follows that stem, whichever is in the map.
        double Move(double y)
        {
            PlacedStem? stem = placed.Find(candidate => candidate.HasSideAt(y, tolerance: scale / 2));
            return stem is null ? map[y] : y + stem.Shift;
        }
    }

    /// <summary>The least move that puts either side on the grid and crowds no other stem; if there is none, no move.</summary>
    private static PlacedStem Nudge(PlacedStem stem, List<PlacedStem> others)
    {
        double[] sides = [stem.Low + stem.Shift, stem.High + stem.Shift];
        double[] moves = [sides.Max(side => Math.Floor(side) - side), sides.Min(side => Math.Ceiling(side) - side)];
        foreach (double move in moves.OrderBy(Math.Abs))
        {
            PlacedStem moved = stem with { Shift = stem.Shift + move };
            if (others.TrueForAll(other => other.Overlaps(moved) || other.GapTo(moved) >= LeastCounter))
            {
                return moved;
            }
        }

        return stem;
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
        double low = stem.Low * scale;
        double high = stem.High * scale;
        if (stem.HasBottom && zones.Row(stem.Low, isTop: false, scale) is int bottomRow)
        {
            return new PlacedStem(low, high, Shift: bottomRow - low);
        }

        if (stem.HasTop && zones.Row(stem.High, isTop: true, scale) is int topRow)
        {
            return new PlacedStem(low, high, Shift: topRow - high);
        }

        return null;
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
