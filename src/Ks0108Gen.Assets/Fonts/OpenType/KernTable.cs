namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads the lists of pairs in the older 'kern' table, in Microsoft's form and Apple's.</summary>
internal static class KernTable
{
    private const int AppleVersion = 1;
    private const int CoverageOffset = 4;

    // Microsoft's coverage bits. Any other bit, and any of Apple's, marks a subtable that is no plain list of pairs.
    private const int Horizontal = 1;
    private const int Overrides = 8;

    /// <summary>The count of pairs, and three numbers for a binary search.</summary>
    private const int ListHeaderBytes = 8;
    private const int PairBytes = 6;
    private const int StepsPerPair = 10;

    /// <summary>Gives, for a first glyph, the adjustment before each second glyph in font units.</summary>
    public static Func<int, Dictionary<int, int>> Read(ByteView kern, HashSet<int> glyphs, WorkBudget budget)
    {
        Dictionary<int, Dictionary<int, int>> rows = glyphs.ToDictionary(
            glyph => glyph,
            _ => new Dictionary<int, int>()
        );
        bool isApple = kern.UInt16(0) == AppleVersion;
        int subtableCount = kern.UInt16(isApple ? 6 : 2);
        int headerBytes = isApple ? 8 : 6;
        int at = isApple ? 8 : 4;
        for (int i = 0; i < subtableCount && at + headerBytes < kern.Length; i++)
        {
            int length = isApple ? kern.Int32(at) : kern.UInt16(at + 2);
            int coverage = kern.UInt16(at + CoverageOffset);
            bool isPairList = isApple ? coverage == 0 : (coverage & ~Overrides) == Horizontal;
            if (isPairList)
            {
                ByteView rest = kern.Slice(at + headerBytes + ListHeaderBytes);
                int count = Math.Min(kern.UInt16(at + headerBytes), rest.Length / PairBytes);
                budget.Spend(StepsPerPair * count);
                AddPairs(rows, rest.Slice(0, PairBytes * count), overrides: (coverage & Overrides) != 0);

                // The stated length overflows in a long list.
                length = Math.Max(length, headerBytes + ListHeaderBytes + (PairBytes * count));
            }

            at += Math.Max(length, headerBytes);
        }

        return first => rows[first];
    }

    private static void AddPairs(Dictionary<int, Dictionary<int, int>> rows, ByteView pairs, bool overrides)
    {
        for (int at = 0; at < pairs.Length; at += PairBytes)
        {
            int first = pairs.UInt16(at);
            int second = pairs.UInt16(at + 2);
            if (rows.TryGetValue(first, out Dictionary<int, int>? row) && rows.ContainsKey(second))
            {
                int adjustment = pairs.Int16(at + 4);
                row.TryGetValue(second, out int earlier);
                row[second] = overrides ? adjustment : earlier + adjustment;
            }
        }
    }
}
