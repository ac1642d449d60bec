namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>
/// Reads the 'kern' feature of the 'GPOS' table for a set of glyphs. It walks the pairs that the font lists:
/// asking about every pair of a few thousand glyphs would take minutes.
/// </summary>
internal sealed class PairPositioning
{
    private const int PairLookup = 2;
    private const int ExtensionLookup = 9;

    private const int StepsPerTable = 20;
    private const int StepsPerPair = 40;

    private readonly HashSet<int> _glyphs;
    private readonly WorkBudget _budget;

    /// <summary>For each script with kerning of its own, Latin first: its lookups, each a list of subtables.</summary>
    private readonly List<List<PairSubtable[]>> _scripts = [];

    public PairPositioning(ByteView gpos, HashSet<int> glyphs, WorkBudget budget)
    {
        _glyphs = glyphs;
        _budget = budget;
        var layout = new LayoutTable(gpos, ExtensionLookup, budget);
        var known = new HashSet<string>();
        foreach (IEnumerable<int> features in layout.FeaturesByScript())
        {
            SortedSet<int> lookups = layout.LookupsOf(features, "kern");
            bool isNew = known.Add(string.Join(",", lookups));
            if (isNew && lookups.Count > 0)
            {
                _scripts.Add([.. lookups.Select(ReadLookup)]);
            }
        }

        PairSubtable[] ReadLookup(int index) =>
            [.. layout.Subtables(index, PairLookup).Select(table => new PairSubtable(table, glyphs, budget))];
    }

    public bool HasKerning => _scripts.Count > 0;

    /// <summary>The adjustment before each second glyph, in font units. Lookups add up; of scripts, the first to kern a pair counts.</summary>
    public Dictionary<int, int> After(int first)
    {
        var row = new Dictionary<int, int>();
        foreach (List<PairSubtable[]> lookups in _scripts)
        {
            _budget.Spend(StepsPerTable * lookups.Count);
            ILookup<int, int> adjustmentsBySecond = lookups
                .SelectMany(lookup => Apply(lookup, first))
                .ToLookup(pair => pair.Second, pair => pair.Adjustment);
            foreach (IGrouping<int, int> adjustments in adjustmentsBySecond)
            {
                row.TryGetValue(adjustments.Key, out int earlier);
                if (earlier == 0)
                {
                    row[adjustments.Key] = adjustments.Sum();
                }
            }
        }

        return row;
    }

    /// <summary>Within a lookup, the first subtable that holds a pair decides it.</summary>
    private IEnumerable<(int Second, int Adjustment)> Apply(PairSubtable[] lookup, int first)
    {
        var decided = new HashSet<int>();
        _budget.Spend(StepsPerTable * lookup.Length);
        foreach (PairSubtable subtable in lookup)
        {
            if (subtable.After(first) is not { } pairs)
            {
                continue;
            }

            foreach ((int second, int adjustment) in pairs)
            {
                _budget.Spend(StepsPerPair);
                if (_glyphs.Contains(second) && !decided.Contains(second))
                {
                    decided.Add(second);
                    yield return (second, adjustment);
                }
            }

            if (subtable.IsByClass)
            {
                yield break;
            }
        }
    }
}
