using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>
/// Writes TTF, OTF, TTC and WOFF files. Glyphs are numbered from 1 in the order of adding.
/// At 16 px and the default em, 64 units are one dot.
/// </summary>
internal sealed class OpenTypeFixture(int unitsPerEm = 1024)
{
    private readonly List<(int CodePoint, int Advance, byte[] Data)> _glyphs = [(-1, 0, [])];

    /// <summary>Tables to add or replace; null removes one.</summary>
    public Dictionary<string, byte[]> Tables { get; } = [];

    /// <summary>Makes the 'CFF ' table from the glyphs' data; null for TrueType outlines.</summary>
    public Func<byte[][], byte[]> Cff { get; init; }

    public OpenTypeFixture Add(int codePoint, int advance, byte[] data)
    {
        _glyphs.Add((codePoint, advance, data));
        return this;
    }

    public OpenTypeFixture With(string tag, byte[] table)
    {
        Tables[tag] = table;
        return this;
    }

    public byte[] Sfnt(int start = 0)
    {
        KeyValuePair<string, byte[]>[] tables = AllTables();
        int[] offsets = Offsets(start + 12 + (16 * tables.Length), tables.Select(table => table.Value));
        return
        [
            .. Cff is null ? Longs(0x10000) : Text("OTTO"),
            .. Words(tables.Length, 0, 0, 0),
            .. tables.SelectMany((table, i) => Text(table.Key).Concat(Longs(0, offsets[i], table.Value.Length))),
            .. tables.SelectMany(table => table.Value),
        ];
    }

    public byte[] Woff()
    {
        KeyValuePair<string, byte[]>[] tables = AllTables();
        byte[][] stored =
        [
            .. tables.Select(table =>
                Zlib(table.Value) is var packed && packed.Length < table.Value.Length ? packed : table.Value
            ),
        ];
        int[] offsets = Offsets(44 + (20 * tables.Length), stored);
        return
        [
            .. Text("wOFF"),
            .. Longs(0x10000, offsets[^1], tables.Length << 16),
            .. new byte[28],
            .. tables.SelectMany(
                (table, i) => Text(table.Key).Concat(Longs(offsets[i], stored[i].Length, table.Value.Length, 0))
            ),
            .. stored.SelectMany(table => table),
        ];
    }

    public static byte[] Collection(params OpenTypeFixture[] fonts)
    {
        int[] offsets = Offsets(12 + (4 * fonts.Length), fonts.Select(font => font.Sfnt()));
        return
        [
            .. Text("ttcf"),
            .. Longs([0x10000, fonts.Length, .. offsets[..^1]]),
            .. fonts.SelectMany((font, i) => font.Sfnt(offsets[i])),
        ];
    }

    public static byte[] CharacterMap(int platform, int encoding, byte[] subtable) =>
        [.. Words(0, 1, platform, encoding, 0, 12), .. subtable];

    private KeyValuePair<string, byte[]>[] AllTables()
    {
        int[] groups =
        [
            .. _glyphs
                .Index()
                .Where(glyph => glyph.Item.CodePoint >= 0)
                .OrderBy(glyph => glyph.Item.CodePoint)
                .SelectMany(glyph => new[] { glyph.Item.CodePoint, glyph.Item.CodePoint, glyph.Index }),
        ];
        byte[][] data = [.. _glyphs.Select(glyph => glyph.Data)];
        var tables = new Dictionary<string, byte[]>
        {
            ["head"] = [.. new byte[18], .. Words(unitsPerEm), .. new byte[30], .. Words(1, 0)],
            ["hhea"] = [.. Words(1, 0, unitsPerEm * 3 / 4, -unitsPerEm / 4), .. new byte[26], .. Words(_glyphs.Count)],
            ["maxp"] = Words(1, 0, _glyphs.Count, 0, 0, 0, 0, 2, 4, 8, 8, 8, 64, 0, 0, 0),
            ["hmtx"] = Words(_glyphs.SelectMany(glyph => new[] { glyph.Advance, 0 })),
            ["cmap"] = CharacterMap(
                3,
                10,
                Longs([12 << 16, 16 + (4 * groups.Length), 0, groups.Length / 3, .. groups])
            ),
            ["glyf"] = Cff is null ? [.. data.SelectMany(glyph => glyph)] : null,
            ["loca"] = Cff is null ? Longs(Offsets(0, data)) : null,
            ["CFF "] = Cff?.Invoke(data),
        };
        return [.. Tables.UnionBy(tables, table => table.Key).Where(table => table.Value is not null)];
    }
}
