namespace Ks0108Gen.Assets.Fonts.Lookups;

/// <summary>
/// Refuses a 'GSUB' or 'GPOS' table that would overflow the stack of SixLabors.Fonts, fill the memory, or multiply its work.
/// The library applies nested lookups with no limit, and nothing can stop it once it has begun.
/// </summary>
internal sealed class LookupCheck
{
    private const int MaxDepth = 16;

    /// <summary>The comparisons that one lookup may make at one glyph, with all the lookups that it calls.</summary>
    private const int MaxSteps = 100_000;

    /// <summary>The glyphs that one lookup may add at one glyph.</summary>
    private const int MaxGrowth = 1000;

    private const int MaxLookupsInScript = 4000;
    private const int StepsPerClassPair = 64;

    private readonly LookupTable _table;
    private readonly WorkBudget _budget;
    private readonly Cost?[] _costs;

    private LookupCheck(LookupTable table, WorkBudget budget)
    {
        _table = table;
        _budget = budget;
        _costs = new Cost?[table.Lookups.Count];
    }

    /// <exception cref="InvalidDataException">The table is not safe to apply.</exception>
    public static void Run(LookupTable table, WorkBudget budget)
    {
        foreach (List<int> features in table.FeaturesByScript())
        {
            long lookupCount = features
                .Where(feature => feature < table.Features.Count)
                .Sum(feature => 1L + table.Features[feature].Lookups.Length);
            if (lookupCount > MaxLookupsInScript)
            {
                throw table.Bytes.Damage("gives a script far too many lookups");
            }
        }

        var check = new LookupCheck(table, budget);
        for (int lookup = 0; lookup < table.Lookups.Count; lookup++)
        {
            check.CostOf(lookup, depth: 0);
        }
    }

    private Cost CostOf(int lookup, int depth)
    {
        if (lookup >= _costs.Length)
        {
            throw _table.Bytes.Damage("has a rule that calls a missing lookup");
        }

        // A lookup that calls itself has no cost yet, so it is entered again until it is too deep.
        Cost? known = _costs[lookup];
        if (depth + (known?.Depth ?? 0) > MaxDepth)
        {
            throw _table.Bytes.Damage("has lookups that call each other without end");
        }

        if (known is not null)
        {
            return known.Value;
        }

        // Every subtable may be tried, but the first that changes a glyph is the last.
        Cost[] subtables = [.. _table.Lookups[lookup].Select(subtable => CostOf(subtable, depth))];
        Cost cost = Most(subtables) with { Steps = Sum(subtables).Steps };
        if (cost.Steps > MaxSteps || cost.Growth > MaxGrowth)
        {
            throw _table.Bytes.Damage("has a lookup that does far too much for one glyph");
        }

        _costs[lookup] = cost;
        return cost;
    }

    private Cost CostOf(Subtable subtable, int depth)
    {
        const int ListField = 4;
        const int ClassCountsField = 12;
        int format = _table.Bytes.UInt16(subtable.At);
        switch (subtable.Kind)
        {
            case LookupKind.Multiple when format == 1:
                return new Cost(Steps: 1, Growth: LongestList(subtable.At, ListField), Depth: 0);
            case LookupKind.Ligature when format == 1:
                return new Cost(Steps: 1 + LongestList(subtable.At, ListField), Growth: 0, Depth: 0);
            case LookupKind.Pair when format == 2:
                // The library builds a record for each pair of classes, even if the records are empty and nothing is read.
                int[] classCounts = _table.ReadNumbers(subtable.At + ClassCountsField, count: 2);
                _budget.Spend((long)StepsPerClassPair * classCounts[0] * (1 + classCounts[1]));
                return Cost.OneStep;
            case LookupKind.MarkAttachment when format == 1 && _table.AttachesNothing(subtable):
                // Likewise for each base and each part of a ligature. The repairs switch such a subtable off.
                throw _table.Bytes.Damage("attaches marks of no class");
            case LookupKind.Context when ContextRule.HasMisreadSet(_table, subtable):
                throw _table.Bytes.Damage("lacks a set of rules");
            default:
                return Sum([
                    Cost.OneStep,
                    Most(ContextRule.ReadSets(_table, subtable).Select(rules => CostOf(rules, depth))),
                ]);
        }
    }

    /// <summary>Every rule of a set may be compared, and then one is applied.</summary>
    private Cost CostOf(ContextRule[] rules, int depth)
    {
        Cost applied = Most(rules.Select(rule => Sum(rule.Lookups.Select(lookup => CostOf(lookup, depth + 1)))));
        return new Cost(rules.Sum(rule => 1L + rule.Length) + applied.Steps, applied.Growth, applied.Depth + 1);
    }

    /// <summary>Of the lists that a subtable's offsets lead to.</summary>
    private int LongestList(int subtable, int field) =>
        _table.ReadList(subtable + field).Select(offset => _table.Bytes.UInt16(subtable + offset)).Append(0).Max();

    private static Cost Sum(IEnumerable<Cost> costs) =>
        costs.Aggregate(default(Cost), (a, b) =>
            new Cost(a.Steps + b.Steps, a.Growth + b.Growth, Math.Max(a.Depth, b.Depth))
        );

    private static Cost Most(IEnumerable<Cost> costs) =>
        costs.Aggregate(default(Cost), (a, b) =>
            new Cost(Math.Max(a.Steps, b.Steps), Math.Max(a.Growth, b.Growth), Math.Max(a.Depth, b.Depth))
        );

    /// <summary>The most that applying something at one glyph can take.</summary>
    private readonly record struct Cost(long Steps, long Growth, int Depth)
    {
        public static Cost OneStep => new(Steps: 1, Growth: 0, Depth: 0);
    }
}
