using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Writes 'kern' and 'GPOS' tables.</summary>
internal static class KerningFixture
{
    public static byte[] Kern(int first, int second, int value, bool apple = false) =>
        [.. apple ? Words(1, 0, 0, 1, 0, 22, 0, 0) : Words(0, 1, 0, 20, 1), .. Words(1, 0, 0, 0, first, second, value)];

    /// <summary>One pair, with a placement before its advance and a value for the second glyph.</summary>
    public static byte[] GlyphPair(int first, int second, int value) =>
        Words(1, 12, 5, 1, 1, 18, 1, 1, first, 1, second, 999, value, 999);

    /// <summary>Every pair of a glyph from one range and a glyph from another.</summary>
    public static byte[] ClassPairs(Range firsts, Range seconds, int value)
    {
        int secondCount = seconds.End.Value - seconds.Start.Value + 1;
        int[] header = [2, 24, 4, 0, 34, 44, 2, 2];
        int[] advances = [0, 0, 0, value];
        int[] coverage = [2, 1, firsts.Start.Value, firsts.End.Value, 0];
        int[] firstClasses = [2, 1, firsts.Start.Value, firsts.End.Value, 1];
        int[] secondClasses = [1, seconds.Start.Value, secondCount, .. Enumerable.Repeat(1, secondCount)];
        return Words([.. header, .. advances, .. coverage, .. firstClasses, .. secondClasses]);
    }

    public static byte[] Lookup(params byte[][] subtables) => LookupOfType(2, subtables);

    public static byte[] LookupOfType(int type, params byte[][] subtables) => List(Words(type, 0), subtables);

    public static byte[] Extension(byte[] subtable) => LookupOfType(9, [.. Words(1, 2, 0, 8), .. subtable]);

    /// <summary>Each script has one feature, with the lookups of the given numbers.</summary>
    public static byte[] Gpos(byte[][] lookups, params (string Script, string Feature, int[] Lookups)[] scripts)
    {
        byte[][] lists =
        [
            List([], [.. scripts.Select((_, i) => Words(4, 0, 0, 0xFFFF, 1, i))], i => scripts[i].Script),
            List([], [.. scripts.Select(script => Words([0, script.Lookups.Length, .. script.Lookups]))], i =>
                scripts[i].Feature
            ),
            List([], lookups),
        ];
        return [.. Words([1, 0, .. Offsets(10, lists)[..^1]]), .. lists.SelectMany(list => list)];
    }

    /// <summary>A count, the offset of each item, and the items.</summary>
    public static byte[] List(byte[] header, byte[][] items, Func<int, string> tag = null)
    {
        int[] offsets = Offsets(header.Length + 2 + (items.Length * (tag is null ? 2 : 6)), items);
        return
        [
            .. header,
            .. Words(items.Length),
            .. items.SelectMany((_, i) => Text(tag?.Invoke(i) ?? "").Concat(Words(offsets[i]))),
            .. items.SelectMany(item => item),
        ];
    }
}
