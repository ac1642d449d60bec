namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>
/// Reads the 'kern' feature of the 'GPOS' table for a set of glyphs. It walks the pairs that the font lists:
/// asking about every pair of a few thousand glyphs would take minutes.
/// </summary>
internal sealed class PairPositioning
{
    private const int PairLookup = 2;
    private const int ExtensionLookup = 9;

    private readonly HashSet<int> _glyphs;
    private readonly WorkBudget _budget;

    /// <summary>For each script with kerning of its own, Latin first: its lookups, each a list of subtables.</summary>
    private readonly List<List<Subtable[]>> _scripts = [];

    public PairPositioning(ByteView gpos, HashSet<int> glyphs, WorkBudget budget)
    {
        (_glyphs, _budget) = (glyphs, budget);
        (ByteView scripts, ByteView features, ByteView lookups) = (Follow(gpos, 4), Follow(gpos, 6), Follow(gpos, 8));
        var known = new HashSet<string>();
        int scriptCount = gpos.UInt16(4) == 0 ? 0 : scripts.UInt16(0);
        foreach (
            int at in Enumerable
                .Range(0, scriptCount)
                .Select(i => 2 + (6 * i))
                .OrderBy(at => FontTables.Tag(scripts, at) != "latn")
        )
        {
            // A script with no default language uses its first.
            ByteView script = Follow(scripts, at + 4);
            IEnumerable<int> used = script.Int32(0) == 0 ? [] : List(Follow(script, script.UInt16(0) != 0 ? 0 : 8), 4);
            var indexes = new SortedSet<int>(
                used.Where(feature => FontTables.Tag(features, 2 + (6 * feature)) == "kern")
                    .SelectMany(feature => List(Follow(features, 6 + (6 * feature)), 2))
            );
            if (indexes.Count > 0 && known.Add(string.Join(",", indexes)))
            {
                _scripts.Add([.. indexes.Select(index => ReadLookup(Follow(lookups, 2 + (2 * index))))]);
            }
        }
    }

    public bool HasKerning => _scripts.Count > 0;

    /// <summary>The adjustment before each second glyph, in font units. Lookups add up; of scripts, the first to kern a pair counts.</summary>
    public Dictionary<int, int> After(int first)
    {
        var row = new Dictionary<int, int>();
        foreach (List<Subtable[]> lookups in _scripts)
        {
            _budget.Spend(20 * lookups.Count);
            foreach (
                IGrouping<int, int> values in lookups
                    .SelectMany(lookup => Apply(lookup, first))
                    .GroupBy(pair => pair.Second, pair => pair.Value)
            )
            {
                row[values.Key] = row.TryGetValue(values.Key, out int earlier) && earlier != 0 ? earlier : values.Sum();
            }
        }

        return row;
    }

    private static ByteView Follow(ByteView table, int at) => table.Slice(table.UInt16(at));

    /// <summary>Two bytes for each field that a value format names.</summary>
    private static int ValueLength(int format) => format == 0 ? 0 : (2 * (format & 1)) + ValueLength(format >> 1);

    /// <summary>Searches records, sorted by glyph, that begin with a glyph (2 bytes) or are a range with a value (6 bytes).</summary>
    private static int? Search(ByteView table, int glyph, bool ranges)
    {
        for (int low = 0, high = table.UInt16(2) - 1; low <= high; )
        {
            int middle = (low + high) / 2;
            int at = 4 + (middle * (ranges ? 6 : 2));
            if (glyph < table.UInt16(at))
            {
                high = middle - 1;
            }
            else if (glyph > table.UInt16(ranges ? at + 2 : at))
            {
                low = middle + 1;
            }
            else
            {
                return at;
            }
        }

        return null;
    }

    private static int? CoverageIndex(ByteView coverage, int glyph) =>
        coverage.UInt16(0) == 1 ? (Search(coverage, glyph, ranges: false) - 4) / 2
        : Search(coverage, glyph, ranges: true) is int at ? coverage.UInt16(at + 4) + glyph - coverage.UInt16(at)
        : null;

    private static int ClassOf(ByteView subtable, int offsetAt, int glyph)
    {
        ByteView classes = Follow(subtable, offsetAt);
        return subtable.UInt16(offsetAt) == 0 ? 0
            : classes.UInt16(0) != 1
                ? Search(classes, glyph, ranges: true) is int at ? classes.UInt16(at + 4)
                    : 0
            : glyph - classes.UInt16(2) is >= 0 and int index && index < classes.UInt16(4)
                ? classes.UInt16(6 + (2 * index))
            : 0;
    }

    private IEnumerable<int> List(ByteView table, int countAt)
    {
        _budget.Spend(200 * table.UInt16(countAt));
        return Enumerable.Range(1, table.UInt16(countAt)).Select(i => table.UInt16(countAt + (2 * i)));
    }

    private Subtable[] ReadLookup(ByteView lookup) =>
        [
            .. List(lookup, 4)
                .Select(offset => lookup.Slice(offset))
                .Where(table =>
                    PairLookup == (lookup.UInt16(0) == ExtensionLookup ? table.UInt16(2) : lookup.UInt16(0))
                )
                .Select(table => new Subtable(
                    lookup.UInt16(0) == ExtensionLookup ? table.Slice(table.Int32(4)) : table
                )),
        ];

    /// <summary>Within a lookup, the first subtable that holds a pair decides it.</summary>
    private IEnumerable<(int Second, int Value)> Apply(Subtable[] lookup, int first)
    {
        var decided = new HashSet<int>();
        _budget.Spend(20 * lookup.Length);
        foreach (Subtable subtable in lookup)
        {
            ByteView table = subtable.Bytes;
            if (CoverageIndex(Follow(table, 2), first) is not int index)
            {
                continue;
            }

            int format = table.UInt16(4);
            int length = ValueLength(format) + ValueLength(table.UInt16(6));
            bool byClass = table.UInt16(0) == 2;
            foreach ((int second, int value) in byClass ? ClassPairs() : GlyphPairs(Follow(table, 10 + (2 * index))))
            {
                _budget.Spend(40);
                if (_glyphs.Contains(second) && decided.Add(second))
                {
                    yield return (second, value);
                }
            }

            if (byClass)
            {
                yield break;
            }

            int Advance(ByteView values, int at) => (format & 4) == 0 ? 0 : values.Int16(at + ValueLength(format & 3));

            IEnumerable<(int, int)> GlyphPairs(ByteView pairs) =>
                Enumerable
                    .Range(0, pairs.UInt16(0))
                    .Select(i => 2 + (i * (2 + length)))
                    .Select(at => (pairs.UInt16(at), Advance(pairs, at + 2)));

            IEnumerable<(int, int)> ClassPairs()
            {
                _budget.Spend(20 * (subtable.Seconds?.Count ?? _glyphs.Count));
                subtable.Seconds ??= _glyphs.ToLookup(glyph => ClassOf(table, 10, glyph));
                int rowStart = ClassOf(table, 8, first) * table.UInt16(14);
                return subtable.Seconds.SelectMany(seconds =>
                    Advance(table, 16 + ((rowStart + seconds.Key) * length)) is not 0 and int value
                        ? seconds.Select(second => (second, value))
                        : []
                );
            }
        }
    }

    private sealed class Subtable(ByteView bytes)
    {
        public ByteView Bytes => bytes;

        /// <summary>The chosen glyphs by their class as the second of a pair.</summary>
        public ILookup<int, int>? Seconds { get; set; }
    }
}
