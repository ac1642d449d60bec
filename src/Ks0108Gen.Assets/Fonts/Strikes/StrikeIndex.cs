namespace Ks0108Gen.Assets.Fonts.Strikes;

/// <summary>Where a glyph's image lies in the 'EBDT' table.</summary>
/// <param name="Format">The format of the image.</param>
/// <param name="Offset">From the start of the table.</param>
/// <param name="Length">In bytes.</param>
/// <param name="SharedMetrics">The metrics of all the glyphs of its index, if they have the same.</param>
internal sealed record ImageLocation(int Format, int Offset, int Length, ByteView? SharedMetrics);

/// <summary>Reads a strike's index subtables, in all five formats.</summary>
internal static class StrikeIndex
{
    /// <summary>The first glyph, the last glyph, and the offset of their subtable.</summary>
    private const int RangeBytes = 8;

    /// <summary>The index format, the image format, and the offset of the images.</summary>
    private const int HeaderBytes = 8;
    private const int MetricsBytes = 8;
    private const int StepsPerGlyph = 200;

    private enum Format
    {
        LongOffsets = 1,
        EqualImages = 2,
        ShortOffsets = 3,
        ListedOffsets = 4,
        ListedEqualImages = 5,
    }

    /// <summary>By glyph id. A glyph whose image has no bytes is not in the strike.</summary>
    public static Dictionary<int, ImageLocation> Read(Strike strike, WorkBudget budget)
    {
        var locations = new Dictionary<int, ImageLocation>();
        ByteView indexes = strike.Indexes;
        ByteView ranges = indexes.Slice(0, (long)RangeBytes * strike.IndexCount);
        for (int at = 0; at < ranges.Length; at += RangeBytes)
        {
            budget.Spend(StepsPerGlyph);
            ByteView subtable = indexes.Slice(ranges.Int32(at + 4));
            foreach (Entry entry in Entries(subtable, first: ranges.UInt16(at), last: ranges.UInt16(at + 2)))
            {
                budget.Spend(StepsPerGlyph);
                if (entry.End > entry.Start && !locations.ContainsKey(entry.GlyphId))
                {
                    locations[entry.GlyphId] = Locate(subtable, entry);
                }
            }
        }

        return locations;
    }

    private static ImageLocation Locate(ByteView subtable, Entry entry)
    {
        bool sharesMetrics = (Format)subtable.UInt16(0) is Format.EqualImages or Format.ListedEqualImages;
        return new ImageLocation(
            Format: subtable.UInt16(2),
            Offset: subtable.Int32(4) + entry.Start,
            Length: entry.End - entry.Start,
            SharedMetrics: sharesMetrics ? subtable.Slice(HeaderBytes + sizeof(int), MetricsBytes) : null
        );
    }

    private static IEnumerable<Entry> Entries(ByteView subtable, int first, int last)
    {
        ByteView body = subtable.Slice(HeaderBytes);
        IEnumerable<int> range = Enumerable.Range(first, Math.Max(0, last - first + 1));
        return (Format)subtable.UInt16(0) switch
        {
            Format.LongOffsets => Offsets(body, range, sizeof(int)),
            Format.ShortOffsets => Offsets(body, range, sizeof(ushort)),
            Format.EqualImages => EqualImages(body, range),
            Format.ListedEqualImages => EqualImages(body, ListedGlyphs(body.Slice(sizeof(int) + MetricsBytes))),
            Format.ListedOffsets => ListedOffsets(body),
            _ => throw subtable.Damage("has an index of an unknown format"),
        };
    }

    private static IEnumerable<Entry> Offsets(ByteView offsets, IEnumerable<int> glyphIds, int size) =>
        glyphIds.Select(
            (glyphId, i) => new Entry(glyphId, offsets.Number(size * i, size), offsets.Number(size * (i + 1), size))
        );

    private static IEnumerable<Entry> EqualImages(ByteView body, IEnumerable<int> glyphIds)
    {
        int imageBytes = body.Int32(0);
        return glyphIds.Select((glyphId, i) => new Entry(glyphId, imageBytes * i, imageBytes * (i + 1)));
    }

    private static IEnumerable<int> ListedGlyphs(ByteView list)
    {
        int count = list.Int32(0);
        for (int i = 0; i < count; i++)
        {
            yield return list.UInt16(sizeof(int) + (sizeof(ushort) * i));
        }
    }

    /// <summary>Pairs of a glyph and an offset, with one more that ends the last image.</summary>
    private static IEnumerable<Entry> ListedOffsets(ByteView body)
    {
        const int PairBytes = 4;
        int count = body.Int32(0);
        for (int i = 0; i < count; i++)
        {
            int at = sizeof(int) + (PairBytes * i);
            yield return new Entry(body.UInt16(at), body.UInt16(at + 2), body.UInt16(at + PairBytes + 2));
        }
    }

    private readonly record struct Entry(int GlyphId, int Start, int End);
}
