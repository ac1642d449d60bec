using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>An index subtable for glyphs whose ids follow one another.</summary>
internal sealed record StrikeRun(int FirstGlyph, int IndexFormat, int ImageFormat, params byte[][] Images);

/// <summary>A strike with an ascent of 7 and a descent of 1.</summary>
internal sealed record TestStrike(int Size, params StrikeRun[] Runs)
{
    public int BitsPerDot { get; init; } = 1;

    /// <summary>The twelve bytes of its line metrics.</summary>
    public int[] Line { get; init; } = [7, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/// <summary>Writes 'EBLC' and 'EBDT' tables. Every image is 5×3 dots, one column from the pen, with its top at 4 and an advance of 7.</summary>
internal static class StrikeFixture
{
    public const string First = "#...# .#.#. ##.##";
    public const string Second = "##### #...# ..#..";

    private static readonly byte[] SmallMetrics = [3, 5, 1, 4, 7];
    private static readonly byte[] BigMetrics = [.. SmallMetrics, 0, 0, 0];

    /// <summary>Letters from 'A' as glyphs 1 to 9, and a space of half an em as glyph 10.</summary>
    public static OpenTypeFixture Font(bool outlines, params TestStrike[] strikes)
    {
        var font = new OpenTypeFixture();
        for (char letter = 'A'; letter <= 'I'; letter++)
        {
            font.Add(letter, 768, outlines ? Simple(Oval(50, 0, 700, 700)) : []);
        }

        var data = new List<byte>(Longs(0x20000));
        byte[][] indexes = [.. strikes.Select(strike => Indexes(strike, data))];
        int[] offsets = Offsets(8 + (48 * strikes.Length), indexes);
        byte[] locations =
        [
            .. Longs(0x20000, strikes.Length),
            .. strikes.SelectMany((strike, i) => Record(strike, offsets[i], indexes[i].Length)),
            .. indexes.SelectMany(index => index),
        ];
        return font.Add(' ', 512, []).With("EBLC", locations).With("EBDT", [.. data]);
    }

    /// <summary>A strike of 16 px with every format of index and of image.</summary>
    public static OpenTypeFixture EveryFormat(bool outlines) =>
        Font(
            outlines,
            new TestStrike(
                16,
                new StrikeRun(1, 1, 1, Image(1, First)),
                new StrikeRun(2, 2, 5, Image(5, Second)),
                new StrikeRun(3, 3, 2, Image(2, First)),
                new StrikeRun(4, 4, 6, Image(6, Second)),
                new StrikeRun(5, 5, 5, Image(5, First)),
                new StrikeRun(6, 1, 7, Image(7, Second)),
                new StrikeRun(7, 1, 8, Parts(8, (1, 0, 0), (2, 0, 0))),
                new StrikeRun(8, 3, 9, Parts(9, (7, 0, 0)))
            )
        );

    public static byte[] Image(int format, string picture)
    {
        var rows = new DotGlyph(0, picture);
        var packed = new DotGlyph(0, string.Concat(rows.Rows));
        IEnumerable<byte> dots = format is 1 or 6
            ? rows.Rows.SelectMany(row => rows.Pack(row))
            : packed.Pack(packed.Picture);
        byte[] metrics = format switch
        {
            1 or 2 => SmallMetrics,
            5 => [],
            _ => BigMetrics,
        };
        return [.. metrics, .. dots];
    }

    public static byte[] Parts(int format, params (int Glyph, int X, int Y)[] parts) =>
        [
            .. format == 8 ? [.. SmallMetrics, 0] : BigMetrics,
            .. Words(parts.Length),
            .. parts.SelectMany(part => Words(part.Glyph, (part.X << 8) | (part.Y & 0xFF))),
        ];

    private static byte[] Record(TestStrike strike, int offset, int length) =>
        [
            .. Longs(offset, length, strike.Runs.Length, 0),
            .. strike.Line.Select(value => (byte)value),
            .. new byte[12],
            .. Words(1, 10),
            (byte)strike.Size,
            (byte)strike.Size,
            (byte)strike.BitsPerDot,
            1,
        ];

    private static byte[] Indexes(TestStrike strike, List<byte> data)
    {
        byte[][] subtables = [.. strike.Runs.Select(run => Subtable(run, data))];
        int[] offsets = Offsets(8 * subtables.Length, subtables);
        return
        [
            .. strike.Runs.SelectMany(
                (run, i) => Words(run.FirstGlyph, run.FirstGlyph + run.Images.Length - 1, 0, offsets[i])
            ),
            .. subtables.SelectMany(subtable => subtable),
        ];
    }

    private static byte[] Subtable(StrikeRun run, List<byte> data)
    {
        byte[] header = Words(run.IndexFormat, run.ImageFormat, 0, data.Count);
        data.AddRange(run.Images.SelectMany(image => image));
        int count = run.Images.Length;
        int[] offsets = Offsets(0, run.Images);
        byte[] body = run.IndexFormat switch
        {
            1 => Longs(offsets),
            2 => [.. Longs(offsets[1]), .. BigMetrics],
            3 => Words(offsets),
            4 => [.. Longs(count), .. offsets.SelectMany((offset, i) => Words(run.FirstGlyph + i, offset))],
            _ =>
            [
                .. Longs(offsets[1]),
                .. BigMetrics,
                .. Longs(count),
                .. Words(Enumerable.Range(run.FirstGlyph, count)),
            ],
        };
        return [.. header, .. body];
    }
}
