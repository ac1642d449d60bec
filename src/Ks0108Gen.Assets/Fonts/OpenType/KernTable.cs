namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Reads the lists of pairs in the older 'kern' table, in Microsoft's form and Apple's.</summary>
internal static class KernTable
{
    /// <summary>Gives, for a first glyph, the adjustment before each second glyph in font units.</summary>
    public static Func<int, Dictionary<int, int>> Read(ByteView kern, HashSet<int> glyphs, WorkBudget budget)
    {
        Dictionary<int, Dictionary<int, int>> rows = glyphs.ToDictionary(
            glyph => glyph,
            _ => new Dictionary<int, int>()
        );
        bool apple = kern.UInt16(0) == 1;
        int headerLength = apple ? 8 : 6;
        for (
            int left = kern.UInt16(apple ? 6 : 2), at = apple ? 8 : 4;
            left > 0 && at + headerLength < kern.Length;
            left--
        )
        {
            int length = apple ? kern.Int32(at) : kern.UInt16(at + 2);
            int coverage = kern.UInt16(at + 4);
            if (apple ? coverage == 0 : (coverage & ~8) == 1)
            {
                ByteView pairs = kern.Slice(at + headerLength + 8);
                int count = Math.Min(kern.UInt16(at + headerLength), pairs.Length / 6);
                budget.Spend(10 * count);
                for (int i = 0; i < 6 * count; i += 6)
                {
                    if (
                        rows.TryGetValue(pairs.UInt16(i), out Dictionary<int, int>? row)
                        && pairs.UInt16(i + 2) is int second
                        && glyphs.Contains(second)
                    )
                    {
                        bool overrides = (coverage & 8) != 0;
                        row[second] =
                            pairs.Int16(i + 4) + (!overrides && row.TryGetValue(second, out int earlier) ? earlier : 0);
                    }
                }

                // The stated length overflows in a long list.
                length = Math.Max(length, headerLength + 8 + (6 * count));
            }

            at += Math.Max(length, headerLength);
        }

        return first => rows[first];
    }
}
