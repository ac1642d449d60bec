using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>A glyph for a BDF or PCF file. Its rows are apart by spaces.</summary>
internal sealed record DotGlyph(int Code, string Picture = "#", int Advance = 4, int Left = 0, int Bottom = 0)
{
    public string Name { get; init; } = "glyph";

    public string[] Rows => Picture.Split(' ');

    public int Width => Rows[0].Length;

    public byte[] Pack(string row, int padding = 1, bool highBitFirst = true) =>
        [
            .. row.PadRight((Width + (8 * padding) - 1) / (8 * padding) * 8 * padding)
                .Chunk(8)
                .Select(dots =>
                    (byte)
                        dots.Select(
                                (dot, i) =>
                                    dot != '#' ? 0
                                    : highBitFirst ? 0x80 >> i
                                    : 1 << i
                            )
                            .Sum()
                ),
        ];
}

/// <summary>Writes bitmap fonts with an ascent of 6 and a descent of 2.</summary>
internal static class BitmapFixture
{
    public static readonly DotGlyph[] Assorted =
    [
        new(' ', "... ..."),
        new('A', ".... .##. .#.. ....", Advance: 5, Left: 1, Bottom: -1),
        new('W', "#.......##.......#..#............##. .#.................................#", Advance: 37),
        new('j', "..# ... ..# ..# ..# ..# ..# ..# ..# ..# ##.", Advance: 2, Left: -2, Bottom: -3),
    ];

    public static byte[] Bdf(params IEnumerable<DotGlyph> glyphs) => Text(BdfText(glyphs));

    public static string BdfText(IEnumerable<DotGlyph> glyphs, string registry = "ISO10646", string encoding = "1") =>
        $"""
            STARTFONT 2.1
            FONT test
            SIZE 8 72 72
            FONTBOUNDINGBOX 4 8 0 -2
            STARTPROPERTIES 5
            PIXEL_SIZE 8
            FONT_ASCENT 6
            FONT_DESCENT 2
            CHARSET_REGISTRY "{registry}"
            CHARSET_ENCODING "{encoding}"
            ENDPROPERTIES
            CHARS {glyphs.Count()}
            {string.Join('\n', glyphs.Select(BdfGlyph))}
            ENDFONT

            """;

    public static byte[] Pcf(
        DotGlyph[] glyphs,
        bool bigEndian = true,
        bool highBitFirst = true,
        int padding = 4,
        int unit = 1,
        bool compressed = true,
        string registry = "ISO10646",
        string encoding = "1"
    )
    {
        int format = int.Log2(padding) | (bigEndian ? 4 : 0) | (highBitFirst ? 8 : 0) | (int.Log2(unit) << 4);
        byte[][] strings =
        [
            .. new[] { "CHARSET_REGISTRY", registry, "CHARSET_ENCODING", encoding }.Select(text => Text(text + '\0')),
        ];
        int[] names = Offsets(0, strings);
        byte[][] bitmaps =
        [
            .. glyphs.Select(glyph =>
                Order(
                    glyph.Rows.SelectMany(row => glyph.Pack(row, padding, highBitFirst)),
                    unit,
                    bigEndian == highBitFirst
                )
            ),
        ];
        int[] metrics =
        [
            .. glyphs.SelectMany(glyph =>
                new[]
                {
                    glyph.Left,
                    glyph.Left + glyph.Width,
                    glyph.Advance,
                    glyph.Bottom + glyph.Rows.Length,
                    -glyph.Bottom,
                }
            ),
        ];
        byte[][] glyphNames = [.. glyphs.Select(glyph => Text(glyph.Name + '\0'))];
        int lastRow = glyphs.Max(glyph => glyph.Code) >> 8;
        byte[] registryProperty = [.. Ints(names[0]), 1, .. Ints(names[1])];
        byte[] encodingProperty = [.. Ints(names[2]), 1, .. Ints(names[3])];
        byte[] stringPool = [.. Ints(names[4]), .. strings.SelectMany(text => text)];
        byte[] properties = [.. Ints(2), .. registryProperty, .. encodingProperty, 0, 0, .. stringPool];
        byte[] nameTable =
        [
            .. Ints([glyphs.Length, .. Offsets(0, glyphNames)]),
            .. glyphNames.SelectMany(name => name),
        ];
        byte[] metricsTable = compressed
            ? [.. Shorts(glyphs.Length), .. metrics.Select(value => (byte)(value + 0x80))]
            : [.. Ints(glyphs.Length), .. Shorts(metrics.Chunk(5).SelectMany(fields => fields.Append(0)))];
        byte[] bitmapIndex = Ints([glyphs.Length, .. Offsets(0, bitmaps)[..^1], 0, 0, 0, 0]);
        IEnumerable<int> glyphOfCode = Enumerable
            .Range(0, (lastRow + 1) << 8)
            .Where(code => (code & 255) >= 32)
            .Select(code => Array.FindIndex(glyphs, glyph => glyph.Code == code));
        (int Type, int Format, byte[] Bytes)[] tables =
        [
            (1, format, properties),
            (2, format, Ints(0, 0, 6, 2)),
            (128, format, nameTable),
            (4, compressed ? format | 0x100 : format, metricsTable),
            (8, format, [.. bitmapIndex, .. bitmaps.SelectMany(bitmap => bitmap)]),
            (32, format, Shorts([32, 255, 0, lastRow, 0, .. glyphOfCode])),
        ];
        byte[][] bodies = [.. tables.Select(table => (byte[])[.. Little(table.Format), .. table.Bytes])];
        int[] offsets = Offsets(8 + (16 * tables.Length), bodies);
        return
        [
            .. Text("\u0001fcp"),
            .. Little([
                tables.Length,
                .. tables.SelectMany((table, i) => new[] { table.Type, table.Format, bodies[i].Length, offsets[i] }),
            ]),
            .. bodies.SelectMany(body => body),
        ];

        byte[] Ints(params int[] values) => Order(Longs(values), 4, bigEndian);

        byte[] Shorts(params IEnumerable<int> values) => Order(Words(values), 2, bigEndian);

        static byte[] Little(params int[] values) => Order(Longs(values), 4, keep: false);

        static byte[] Order(IEnumerable<byte> bytes, int size, bool keep) =>
            [.. keep ? bytes : bytes.Chunk(size).SelectMany(Enumerable.Reverse)];
    }

    private static string BdfGlyph(DotGlyph glyph) =>
        FormattableString.Invariant(
            $"""
            STARTCHAR {glyph.Name}
            ENCODING {glyph.Code}
            DWIDTH {glyph.Advance} 0
            BBX {glyph.Width} {glyph.Rows.Length} {glyph.Left} {glyph.Bottom}
            BITMAP
            {string.Join('\n', glyph.Rows.Select(row => Convert.ToHexString(glyph.Pack(row))))}
            ENDCHAR
            """
        );
}
