using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Writes what tells about glyphs: names in 'post' and 'CFF ', subtables of 'GSUB', and the axes of 'fvar'.</summary>
internal static class NameFixture
{
    /// <summary>The names of glyph 1 and those after it. "plus" is written as the standard name that it is.</summary>
    public static byte[] Post(params string[] names) =>
        [
            .. Longs(0x20000),
            .. new byte[28],
            .. Words([names.Length + 1, 0, .. names.Select((name, i) => name == "plus" ? 14 : 258 + i)]),
            .. names.SelectMany(name => Text((char)name.Length + name)),
        ];

    /// <summary>A 'CFF ' table that has names as <see cref="Post"/> does, and no outlines.</summary>
    public static byte[] CffNames(int format, params string[] names)
    {
        const int CharsetOffset = 100;
        byte[] start =
        [
            1,
            0,
            4,
            1,
            .. Index([Text("f")]),
            .. Index([
                [CharsetOffset + 139, 15],
            ]),
            .. Index([.. names.Select(Text)]),
        ];
        IEnumerable<byte> runs = names.SelectMany(
            (name, i) => Words(name == "plus" ? 12 : 391 + i).Concat(new byte[format])
        );
        return [.. start, .. new byte[CharsetOffset - start.Length], (byte)format, .. runs, .. new byte[20]];

        static byte[] Index(byte[][] items) =>
            [
                .. Words(items.Length),
                1,
                .. Offsets(1, items).Select(offset => (byte)offset),
                .. items.SelectMany(item => item),
            ];
    }

    /// <summary>A subtable of type 4 with one ligature.</summary>
    public static byte[] Ligature(int glyph, params int[] parts) =>
        [.. Words(1, 8, 1, 14, 1, 1, parts[0]), .. List([], [Words([glyph, parts.Length, .. parts[1..]])])];

    /// <summary>A subtable of type 1 that lists one substitute.</summary>
    public static byte[] Replace(int glyph, int substitute) => Words(2, 8, 1, substitute, 1, 1, glyph);

    /// <summary>A subtable of type 1 that adds to the id of a glyph.</summary>
    public static byte[] Shift(int glyph, int delta) => Words(1, 6, delta, 2, 1, glyph, glyph, 0);

    public static byte[] Extended(int type, byte[] subtable) => LookupOfType(7, [.. Words(1, type, 0, 8), .. subtable]);

    public static byte[] Variations(params (string Tag, int Least, int Default, int Most)[] axes) =>
        [
            .. Words(1, 0, 16, 2, axes.Length, 20, 0, 0),
            .. axes.SelectMany(axis =>
                Text(axis.Tag).Concat(Words(axis.Least, 0, axis.Default, 0, axis.Most, 0, 0, 0))
            ),
        ];
}
