namespace Ks0108Gen.Assets.Fonts.Lookups;

/// <summary>A rule that applies other lookups where a sequence of glyphs matches.</summary>
/// <param name="BacktrackAt">The offset of the list of what must come before, if the rule is chained.</param>
/// <param name="Length">How many glyphs it compares.</param>
/// <param name="Lookups">The numbers of the lookups that it applies.</param>
internal sealed record ContextRule(int? BacktrackAt, int Length, int[] Lookups)
{
    private const int ByGlyph = 1;
    public const int ByClass = 2;
    private const int ByCoverage = 3;

    /// <summary>The rules of a subtable, in sets of which one at most is tried for a glyph.</summary>
    public static IEnumerable<ContextRule[]> ReadSets(LookupTable table, Subtable subtable)
    {
        if (subtable.Kind is not (LookupKind.Context or LookupKind.ChainedContext))
        {
            yield break;
        }

        bool isChained = subtable.Kind == LookupKind.ChainedContext;
        int format = table.Bytes.UInt16(subtable.At);
        if (format == ByCoverage)
        {
            yield return [Read(table, subtable.At + sizeof(ushort), isChained, listsFirstGlyph: true)];
        }
        else if (SetListAt(table, subtable) is int list)
        {
            foreach (int offset in table.ReadList(list).Where(offset => offset != 0))
            {
                int set = subtable.At + offset;
                yield return
                [
                    .. table.ReadList(set).Select(rule => Read(table, set + rule, isChained, listsFirstGlyph: false)),
                ];
            }
        }
    }

    /// <summary>The offset of a subtable's list of rule sets, if it has one. It follows the coverage and any class definitions.</summary>
    public static int? SetListAt(LookupTable table, Subtable subtable) =>
        (subtable.Kind, table.Bytes.UInt16(subtable.At)) switch
        {
            (LookupKind.Context or LookupKind.ChainedContext, ByGlyph) => subtable.At + 4,
            (LookupKind.Context, ByClass) => subtable.At + 6,
            (LookupKind.ChainedContext, ByClass) => subtable.At + 10,
            _ => null,
        };

    /// <summary>Whether the library reads a set of rules at an offset of 0, which means that there is none.</summary>
    public static bool HasMisreadSet(LookupTable table, Subtable subtable) =>
        subtable.Kind == LookupKind.Context
        && table.Bytes.UInt16(subtable.At) == ByGlyph
        && table.ReadList(SetListAt(table, subtable)!.Value).Contains(0);

    private static ContextRule Read(LookupTable table, int at, bool isChained, bool listsFirstGlyph)
    {
        int unlisted = listsFirstGlyph ? 0 : 1;
        if (!isChained)
        {
            int length = table.Bytes.UInt16(at);
            int recordsAt = at + (sizeof(ushort) * (2 + length - unlisted));
            return new ContextRule(null, length, ReadLookups(table, recordsAt, table.Bytes.UInt16(at + 2)));
        }

        int backtrack = table.Bytes.UInt16(at);
        int inputAt = at + (sizeof(ushort) * (1 + backtrack));
        int input = table.Bytes.UInt16(inputAt);
        int lookaheadAt = inputAt + (sizeof(ushort) * (1 + input - unlisted));
        int lookahead = table.Bytes.UInt16(lookaheadAt);
        int countAt = lookaheadAt + (sizeof(ushort) * (1 + lookahead));
        int[] lookups = ReadLookups(table, countAt + sizeof(ushort), table.Bytes.UInt16(countAt));
        return new ContextRule(at, backtrack + input + lookahead, lookups);
    }

    /// <summary>Each record is a place in the sequence, and then a lookup.</summary>
    private static int[] ReadLookups(LookupTable table, int at, int count) =>
        [.. table.ReadNumbers(at, 2 * count).Where((_, i) => i % 2 == 1)];
}
