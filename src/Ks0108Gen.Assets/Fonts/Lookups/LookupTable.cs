using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Lookups;

/// <summary>The kinds of lookup in 'GSUB' and 'GPOS' that need more care than the rest.</summary>
internal enum LookupKind
{
    Other,
    Multiple,
    Ligature,
    Context,
    ChainedContext,
    ReverseChain,
    Pair,
    Cursive,
    MarkAttachment,
}

/// <param name="Kind">That of its lookup.</param>
/// <param name="At">Its offset in the table.</param>
/// <param name="Flags">Those of its lookup.</param>
internal readonly record struct Subtable(LookupKind Kind, int At, int Flags);

/// <param name="Tag">Its name.</param>
/// <param name="TagAt">The offset of that name in the table.</param>
/// <param name="Lookups">The numbers of its lookups.</param>
internal sealed record Feature(string Tag, int TagAt, int[] Lookups);

/// <summary>
/// Finds the parts of a 'GSUB' or 'GPOS' table by their offsets, so that a copy can be changed.
/// It follows offsets as SixLabors.Fonts does, so that a check sees all that the library will.
/// </summary>
internal sealed class LookupTable
{
    private const int ScriptsField = 4;
    private const int FeaturesField = 6;
    private const int LookupsField = 8;
    private const int MarkClassCountField = 6;
    private const int TagLength = 4;
    private const int TaggedRecordLength = 6;
    private const int StepsPerNumber = 50;

    private readonly bool _isPositioning;
    private readonly WorkBudget _budget;

    public LookupTable(string tag, byte[] bytes, WorkBudget budget)
    {
        Tag = tag;
        _isPositioning = tag == "GPOS";
        _budget = budget;
        Bytes = new ByteView($"its '{tag}' table", bytes);
        Features = [.. TaggedRecords(Bytes.UInt16(FeaturesField), countField: 0).Select(ReadFeature)];

        int list = Bytes.UInt16(LookupsField);
        Lookups = [.. ReadList(list).Select(offset => ReadLookup(list + offset))];
    }

    public string Tag { get; }

    public ByteView Bytes { get; }

    public IReadOnlyList<Feature> Features { get; }

    /// <summary>The subtables of each lookup.</summary>
    public IReadOnlyList<Subtable[]> Lookups { get; }

    private int ExtensionType => _isPositioning ? 9 : 7;

    /// <summary>Null if the font has no such table, or only a header of zeros as some tools write.</summary>
    public static LookupTable? Find(FontTables tables, string tag, WorkBudget budget)
    {
        if (tables.Find(tag) is not { Length: > 0 } table)
        {
            return null;
        }

        int[] fields = [ScriptsField, FeaturesField, LookupsField];
        return fields.Any(field => table.UInt16(field) == 0)
            ? null
            : new LookupTable(tag, table.Span.ToArray(), budget);
    }

    public bool HasFeature(string tag) => Features.Any(feature => feature.Tag == tag);

    /// <summary>Whether a subtable is for marks, but has no class of them.</summary>
    public bool AttachesNothing(Subtable subtable) =>
        subtable.Kind == LookupKind.MarkAttachment && Bytes.UInt16(subtable.At + MarkClassCountField) == 0;

    /// <summary>For each script, the numbers of the features of its default language, or else of all its languages.</summary>
    public IEnumerable<List<int>> FeaturesByScript()
    {
        const int FeatureCountField = 4;
        foreach ((_, int script) in TaggedRecords(Bytes.UInt16(ScriptsField), countField: 0))
        {
            int defaultLanguage = Bytes.UInt16(script);
            IEnumerable<int> languages =
                defaultLanguage == 0
                    ? TaggedRecords(script, countField: 2).Select(record => record.Target)
                    : [script + defaultLanguage];
            yield return [.. languages.SelectMany(language => ReadList(language + FeatureCountField))];
        }
    }

    /// <summary>A count, and then that many numbers.</summary>
    public int[] ReadList(int at) => ReadNumbers(at + sizeof(ushort), Bytes.UInt16(at));

    public int[] ReadNumbers(int at, int count)
    {
        _budget.Spend(StepsPerNumber * (1L + count));
        ByteView numbers = Bytes.Slice(at, (long)sizeof(ushort) * count);
        return [.. Enumerable.Range(0, count).Select(i => numbers.UInt16(sizeof(ushort) * i))];
    }

    /// <summary>A count, and then that many tags, each with an offset from the owner.</summary>
    private IEnumerable<(int TagAt, int Target)> TaggedRecords(int owner, int countField)
    {
        int count = Bytes.UInt16(owner + countField);
        _budget.Spend(StepsPerNumber * count);
        int first = owner + countField + sizeof(ushort);
        return Enumerable
            .Range(0, count)
            .Select(i => first + (TaggedRecordLength * i))
            .Select(tagAt => (tagAt, owner + Bytes.UInt16(tagAt + TagLength)));
    }

    private Feature ReadFeature((int TagAt, int Target) record) =>
        new(FontTables.Tag(Bytes, record.TagAt), record.TagAt, ReadList(record.Target + sizeof(ushort)));

    private Subtable[] ReadLookup(int at)
    {
        const int FlagsField = 2;
        const int SubtablesField = 4;
        int type = Bytes.UInt16(at);
        int flags = Bytes.UInt16(at + FlagsField);
        return [.. ReadList(at + SubtablesField).Select(offset => ReadSubtable(type, at + offset, flags))];
    }

    /// <summary>An extension only gives the type and the offset of the true subtable.</summary>
    private Subtable ReadSubtable(int type, int at, int flags)
    {
        const int TypeField = 2;
        const int OffsetField = 4;
        bool isExtension = type == ExtensionType && Bytes.UInt16(at) == 1;
        return isExtension
            ? new Subtable(KindOf(Bytes.UInt16(at + TypeField)), at + Bytes.Int32(at + OffsetField), flags)
            : new Subtable(KindOf(type), at, flags);
    }

    /// <summary>By the specification's numbers for each table.</summary>
    private LookupKind KindOf(int type) =>
        (_isPositioning, type) switch
        {
            (false, 2) => LookupKind.Multiple,
            (false, 4) => LookupKind.Ligature,
            (false, 5) or (true, 7) => LookupKind.Context,
            (false, 6) or (true, 8) => LookupKind.ChainedContext,
            (false, 8) => LookupKind.ReverseChain,
            (true, 2) => LookupKind.Pair,
            (true, 3) => LookupKind.Cursive,
            (true, 4 or 5 or 6) => LookupKind.MarkAttachment,
            _ => LookupKind.Other,
        };
}
