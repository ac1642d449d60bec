namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads the 'cmap' table.</summary>
internal static class CharacterMap
{
    private const int UnicodePlatform = 0;
    private const int MacintoshPlatform = 1;
    private const int WindowsPlatform = 3;

    private const int MacRomanEncoding = 0;
    private const int WindowsSymbolEncoding = 0;
    private const int WindowsBasicPlaneEncoding = 1;
    private const int WindowsUnicodeEncoding = 10;

    private const int HeaderBytes = 4;
    private const int RecordBytes = 8;

    /// <summary>Symbol fonts keep at U+F0xx the glyph that is typed as U+00xx.</summary>
    private const int FirstSymbol = 0xF000;
    private const int LastSymbol = 0xF0FF;

    /// <summary>In order of preference.</summary>
    private enum Repertoire
    {
        Unicode,
        BasicPlane,
        Symbol,
        MacRoman,
        Unreadable,
    }

    private enum Format
    {
        Bytes = 0,
        Segments = 4,
        Trimmed = 6,
        Groups = 12,
    }

    /// <summary>The glyph of every code point that has one, or null if the font has no map that can be read.</summary>
    public static Dictionary<int, int>? Read(ByteView cmap, int glyphCount)
    {
        (Repertoire repertoire, ByteView subtable) = ChooseSubtable(cmap);
        if (repertoire == Repertoire.Unreadable)
        {
            return null;
        }

        Func<int, int?> toUnicode =
            repertoire == Repertoire.MacRoman ? LegacyCharset.MacRoman : LegacyCharset.Unchanged;
        var map = new Dictionary<int, int>();
        int code = 0;
        foreach (CodeRange range in Ranges(subtable))
        {
            // Never stepping back keeps overlapping ranges from multiplying the work.
            int last = Math.Min(range.Last, CharacterSet.LastCodePoint);
            for (code = Math.Max(code, range.First); code <= last; code++)
            {
                int glyph = range.GlyphOf(code);
                if (glyph <= 0 || glyph >= glyphCount || toUnicode(code) is not int codePoint)
                {
                    continue;
                }

                map[codePoint] = glyph;
                if (repertoire == Repertoire.Symbol && code is >= FirstSymbol and <= LastSymbol)
                {
                    map[code - FirstSymbol] = glyph;
                }
            }
        }

        return map;
    }

    private static (Repertoire Repertoire, ByteView Subtable) ChooseSubtable(ByteView cmap)
    {
        Repertoire best = Repertoire.Unreadable;
        ByteView chosen = cmap;
        int count = cmap.UInt16(2);
        for (int i = 0; i < count; i++)
        {
            ByteView record = cmap.Slice(HeaderBytes + (RecordBytes * i), RecordBytes);
            ByteView subtable = cmap.Slice(record.Int32(4));
            Repertoire repertoire = Classify(
                platform: record.UInt16(0),
                encoding: record.UInt16(2),
                (Format)subtable.UInt16(0)
            );
            if (repertoire < best)
            {
                best = repertoire;
                chosen = subtable;
            }
        }

        return (best, chosen);
    }

    private static Repertoire Classify(int platform, int encoding, Format format)
    {
        if (format is not (Format.Bytes or Format.Segments or Format.Trimmed or Format.Groups))
        {
            return Repertoire.Unreadable;
        }

        Repertoire unicode = format == Format.Groups ? Repertoire.Unicode : Repertoire.BasicPlane;
        return (platform, encoding) switch
        {
            (UnicodePlatform, _) => unicode,
            (WindowsPlatform, WindowsBasicPlaneEncoding or WindowsUnicodeEncoding) => unicode,
            (WindowsPlatform, WindowsSymbolEncoding) => Repertoire.Symbol,
            (MacintoshPlatform, MacRomanEncoding) => Repertoire.MacRoman,
            _ => Repertoire.Unreadable,
        };
    }

    private static IEnumerable<CodeRange> Ranges(ByteView table) =>
        (Format)table.UInt16(0) switch
        {
            Format.Bytes => [ByteRange(table)],
            Format.Segments => Segments(table),
            Format.Trimmed => [TrimmedRange(table)],
            _ => Groups(table),
        };

    private static CodeRange ByteRange(ByteView table)
    {
        const int GlyphsOffset = 6;
        return new CodeRange(0, byte.MaxValue, code => table.UInt8(GlyphsOffset + code));
    }

    private static CodeRange TrimmedRange(ByteView table)
    {
        const int GlyphsOffset = 10;
        int first = table.UInt16(6);
        int count = table.UInt16(8);
        return new CodeRange(first, first + count - 1, code => table.UInt16(GlyphsOffset + (2 * (code - first))));
    }

    private static IEnumerable<CodeRange> Groups(ByteView table)
    {
        const int GroupsOffset = 16;
        const int GroupBytes = 12;
        long count = table.Int32(12);
        ByteView groups = table.Slice(GroupsOffset, GroupBytes * count);
        for (int at = 0; at < groups.Length; at += GroupBytes)
        {
            int first = groups.Int32(at);
            int last = groups.Int32(at + 4);
            int firstGlyph = groups.Int32(at + 8);
            yield return new CodeRange(first, last, code => firstGlyph + code - first);
        }
    }

    /// <summary>Four arrays with a number for each segment: last codes, first codes, deltas, and offsets to glyphs.</summary>
    private static IEnumerable<CodeRange> Segments(ByteView table)
    {
        const int LastCodesOffset = 14;
        const int PaddingBytes = 2;

        // The closing segment, for U+FFFF, often points outside the table.
        const int LastUsableCode = 0xFFFE;

        int arrayBytes = table.UInt16(6);
        for (int i = 0; i < arrayBytes / 2; i++)
        {
            int lastAt = LastCodesOffset + (2 * i);
            int firstAt = lastAt + PaddingBytes + arrayBytes;
            int offsetAt = firstAt + (2 * arrayBytes);
            int first = table.UInt16(firstAt);
            int delta = table.UInt16(firstAt + arrayBytes);
            int offset = table.UInt16(offsetAt);
            yield return new CodeRange(first, Math.Min(table.UInt16(lastAt), LastUsableCode), GlyphOf);

            int GlyphOf(int code)
            {
                if (offset == 0)
                {
                    return (ushort)(code + delta);
                }

                int glyph = table.UInt16(offsetAt + offset + (2 * (code - first)));
                return glyph == 0 ? 0 : (ushort)(glyph + delta);
            }
        }
    }

    private sealed record CodeRange(int First, int Last, Func<int, int> GlyphOf);
}
