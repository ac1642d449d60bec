using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>Reads the Portable Compiled Format of X11, in every byte order, bit order and padding.</summary>
internal static class PcfReader
{
    // Most tables are a format, a count, and a list of that many items.
    private const int CountOffset = 4;
    private const int ListOffset = 8;

    private const int MaxProperties = 1000;
    private const int MaxStringBytes = 256;

    private enum TableType
    {
        Properties = 1,
        Accelerators = 2,
        Metrics = 4,
        Bitmaps = 8,
        Encodings = 32,
        GlyphNames = 128,
        BdfAccelerators = 256,
    }

    public static BitmapFont Read(AssetFile file)
    {
        const int AscentOffset = 12;
        const int DescentOffset = 16;
        var bytes = new ByteView("its list of tables", file.Bytes);
        Dictionary<string, string> properties = ReadProperties(Find(bytes, TableType.Properties));
        PcfTable? accelerators = Find(bytes, TableType.BdfAccelerators) ?? Find(bytes, TableType.Accelerators);
        if (accelerators is not null)
        {
            properties["FONT_ASCENT"] = accelerators.Int32(AscentOffset).ToString(CultureInfo.InvariantCulture);
            properties["FONT_DESCENT"] = accelerators.Int32(DescentOffset).ToString(CultureInfo.InvariantCulture);
        }

        PcfTable metrics = Require(bytes, TableType.Metrics);
        PcfTable bitmaps = Require(bytes, TableType.Bitmaps);
        Dictionary<int, int> glyphIds = ReadCodes(Require(bytes, TableType.Encodings));
        return new BitmapFont(properties, glyphIds, glyphId => ReadGlyph(metrics, bitmaps, glyphId), ReadNames(bytes));
    }

    private static PcfTable Require(ByteView file, TableType type) =>
        Find(file, type) ?? throw new InvalidDataException($"it has no {type} table");

    /// <summary>An entry is a type, a format, a size and an offset. The size is not used: bdftopcf overstates the last.</summary>
    private static PcfTable? Find(ByteView file, TableType type)
    {
        const int EntryBytes = 16;
        int count = LittleEndian(CountOffset);
        for (int i = 0; i < count; i++)
        {
            int entry = ListOffset + (EntryBytes * i);
            if (LittleEndian(entry) == (int)type)
            {
                int offset = LittleEndian(entry + 12);
                return new PcfTable(file.Named($"its {type} table").Slice(offset));
            }
        }

        return null;

        int LittleEndian(int at) => file.Number(at, sizeof(int), bigEndian: false);
    }

    /// <summary>An entry is the offset of a name, a byte that marks a string, and a number or the offset of the string.</summary>
    private static Dictionary<string, string> ReadProperties(PcfTable? table)
    {
        const int EntryBytes = 9;
        var properties = new Dictionary<string, string>();
        if (table is null)
        {
            return properties;
        }

        int count = table.Int32(CountOffset);
        int padding = -count & (sizeof(int) - 1);
        ByteView strings = AfterList(table, EntryBytes).Slice(padding + sizeof(int));
        for (int i = 0; i < Math.Min(count, MaxProperties); i++)
        {
            int at = ListOffset + (EntryBytes * i);
            string name = ReadString(strings, table.Int32(at));
            bool isString = table.Bytes.UInt8(at + 4) != 0;
            int value = table.Int32(at + 5);
            properties[name] = isString ? ReadString(strings, value) : value.ToString(CultureInfo.InvariantCulture);
        }

        return properties;
    }

    /// <summary>A code is a row and a cell, of one byte each.</summary>
    private static Dictionary<int, int> ReadCodes(PcfTable table)
    {
        const int GlyphIdsOffset = 14;
        const int NoGlyph = 0xFFFF;
        int firstCell = table.UInt16(4);
        int lastCell = table.UInt16(6);
        int firstRow = table.UInt16(8);
        int lastRow = table.UInt16(10);
        if (lastCell > byte.MaxValue || lastRow > byte.MaxValue)
        {
            throw table.Bytes.Damage("has codes of more than two bytes");
        }

        var glyphIds = new Dictionary<int, int>();
        int at = GlyphIdsOffset;
        for (int row = firstRow; row <= lastRow; row++)
        {
            for (int cell = firstCell; cell <= lastCell; cell++)
            {
                int glyphId = table.UInt16(at);
                at += sizeof(ushort);
                if (glyphId != NoGlyph)
                {
                    glyphIds[(row << 8) | cell] = glyphId;
                }
            }
        }

        return glyphIds;
    }

