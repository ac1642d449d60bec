using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Strikes;

/// <summary>The bitmaps that an OpenType font holds for one size: a record of its 'EBLC' table, or of Apple's 'bloc'.</summary>
internal sealed class Strike
{
    private const int CountOffset = 4;
    private const int RecordsOffset = 8;
    private const int RecordBytes = 48;

    // Offsets in a record.
    private const int IndexCountOffset = 8;
    private const int AscenderOffset = 16;
    private const int DescenderOffset = 17;
    private const int HighestInkOffset = 24;
    private const int LowestInkOffset = 25;
    private const int ColumnsPerEmOffset = 44;
    private const int RowsPerEmOffset = 45;
    private const int BitDepthOffset = 46;

    private readonly ByteView _locations;
    private readonly ByteView _record;

    private Strike(ByteView locations, ByteView record, string dataTag)
    {
        _locations = locations;
        _record = record;
        DataTag = dataTag;
    }

    /// <summary>The table that holds the dots.</summary>
    public string DataTag { get; }

    /// <summary>Pixels per em.</summary>
    public int Size => _record.UInt8(RowsPerEmOffset);

    public bool HasSquareDots => _record.UInt8(ColumnsPerEmOffset) == Size;

    public int BitsPerDot => _record.UInt8(BitDepthOffset);

    /// <summary>The list of index subtables, and what follows it.</summary>
    public ByteView Indexes => _locations.Slice(_record.Int32(0));

    public int IndexCount => _record.Int32(IndexCountOffset);

    /// <summary>A font's strikes, with those of one bit a dot first. Colour strikes are left out.</summary>
    public static List<Strike> ReadAll(FontTables tables)
    {
        (string locationTag, string dataTag) = tables.Has("EBLC") ? ("EBLC", "EBDT") : ("bloc", "bdat");
        if (!tables.Has(dataTag) || tables.Find(locationTag) is not { Length: > 0 } locations)
        {
            return [];
        }

        ByteView records = locations.Slice(RecordsOffset, (long)RecordBytes * locations.Int32(CountOffset));
        return
        [
            .. Enumerable
                .Range(0, records.Length / RecordBytes)
                .Select(i => new Strike(locations, records.Slice(RecordBytes * i, RecordBytes), dataTag))
                .Where(strike => strike.Size > 0 && strike.BitsPerDot is 1 or 2 or 4 or 8)
                .OrderBy(strike => strike.BitsPerDot),
        ];
    }

    /// <summary>Fonts give the descender either sign, and some leave the whole line at 0.</summary>
    public (int Ascent, int Descent) MeasureLine()
    {
        if (_record.Int8(AscenderOffset) > 0)
        {
            return (_record.Int8(AscenderOffset), Math.Abs(_record.Int8(DescenderOffset)));
        }

        if (_record.Int8(HighestInkOffset) > 0)
        {
            return (_record.Int8(HighestInkOffset), Math.Max(0, -_record.Int8(LowestInkOffset)));
        }

        return (Size, 0);
    }
}
