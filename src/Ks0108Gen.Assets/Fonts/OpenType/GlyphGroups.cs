namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads the two ways in which a lookup groups glyphs: coverage tables and class definitions.</summary>
internal static class GlyphGroups
{
    /// <summary>The other format lists ranges.</summary>
    private const int ListFormat = 1;
    private const int HeaderBytes = 4;

    /// <summary>The first glyph, the last glyph, and a value.</summary>
    private const int RangeBytes = 6;
    private const int RangeValueOffset = 4;

    /// <summary>A glyph's place in a coverage table, or null if it is not covered.</summary>
    public static int? CoverageIndex(ByteView coverage, int glyph)
    {
        bool isList = coverage.UInt16(0) == ListFormat;
        if (Search(coverage, glyph, isList) is not int at)
        {
            return null;
        }

        return isList
            ? (at - HeaderBytes) / sizeof(ushort)
            : coverage.UInt16(at + RangeValueOffset) + glyph - coverage.UInt16(at);
    }

    /// <summary>The glyphs of a coverage table, in the order of their places.</summary>
    public static IEnumerable<int> Covered(ByteView coverage)
    {
        bool isList = coverage.UInt16(0) == ListFormat;
        int count = coverage.UInt16(2);
        for (int i = 0; i < count; i++)
        {
            int at = HeaderBytes + (i * (isList ? sizeof(ushort) : RangeBytes));
            int first = coverage.UInt16(at);
            int last = isList ? first : coverage.UInt16(at + 2);
            if (last < first)
            {
                throw coverage.Damage("has a range of glyphs that runs backwards");
            }

            for (int glyph = first; glyph <= last; glyph++)
            {
                yield return glyph;
            }
        }
    }

    /// <summary>0 for a glyph that the definition does not list.</summary>
    public static int ClassOf(ByteView classes, int glyph)
    {
        const int ListOffset = 6;
        if (classes.UInt16(0) != ListFormat)
        {
            return Search(classes, glyph, isList: false) is int at ? classes.UInt16(at + RangeValueOffset) : 0;
        }

        int index = glyph - classes.UInt16(2);
        bool isListed = index >= 0 && index < classes.UInt16(4);
        return isListed ? classes.UInt16(ListOffset + (sizeof(ushort) * index)) : 0;
    }

    /// <summary>The offset of a glyph's record among sorted glyphs or ranges.</summary>
    private static int? Search(ByteView table, int glyph, bool isList)
    {
        int recordBytes = isList ? sizeof(ushort) : RangeBytes;
        int low = 0;
        int high = table.UInt16(2) - 1;
        while (low <= high)
        {
            int middle = (low + high) / 2;
            int at = HeaderBytes + (middle * recordBytes);
            int first = table.UInt16(at);
            int last = isList ? first : table.UInt16(at + 2);
            if (glyph < first)
            {
                high = middle - 1;
            }
            else if (glyph > last)
            {
                low = middle + 1;
            }
            else
            {
                return at;
            }
        }

        return null;
    }
}
