using Ks0108Gen.Assets.Fonts.Bitmaps;
using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Strikes;

/// <summary>Reads the glyphs of one strike from the 'EBDT' table.</summary>
internal sealed class StrikeImages(FontTables tables, Strike strike, WorkBudget budget)
{
    // Both kinds of metrics begin with the height, width, left bearing, top bearing and advance.
    private const int SmallMetricsBytes = 5;
    private const int BigMetricsBytes = 8;

    private const int MaxNesting = 8;
    private const int StepsPerPart = 200;
    private const int StepsPerDot = 10;

    private readonly ByteView _data = tables[strike.DataTag];
    private readonly Dictionary<int, ImageLocation> _locations = StrikeIndex.Read(strike, budget);

    /// <summary>Padded rows each begin with a new byte. Packed rows follow one another bit by bit.</summary>
    private enum Format
    {
        SmallPadded = 1,
        SmallPacked = 2,
        SharedPacked = 5,
        BigPadded = 6,
        BigPacked = 7,
        SmallComposite = 8,
        BigComposite = 9,
    }

    public bool Has(int glyphId) => _locations.ContainsKey(glyphId);

    public BitmapGlyph Read(int glyphId)
    {
        budget.AllowGlyphs(1);
        return Read(glyphId, nesting: 0);
    }

    private BitmapGlyph Read(int glyphId, int nesting)
    {
        if (nesting > MaxNesting || !_locations.TryGetValue(glyphId, out ImageLocation? location))
        {
            throw _data.Damage("has a bitmap that is made of itself, or of a missing part");
        }

        var format = (Format)location.Format;
        ByteView image = _data.Slice(location.Offset, location.Length);
        ByteView body = image.Slice(BodyOffset(format));
        ByteView? ownOrShared = format == Format.SharedPacked ? location.SharedMetrics : image;
        ByteView metrics = ownOrShared ?? throw _data.Damage("has a bitmap with no size");
        int height = metrics.UInt8(0);
        int width = metrics.UInt8(1);
        return new BitmapGlyph(
            Advance: metrics.UInt8(4),
            Left: metrics.Int8(2),
            Top: metrics.Int8(3),
            width,
            height,
            ReadDots
        );

        DotPicture ReadDots()
        {
            budget.Spend(StepsPerPart + (StepsPerDot * width * height));
            return format is Format.SmallComposite or Format.BigComposite
                ? Compose(body, width, height, nesting)
                : Unpack(body, width, height, isPadded: format is Format.SmallPadded or Format.BigPadded);
        }
    }

    private int BodyOffset(Format format) =>
        format switch
        {
            Format.SharedPacked => 0,
            Format.SmallPadded or Format.SmallPacked => SmallMetricsBytes,
            Format.SmallComposite => SmallMetricsBytes + 1,
            Format.BigPadded or Format.BigPacked or Format.BigComposite => BigMetricsBytes,
            _ => throw _data.Damage("has a bitmap of an unknown format"),
        };

    /// <summary>A grey dot is dark when its highest bit is set.</summary>
    private DotPicture Unpack(ByteView bits, int width, int height, bool isPadded)
    {
        int bitsPerDot = strike.BitsPerDot;
        int rowBits = width * bitsPerDot;
        if (isPadded)
        {
            rowBits = (rowBits + 7) / 8 * 8;
        }

        return GlyphInk.Paint(width, height, IsDark);

        bool IsDark(int x, int y)
        {
            int bit = (y * rowBits) + (x * bitsPerDot);
            return (bits.UInt8(bit / 8) & (0x80 >> (bit % 8))) != 0;
        }
    }

    /// <summary>A part is another glyph, and the column and row of its top left corner.</summary>
    private DotPicture Compose(ByteView body, int width, int height, int nesting)
    {
        const int PartBytes = 4;
        var whole = new DotPicture(width, height);
        ByteView parts = body.Slice(sizeof(ushort), PartBytes * body.UInt16(0));
        for (int at = 0; at < parts.Length; at += PartBytes)
        {
            DotPicture part = Read(parts.UInt16(at), nesting + 1).ReadDots();
            int left = parts.Int8(at + 2);
            int top = parts.Int8(at + 3);
            for (int y = Math.Max(0, top); y < Math.Min(height, top + part.Height); y++)
            {
                for (int x = Math.Max(0, left); x < Math.Min(width, left + part.Width); x++)
                {
                    whole[x, y] |= part[x - left, y - top];
                }
            }
        }

        return whole;
    }
}