    private static IEnumerable<GlyphName> ReadNames(ByteView file)
    {
        if (Find(file, TableType.GlyphNames) is not { } table)
        {
            yield break;
        }

        ByteView strings = AfterList(table, sizeof(int)).Slice(sizeof(int));
        int count = Math.Min(table.Int32(CountOffset), ushort.MaxValue);
        for (int glyphId = 0; glyphId < count; glyphId++)
        {
            int offset = table.Int32(ListOffset + (sizeof(int) * glyphId));
            yield return new GlyphName(ReadString(strings, offset), glyphId);
        }
    }

    private static BitmapGlyph ReadGlyph(PcfTable metrics, PcfTable bitmaps, int glyphId)
    {
        // The size of all the dots, for each of the four paddings.
        const int SizesBytes = 16;

        int left = ReadMetric(metrics, glyphId, field: 0);
        int right = ReadMetric(metrics, glyphId, field: 1);
        int advance = ReadMetric(metrics, glyphId, field: 2);
        int ascent = ReadMetric(metrics, glyphId, field: 3);
        int descent = ReadMetric(metrics, glyphId, field: 4);
        int width = right - left;
        int height = ascent + descent;
        int metricCount = metrics.HasCompressedMetrics ? metrics.UInt16(CountOffset) : metrics.Int32(CountOffset);
        if (glyphId >= Math.Min(metricCount, bitmaps.Int32(CountOffset)) || width < 0 || height < 0)
        {
            throw metrics.Bytes.Damage($"has no valid box for glyph {glyphId}");
        }

        int paddingBits = 8 * bitmaps.RowPadding;
        int rowBytes = (width + paddingBits - 1) / paddingBits * bitmaps.RowPadding;
        ByteView dots = AfterList(bitmaps, sizeof(int)).Slice(SizesBytes);
        int start = bitmaps.Int32(ListOffset + (sizeof(int) * glyphId));
        if (start < 0 || start + ((long)rowBytes * height) > dots.Length)
        {
            throw dots.Damage("is cut short");
        }

        // Where the byte order differs from the bit order, the bytes of each scan unit are stored backwards.
        int swap = bitmaps.IsHighBitFirst == bitmaps.IsBigEndian ? 0 : bitmaps.ScanUnitBytes - 1;
        return new BitmapGlyph(advance, left, ascent, width, height, () => GlyphInk.Paint(width, height, IsDark));

        bool IsDark(int x, int y)
        {
            int at = start + (y * rowBytes) + (x / 8);
            int mask = bitmaps.IsHighBitFirst ? 0x80 >> (x % 8) : 1 << (x % 8);
            return (dots.UInt8(at ^ swap) & mask) != 0;
        }
    }

    private static int ReadMetric(PcfTable metrics, int glyphId, int field)
    {
        const int CompressedListOffset = 6;
        const int CompressedBytes = 5;
        const int CompressedZero = 0x80;
        const int FullBytes = 12;
        return metrics.HasCompressedMetrics
            ? metrics.Bytes.UInt8(CompressedListOffset + (CompressedBytes * glyphId) + field) - CompressedZero
            : (short)metrics.UInt16(ListOffset + (FullBytes * glyphId) + (sizeof(short) * field));
    }

    private static ByteView AfterList(PcfTable table, long itemBytes)
    {
        ByteView list = table.Bytes.Slice(ListOffset, itemBytes * table.Int32(CountOffset));
        return table.Bytes.Slice(ListOffset + list.Length);
    }

    private static string ReadString(ByteView strings, int at)
    {
        ByteView rest = strings.Slice(at);
        ByteView longest = rest.Slice(0, Math.Min(MaxStringBytes, rest.Length));
        int end = longest.Span.IndexOf((byte)0);
        return longest.Slice(0, end < 0 ? longest.Length : end).ToAscii();
    }
}
