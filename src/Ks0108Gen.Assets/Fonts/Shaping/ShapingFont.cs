using System.Globalization;
using System.Text;
using SixLabors.Fonts;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// The part of a font that shaping needs: its characters, advances and layout tables. SixLabors.Fonts is never given the whole
/// file, because it follows composite glyphs and subroutines without bound, and allocates whatever a count there says.
/// </summary>
internal static class ShapingFont
{
    /// <summary>The y at which SixLabors.Fonts puts the baseline. It centres the em on the line.</summary>
    public const int Baseline = UnitsPerEm / 2;

    /// <summary>No length is scaled, so the font's own number does not matter.</summary>
    private const int UnitsPerEm = 1024;

    private const int PointsPerInch = 72;
    private const int HeaderLength = 12;
    private const int TableEntryLength = 16;

    /// <summary>Of tables in the font's header, and of glyphs in 'maxp'.</summary>
    private const int CountField = 4;

    /// <summary>In 'head'.</summary>
    private const int MagicField = 12;
    private const int EmField = 18;

    /// <summary>In 'hhea'.</summary>
    private const int AscenderField = 4;
    private const int DescenderField = 6;
    private const int AdvanceCountField = 34;

    /// <summary>Enough to order a text.</summary>
    public static TextOptions WithoutGlyphs() => Load(new MemoryStream(Write([], advances: [1], [])));

    /// <summary>Options with which one font unit is laid out as one pixel.</summary>
    public static TextOptions Load(Stream font)
    {
        FontFamily family = new FontCollection().Add(font, CultureInfo.InvariantCulture);
        return new TextOptions(family.CreateFont(UnitsPerEm * PointsPerInch))
        {
            Dpi = 1,
            HintingMode = HintingMode.None,
        };
    }

    /// <param name="glyphIds">Of the characters that are needed.</param>
    /// <param name="advances">Of every glyph.</param>
    /// <param name="layoutTables">Checked copies of 'GDEF', 'GSUB' and 'GPOS', by their tags.</param>
    public static byte[] Write(Dictionary<int, int> glyphIds, int[] advances, Dictionary<string, byte[]> layoutTables)
    {
        Dictionary<string, byte[]> tables = new(layoutTables)
        {
            ["cmap"] = CharacterMap(glyphIds),
            ["hmtx"] = Words(advances.SelectMany(advance => new[] { advance, 0 })),

            // The library requires the rest. Every glyph is empty.
            ["head"] = Table(
                length: 54,
                Version(1),
                (MagicField, 0x5F0F),
                (MagicField + 2, 0x3CF5),
                (EmField, UnitsPerEm)
            ),
            ["hhea"] = Table(
                length: 36,
                Version(1),
                (AscenderField, Baseline),
                (DescenderField, -Baseline),
                (AdvanceCountField, advances.Length)
            ),
            ["maxp"] = Table(length: 32, Version(1), (CountField, advances.Length)),
            ["post"] = Table(length: 32, Version(3)),
            ["OS/2"] = Table(length: 78),
            ["name"] = Table(length: 6),
            ["loca"] = Table(length: sizeof(ushort) * (advances.Length + 1)),
            ["glyf"] = [],
        };

        List<byte> directory = [.. Table(HeaderLength, Version(1), (CountField, tables.Count))];
        int offset = HeaderLength + (TableEntryLength * tables.Count);
        foreach (KeyValuePair<string, byte[]> table in tables)
        {
            const int checksum = 0;
            directory.AddRange(Encoding.ASCII.GetBytes(table.Key));
            directory.AddRange(DoubleWords([checksum, offset, table.Value.Length]));
            offset += table.Value.Length;
        }

        return [.. directory, .. tables.Values.SelectMany(table => table)];
    }

    /// <summary>A 'GDEF' table with only its two class definitions. The library misreads other parts, and uses none.</summary>
    public static byte[] GlyphClasses(ByteView definitions)
    {
        const int MinorVersionField = 2;
        const int AttachmentsField = 6;
        const int CaretsField = 8;
        byte[] copy = definitions.Span.ToArray();
        foreach (int field in new[] { MinorVersionField, AttachmentsField, CaretsField })
        {
            copy.AsSpan(field, sizeof(ushort)).Clear();
        }

        return copy;
    }

    /// <summary>One subtable of format 12 for Windows and all of Unicode, with a group for each character.</summary>
    private static byte[] CharacterMap(Dictionary<int, int> glyphIds)
    {
        const int Windows = 3;
        const int AllOfUnicode = 10;
        const int SubtableOffset = 12;
        byte[] header = [.. Words([0, 1, Windows, AllOfUnicode]), .. DoubleWords([SubtableOffset])];
        byte[] subtableHeader = [.. Table(length: 12, Version(12)), .. DoubleWords([glyphIds.Count])];
        byte[] groups = DoubleWords(glyphIds.SelectMany(entry => new[] { entry.Key, entry.Key, entry.Value }));
        return [.. header, .. subtableHeader, .. groups];
    }

    /// <summary>A table begins with its version or its format.</summary>
    private static (int At, int Value) Version(int number) => (0, number);

    /// <summary>A table of zeros, but for some 16-bit fields.</summary>
    private static byte[] Table(int length, params (int At, int Value)[] fields)
    {
        byte[] table = new byte[length];
        foreach ((int at, int value) in fields)
        {
            Words([value]).CopyTo(table, at);
        }

        return table;
    }

    private static byte[] Words(IEnumerable<int> values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    private static byte[] DoubleWords(IEnumerable<int> values) =>
        Words(values.SelectMany(value => new[] { value >> 16, value }));
}
