namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>One subtable of a pair lookup in 'GPOS', read for a set of glyphs.</summary>
internal sealed class PairSubtable(ByteView table, HashSet<int> glyphs, WorkBudget budget)
{
    private const int ClassFormat = 2;

    private const int CoverageOffset = 2;
    private const int FirstValueFormatOffset = 4;
    private const int SecondValueFormatOffset = 6;
    private const int PairSetsOffset = 10;
    private const int FirstClassesOffset = 8;
    private const int SecondClassesOffset = 10;
    private const int SecondClassCountOffset = 14;
    private const int ClassValuesOffset = 16;

    // Bits of a value format. The fields that it names are stored in this order.
    private const int Placements = 0x3;
    private const int HorizontalAdvance = 0x4;

    private const int StepsPerClass = 20;

    /// <summary>The chosen glyphs by their class as the second of a pair.</summary>
    private ILookup<int, int>? _secondsByClass;

    /// <summary>Such a subtable decides every pair whose first glyph it covers, also those that it does not adjust.</summary>
    public bool IsByClass => table.UInt16(0) == ClassFormat;

    private int BytesPerPair =>
        ValueBytes(table.UInt16(FirstValueFormatOffset)) + ValueBytes(table.UInt16(SecondValueFormatOffset));

    /// <summary>The adjustments after a glyph in font units, or null if the subtable does not cover it.</summary>
    public IEnumerable<(int Second, int Adjustment)>? After(int first)
    {
        if (GlyphGroups.CoverageIndex(table.Follow(CoverageOffset), first) is not int index)
        {
            return null;
        }

        return IsByClass ? ClassPairs(first) : GlyphPairs(table.Follow(PairSetsOffset + (sizeof(ushort) * index)));
    }

    /// <summary>Two bytes for each field that a value format names.</summary>
    private static int ValueBytes(int format)
    {
        int bytes = 0;
        for (int rest = format; rest != 0; rest >>= 1)
        {
            bytes += sizeof(short) * (rest & 1);
        }

        return bytes;
    }

    private IEnumerable<(int Second, int Adjustment)> GlyphPairs(ByteView pairs)
    {
        int recordBytes = sizeof(ushort) + BytesPerPair;
        int count = pairs.UInt16(0);
        for (int i = 0; i < count; i++)
        {
            int at = sizeof(ushort) + (i * recordBytes);
            yield return (pairs.UInt16(at), ReadAdvance(pairs, at + sizeof(ushort)));
        }
    }

    private IEnumerable<(int Second, int Adjustment)> ClassPairs(int first)
    {
        budget.Spend(StepsPerClass * (_secondsByClass?.Count ?? glyphs.Count));
        _secondsByClass ??= glyphs.ToLookup(glyph => ClassOf(SecondClassesOffset, glyph));
        int rowStart = ClassOf(FirstClassesOffset, first) * table.UInt16(SecondClassCountOffset);
        int pairBytes = BytesPerPair;
        foreach (IGrouping<int, int> seconds in _secondsByClass)
        {
            int adjustment = ReadAdvance(table, ClassValuesOffset + ((rowStart + seconds.Key) * pairBytes));
            if (adjustment == 0)
            {
                continue;
            }

            foreach (int second in seconds)
            {
                yield return (second, adjustment);
            }
        }
    }

    private int ClassOf(int classesOffset, int glyph) =>
        table.UInt16(classesOffset) == 0 ? 0 : GlyphGroups.ClassOf(table.Follow(classesOffset), glyph);

    private int ReadAdvance(ByteView values, int at)
    {
        int format = table.UInt16(FirstValueFormatOffset);
        return (format & HorizontalAdvance) == 0 ? 0 : values.Int16(at + ValueBytes(format & Placements));
    }
}
