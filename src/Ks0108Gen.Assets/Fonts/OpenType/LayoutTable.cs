namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>What 'GPOS' and 'GSUB' have in common: scripts, which name features, which name lookups.</summary>
/// <param name="table">The table.</param>
/// <param name="extensionType">The type of lookup that only points to a subtable of another type.</param>
/// <param name="budget">Bounds the work, as many records can share one long list.</param>
internal sealed class LayoutTable(ByteView table, int extensionType, WorkBudget budget)
{
    private const int ScriptsOffset = 4;
    private const int FeaturesOffset = 6;
    private const int LookupsOffset = 8;

    /// <summary>A record of a script, a language or a feature: a tag and an offset.</summary>
    private const int RecordBytes = 6;
    private const int TagBytes = 4;
    private const int StepsPerListItem = 200;

    public IEnumerable<int> AllFeatures => Enumerable.Range(0, Count(FeaturesOffset));

    public IEnumerable<int> AllLookups => Enumerable.Range(0, Count(LookupsOffset));

    /// <summary>For each script, Latin first, the features of its default language.</summary>
    public IEnumerable<IEnumerable<int>> FeaturesByScript()
    {
        ByteView scripts = table.Follow(ScriptsOffset);
        return Enumerable
            .Range(0, Count(ScriptsOffset))
            .Select(RecordOffset)
            .OrderBy(at => FontTables.Tag(scripts, at) != "latn")
            .Select(at => DefaultFeatures(scripts.Follow(at + TagBytes)));
    }

    /// <summary>The lookups of those features that have a tag, in the order in which they apply.</summary>
    public SortedSet<int> LookupsOf(IEnumerable<int> features, string tag)
    {
        ByteView list = table.Follow(FeaturesOffset);
        return
        [
            .. features
                .Select(RecordOffset)
                .Where(at => FontTables.Tag(list, at) == tag)
                .SelectMany(at => ReadList(list.Follow(at + TagBytes), countAt: 2)),
        ];
    }

    /// <summary>The subtables of a lookup, or none if it is of another type.</summary>
    public IEnumerable<ByteView> Subtables(int lookupIndex, int type)
    {
        ByteView lookup = table.Follow(LookupsOffset).Follow(sizeof(ushort) * (1 + lookupIndex));
        int lookupType = lookup.UInt16(0);
        foreach (int offset in ReadList(lookup, countAt: 4))
        {
            ByteView subtable = lookup.Slice(offset);
            if (lookupType == type)
            {
                yield return subtable;
            }
            else if (lookupType == extensionType && subtable.UInt16(2) == type)
            {
                yield return subtable.Slice(subtable.Int32(4));
            }
        }
    }

    /// <summary>A count, and then that many numbers of 16 bits.</summary>
    public IEnumerable<int> ReadList(ByteView owner, int countAt)
    {
        int count = owner.UInt16(countAt);
        budget.Spend(StepsPerListItem * count);
        return Enumerable.Range(1, count).Select(i => owner.UInt16(countAt + (sizeof(ushort) * i)));
    }

    private static int RecordOffset(int index) => sizeof(ushort) + (RecordBytes * index);

    private int Count(int listOffset) => table.UInt16(listOffset) == 0 ? 0 : table.Follow(listOffset).UInt16(0);

    /// <summary>A script with no default language uses its first.</summary>
    private IEnumerable<int> DefaultFeatures(ByteView script)
    {
        const int FirstLanguageOffset = 8;
        bool hasDefault = script.UInt16(0) != 0;
        int languageCount = script.UInt16(2);
        if (!hasDefault && languageCount == 0)
        {
            return [];
        }

        ByteView language = script.Follow(hasDefault ? 0 : FirstLanguageOffset);
        return ReadList(language, countAt: 4);
    }
}
