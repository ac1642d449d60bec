using System.Globalization;
using System.Text;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>Reads the Portable Compiled Format of X11, in every byte order, bit order and padding.</summary>
internal static class PcfReader
{
    private enum TableType
    {
        Properties = 1,
        Accelerators = 2,
        Metrics = 4,
        Bitmaps = 8,
        Encodings = 32,
        BdfAccelerators = 256,
    }

    public static BitmapFont Read(AssetFile file)
    {
        var bytes = new ByteView("its list of tables", file.Bytes);
        var font = new BitmapFont(
            Find(bytes, TableType.Properties) is { } properties ? ReadProperties(properties) : [],
            []
        );
        if ((Find(bytes, TableType.BdfAccelerators) ?? Find(bytes, TableType.Accelerators)) is { } accelerators)
        {
            font.Properties["FONT_ASCENT"] = accelerators.Int32(12).ToString(CultureInfo.InvariantCulture);
            font.Properties["FONT_DESCENT"] = accelerators.Int32(16).ToString(CultureInfo.InvariantCulture);
        }

        (Table metrics, Table bitmaps, Table codes) = (
            Require(TableType.Metrics),
            Require(TableType.Bitmaps),
            Require(TableType.Encodings)
        );
        (int firstCell, int lastCell, int firstRow, int lastRow) = (
            codes.UInt16(4),
            codes.UInt16(6),
            codes.UInt16(8),
            codes.UInt16(10)
        );
        if (lastCell > 0xFF || lastRow > 0xFF)
        {
            throw codes.Bytes.Damage("has codes of more than two bytes");
        }

        for (int row = firstRow, at = 14; row <= lastRow; row++)
        {
            for (int cell = firstCell; cell <= lastCell; cell++, at += 2)
            {
                if (codes.UInt16(at) is not 0xFFFF and int index)
                {
                    font.Glyphs[(row << 8) | cell] = ReadGlyph(metrics, bitmaps, index);
                }
            }
        }

        return font;

        Table Require(TableType type) => Find(bytes, type) ?? throw new InvalidDataException($"it has no {type} table");
    }

    private static Table? Find(ByteView file, TableType type)
    {
        for (int i = 0, count = Little(4); i < count; i++)
        {
            // The stated size is not used: bdftopcf overstates that of the last table.
            if (Little(8 + (16 * i)) == (int)type)
            {
                return new Table(file.Named($"its {type} table").Slice(Little(20 + (16 * i))));
            }
        }

        return null;

        int Little(int at) => file.Number(at, 4, bigEndian: false);
    }

    private static Dictionary<string, string> ReadProperties(Table table)
    {
        int count = table.Int32(4);
        ByteView strings = table.Bytes.Slice(8 + table.Bytes.Slice(8, 9L * count).Length + (-count & 3) + 4);
        var properties = new Dictionary<string, string>();
        for (int i = 0; i < Math.Min(count, 1000); i++)
        {
            int at = 8 + (9 * i);
            int value = table.Int32(at + 5);
            properties[Text(table.Int32(at))] =
                table.Bytes.UInt8(at + 4) != 0 ? Text(value) : value.ToString(CultureInfo.InvariantCulture);
        }

        return properties;

        string Text(int at) =>
            Encoding
                .ASCII.GetString(strings.Slice(at, Math.Min(256, strings.Length - (long)at)).Span.ToArray())
                .Split('\0')[0];
    }

    private static BitmapGlyph ReadGlyph(Table metrics, Table bitmaps, int index)
    {
        bool compressed = (metrics.Format & 0x100) != 0;
        int count = bitmaps.Int32(4);
        (int left, int right, int advance, int ascent, int descent) = (
            Metric(0),
            Metric(1),
            Metric(2),
            Metric(3),
            Metric(4)
        );
        (int width, int height) = (right - left, ascent + descent);
        if (index >= count || index >= (compressed ? metrics.UInt16(4) : metrics.Int32(4)) || width < 0 || height < 0)
        {
            throw metrics.Bytes.Damage($"has no valid box for glyph {index}");
        }

        int padding = 1 << (bitmaps.Format & 3);
        int stride = (width + (8 * padding) - 1) / (8 * padding) * padding;
        ByteView data = bitmaps.Bytes.Slice(8 + bitmaps.Bytes.Slice(8, 4L * count).Length + 16);
        int start = bitmaps.Int32(8 + (4 * index));
        _ = data.Slice(start, (long)stride * height);

        // Where the byte order differs from the bit order, the bytes of each scan unit are stored backwards.
        bool highBitFirst = (bitmaps.Format & 8) != 0;
        int swap = highBitFirst == bitmaps.BigEndian ? 0 : (1 << ((bitmaps.Format >> 4) & 3)) - 1;
        return new BitmapGlyph(advance, left, ascent, width, height, () =>
            GlyphInk.Paint(width, height, (x, y) =>
                (data.UInt8((start + (y * stride) + (x / 8)) ^ swap) & (highBitFirst ? 0x80 >> (x % 8) : 1 << (x % 8)))
                != 0
            )
        );

        int Metric(int field) =>
            compressed
                ? metrics.Bytes.UInt8(6 + (5 * index) + field) - 0x80
                : (short)metrics.UInt16(8 + (12 * index) + (2 * field));
    }

    /// <summary>A table begins with its format, which gives the byte order of the rest.</summary>
    private sealed record Table(ByteView Bytes)
    {
        public int Format { get; } = Bytes.Number(0, 4, bigEndian: false);

        public bool BigEndian => (Format & 4) != 0;

        public int UInt16(int at) => Bytes.Number(at, 2, BigEndian);

        public int Int32(int at) => Bytes.Number(at, 4, BigEndian);
    }
}
