namespace Ks0108Gen.Assets.Fonts.Lookups;

/// <summary>Copies a 'GSUB' or 'GPOS' table for SixLabors.Fonts 1.0.1, with changes that make up for faults of that library.</summary>
internal sealed class LookupCopy
{
    private static readonly byte[] EmptySet = [0, 0];

    private readonly byte[] _copy;
    private readonly LookupTable _original;

    private LookupCopy(LookupTable original)
    {
        _original = original;
        _copy = original.Bytes.Span.ToArray();
    }

    /// <param name="original">The font's table.</param>
    /// <param name="withoutFeature">The tag of a feature to switch off, if any.</param>
    /// <param name="budget">Pays for the work.</param>
    /// <exception cref="InvalidDataException">The table is not safe to apply.</exception>
    public static byte[] Make(LookupTable original, string? withoutFeature, WorkBudget budget)
    {
        var copy = new LookupCopy(original);
        foreach (Feature feature in original.Features.Where(feature => feature.Tag == withoutFeature))
        {
            copy.Write(feature.TagAt, 0);
        }

        List<Subtable> subtables = [.. original.Lookups.SelectMany(lookup => lookup).Distinct()];
        subtables.ForEach(copy.Repair);
        copy.FillMissingSets(subtables, budget);

        // Parts of a hostile table can overlap, so that a change to one makes another dangerous. So the copy is what is checked.
        LookupCheck.Run(new LookupTable(original.Tag, copy._copy, budget), budget);
        return copy._copy;
    }

    private void Repair(Subtable subtable)
    {
        // The library replaces the wrong glyphs in a reverse chain, and misplaces cursive joins. It skips a format of 0.
        if (subtable.Kind is LookupKind.ReverseChain or LookupKind.Cursive || _original.AttachesNothing(subtable))
        {
            Write(subtable.At, 0);
        }

        foreach (ContextRule rule in ContextRule.ReadSets(_original, subtable).SelectMany(rules => rules))
        {
            if (rule.BacktrackAt is int at)
            {
                ReverseList(at);
            }
        }

        if (subtable.Kind == LookupKind.ChainedContext && _original.Bytes.UInt16(subtable.At) == ContextRule.ByClass)
        {
            FillMissingClasses(subtable.At);
        }
    }

    /// <summary>The library reads a class definition even at an offset of 0. No rule uses it then, so any will do.</summary>
    private void FillMissingClasses(int subtable)
    {
        const int BacktrackField = 4;
        const int InputField = 6;
        const int LookaheadField = 8;
        foreach (int field in new[] { BacktrackField, LookaheadField })
        {
            if (_original.Bytes.UInt16(subtable + field) == 0)
            {
                Write(subtable + field, _original.Bytes.UInt16(subtable + InputField));
            }
        }
    }

    /// <summary>A font lists the glyphs before a match from the nearest. The library reads them from the farthest.</summary>
    private void ReverseList(int at)
    {
        int[] values = _original.ReadList(at);
        for (int i = 0; i < values.Length; i++)
        {
            Write(at + (sizeof(ushort) * (values.Length - i)), values[i]);
        }
    }

    /// <summary>The library throws on a missing set of rules. Any two bytes of 0 that stay so can serve as a set with no rules.</summary>
    private void FillMissingSets(List<Subtable> subtables, WorkBudget budget)
    {
        List<(int Subtable, int Field)> gaps = [];
        foreach (Subtable subtable in subtables)
        {
            gaps.AddRange(MissingSets(subtable).Select(field => (subtable.At, field)));
        }

        gaps.ForEach(gap => Write(gap.Field, ushort.MaxValue));
        foreach (IGrouping<int, int> fields in gaps.ToLookup(gap => gap.Subtable, gap => gap.Field))
        {
            int reach = Math.Min(ushort.MaxValue, _copy.Length - fields.Key);
            int offset = Math.Max(0, _copy.AsSpan(fields.Key, reach).IndexOf(EmptySet));
            budget.Spend(offset == 0 ? reach : offset);
            foreach (int field in fields)
            {
                Write(field, offset);
            }
        }
    }

    private IEnumerable<int> MissingSets(Subtable subtable)
    {
        if (ContextRule.SetListAt(_original, subtable) is not int list)
        {
            return [];
        }

        int[] offsets = _original.ReadList(list);
        return Enumerable
            .Range(0, offsets.Length)
            .Where(i => offsets[i] == 0)
            .Select(i => list + (sizeof(ushort) * (1 + i)));
    }

    private void Write(int at, int value)
    {
        _copy[at] = (byte)(value >> 8);
        _copy[at + 1] = (byte)value;
    }
}
