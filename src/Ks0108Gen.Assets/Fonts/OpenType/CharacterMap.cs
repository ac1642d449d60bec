namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads the 'cmap' table.</summary>
internal static class CharacterMap
{
    /// <summary>In order of preference.</summary>
    private enum Repertoire
    {
        Unicode,
        BasicPlane,
        Symbol,
        MacRoman,
    }

    /// <summary>The glyph of every code point that has one, or null if the font has no map that can be read.</summary>
    public static Dictionary<int, int>? Read(ByteView cmap, int glyphCount)
    {
        (Repertoire? repertoire, int offset) = Enumerable
            .Range(0, cmap.UInt16(2))
            .Select(i => cmap.Slice(4 + (8 * i), 8))
            .Select(entry =>
                (
                    Repertoire: Classify(entry.UInt16(0), entry.UInt16(2), cmap.UInt16(entry.Int32(4))),
                    Offset: entry.Int32(4)
                )
            )
            .Where(table => table.Repertoire is not null)
            .OrderBy(table => table.Repertoire)
            .FirstOrDefault();
        if (repertoire is null)
        {
            return null;
        }

        Func<int, int?> toUnicode =
            repertoire == Repertoire.MacRoman ? LegacyCharset.Find("APPLE", "ROMAN") : code => code;
        var map = new Dictionary<int, int>();
        int code = 0;
        foreach ((int first, int last, Func<int, int> glyphOf) in Ranges(cmap.Slice(offset)))
        {
            // Never stepping back keeps overlapping ranges from multiplying the work.
            for (code = Math.Max(code, first); code <= Math.Min(last, CharacterSet.LastCodePoint); code++)
            {
                if (glyphOf(code) is > 0 and int glyph && glyph < glyphCount && toUnicode(code) is int codePoint)
                {
                    map[codePoint] = glyph;

                    // Symbol fonts keep at U+F0xx the glyph that is typed as U+00xx.
                    if (repertoire == Repertoire.Symbol && code >> 8 == 0xF0)
                    {
                        map[code & 0xFF] = glyph;
                    }
                }
            }
        }

        return map;
    }

    private static Repertoire? Classify(int platform, int encoding, int format) =>
        (platform, encoding, format) switch
        {
            (_, _, not (0 or 4 or 6 or 12)) => null,
            (0, _, _) or (3, 1 or 10, _) => format == 12 ? Repertoire.Unicode : Repertoire.BasicPlane,
            (3, 0, _) => Repertoire.Symbol,
            (1, 0, _) => Repertoire.MacRoman,
            _ => null,
        };

    private static IEnumerable<(int First, int Last, Func<int, int> GlyphOf)> Ranges(ByteView table) =>
        table.UInt16(0) switch
        {
            0 => [(0, 255, code => table.UInt8(6 + code))],
            4 => Enumerable.Range(0, table.UInt16(6) / 2).Select(i => Segment(table, i)),
            6 =>
            [
                (table.UInt16(6), table.UInt16(6) + table.UInt16(8) - 1, code =>
                    table.UInt16(10 + (2 * (code - table.UInt16(6))))
                ),
            ],
            _ => Enumerable
                .Range(0, table.Slice(16, 12L * table.Int32(12)).Length / 12)
                .Select(i => Group(table.Slice(16 + (12 * i)))),
        };

    private static (int, int, Func<int, int>) Group(ByteView group) =>
        (group.Int32(0), group.Int32(4), code => group.Int32(8) + code - group.Int32(0));

    private static (int, int, Func<int, int>) Segment(ByteView table, int index)
    {
        (int stride, int at) = (table.UInt16(6), 16 + (2 * index));
        (int first, int delta, int offset) = (
            table.UInt16(at + stride),
            table.UInt16(at + (2 * stride)),
            table.UInt16(at + (3 * stride))
        );

        // The closing segment, for U+FFFF, often points outside the table.
        return (first, Math.Min(table.UInt16(at - 2), 0xFFFE), GlyphOf);

        int GlyphOf(int code)
        {
            int glyph = offset == 0 ? code : table.UInt16(at + (3 * stride) + offset + (2 * (code - first)));
            return offset != 0 && glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
        }
    }
}
