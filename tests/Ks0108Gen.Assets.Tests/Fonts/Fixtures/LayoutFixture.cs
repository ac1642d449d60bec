using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Writes 'GSUB', 'GPOS' and 'GDEF' tables for shaping. Glyphs are given by their numbers.</summary>
internal static class LayoutFixture
{
    /// <summary>A table for one script. Each feature has the lookup of its own place; any further lookups are for rules to call.</summary>
    public static byte[] Layout(string script, string features, params byte[][] lookups)
    {
        string[] tags = features.Split(' ');
        byte[][] lists =
        [
            List([], [Words([4, 0, 0, 0xFFFF, tags.Length, .. Enumerable.Range(0, tags.Length)])], _ => script),
            List([], [.. tags.Select((_, i) => Words(0, 1, i))], i => tags[i]),
            List([], lookups),
        ];
        return [.. Words([1, 0, .. Offsets(10, lists)[..^1]]), .. lists.SelectMany(list => list)];
    }

    public static byte[] Replace(params (int From, int To)[] pairs) =>
        LookupOfType(1, [.. pairs.Select(pair => Words(2, 8, 1, pair.To, 1, 1, pair.From))]);

    public static byte[] Multiply(int from, params int[] to) =>
        LookupOfType(2, Words([1, 8, 1, 14, 1, 1, from, to.Length, .. to]));

    public static byte[] Ligate(int ligature, params int[] parts) =>
        LookupOfType(4, Words([1, 8, 1, 14, 1, 1, parts[0], 1, 4, ligature, parts.Length, .. parts[1..]]));

    /// <summary>Calls lookups at a glyph that follows certain others, which are listed from the nearest.</summary>
    public static byte[] After(int[] before, int glyph, params int[] lookups) =>
        LookupOfType(6, ChainRule(before, glyph, lookups));

    public static byte[] ChainRule(int[] before, int glyph, params int[] lookups)
    {
        int start = 2 * (6 + before.Length + (2 * lookups.Length));
        return Words([
            3,
            before.Length,
            .. before.Select((_, i) => start + (6 * (i + 1))),
            .. new[] { 1, start, 0, lookups.Length },
            .. lookups.SelectMany(lookup => new[] { 0, lookup }),
            .. before.Prepend(glyph).SelectMany(covered => new[] { 1, 1, covered }),
        ]);
    }

    /// <summary>A context by class that covers two glyphs, and has a set of rules only for the class of the second.</summary>
    public static byte[] OnlySecond(int first, int second, int lookup)
    {
        int[] header = [2, 12, 20, 2, 0, 28];
        int[] coverage = [1, 2, first, second];
        int[] classes = [1, second, 1, 1];
        int[] set = [1, 4, 1, 1, 0, lookup];
        return LookupOfType(5, Words([.. header, .. coverage, .. classes, .. set]));
    }

    /// <summary>Puts a mark's origin on a point of a letter, or with null says that the letter has no such point.</summary>
    public static byte[] Attach(int mark, int letter, (int X, int Y)? point)
    {
        int[] header = [1, 12, 18, 1, 24, 36];
        int[] marks = [1, 0, 6, 1, 0, 0];
        int[] letters = point is (int x, int y) ? [1, 4, 1, x, y] : [1, 0];
        return LookupOfType(4, Words([.. header, 1, 1, mark, 1, 1, letter, .. marks, .. letters]));
    }

    /// <summary>Joins a glyph to itself. The last of a word stays on the baseline.</summary>
    public static byte[] Cursive(int glyph, (int X, int Y) entry, (int X, int Y) exit) =>
        List(Words(3, 1), [Words(1, 10, 1, 16, 22, 1, 1, glyph, 1, entry.X, entry.Y, 1, exit.X, exit.Y)]);

    /// <summary>A 'GDEF' table.</summary>
    public static byte[] Marks(int first, int last) => Words(1, 0, 12, 0, 0, 0, 2, 1, first, last, 3);
}
