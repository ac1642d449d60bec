namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>
/// Wraps a checked path in the smallest font that SixLabors.Fonts loads. It is never given a user's file:
/// it allocates whatever a count there says, and refuses valid fonts that lack a table which drawing does not need.
/// </summary>
internal static class OneGlyphFont
{
    /// <summary>A power of two, so that scaling to the same size and back changes no coordinate.</summary>
    public const int UnitsPerEm = 1024;

    /// <summary>With no character map, every character is drawn as the one glyph.</summary>
    public static byte[] Write(byte[] path)
    {
        byte[] charstring = [139, 139, 21, .. path, 14]; // 0 0 rmoveto ... endchar
        (string Tag, byte[] Bytes)[] tables =
        [
            ("OS/2", new byte[78]),
            ("cmap", new byte[4]),
            ("head", [0, 1, .. new byte[10], .. Int32(0x5F0F3CF5), .. Int32(UnitsPerEm), .. new byte[34]]),
            ("hhea", [0, 1, 0, 0, .. Int32(UnitsPerEm << 16), .. new byte[26], 0, 1]),
            ("hmtx", Int32(UnitsPerEm << 16)),
            ("maxp", [0, 0, 0x50, 0, 0, 1]),
            ("name", new byte[6]),
            ("post", [0, 3, .. new byte[30]]),
            (
                "CFF ",
                [
                    1,
                    0,
                    4,
                    4, // header
                    0,
                    1,
                    1,
                    1,
                    2,
                    (byte)'A', // names
                    0,
                    1,
                    1,
                    1,
                    5,
                    139 + 23,
                    15,
                    139 + 24,
                    17, // top dictionary: the charset is at 23, the charstrings at 24
                    0,
                    0,
                    0,
                    0, // no strings, no subroutines
                    0, // charset
                    0,
                    1,
                    4,
                    .. Int32(1),
                    .. Int32(1 + charstring.Length),
                    .. charstring,
                ]
            ),
        ];

        List<byte> font = [.. "OTTO"u8.ToArray(), 0, (byte)tables.Length, .. new byte[6]];
        int offset = font.Count + (16 * tables.Length);
        foreach ((string tag, byte[] bytes) in tables)
        {
            font.AddRange([
                .. tag.Select(letter => (byte)letter),
                .. Int32(0),
                .. Int32(offset),
                .. Int32(bytes.Length),
            ]);
            offset += bytes.Length;
        }

        return [.. font, .. tables.SelectMany(table => table.Bytes)];
    }

    private static byte[] Int32(int value) =>
        [(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value];
}
