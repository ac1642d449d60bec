#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#else
using System.Buffers.Binary;
#endif

namespace Ks0108Gen.Planning;

/// <summary>Sets of a page's 64 columns, one bit a column.</summary>
internal static class ColumnMask
{
    /// <summary>The columns in which the first 64 bytes of two rows are equal.</summary>
    public static ulong Equal(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        ulong mask = 0;
#if NET
        for (int i = 0; i < 64; i += 16)
        {
            mask |=
                (ulong)
                    Vector128
                        .Equals(Vector128.Create(a.Slice(i, 16)), Vector128.Create(b.Slice(i, 16)))
                        .ExtractMostSignificantBits() << i;
        }
#else
        const ulong Low7 = 0x7F7F7F7F7F7F7F7F;
        for (int i = 0; i < 64; i += 8)
        {
            // The sum carries into bit 7 of every byte that is not zero; the product gathers those eight bits.
            ulong difference =
                BinaryPrimitives.ReadUInt64LittleEndian(a.Slice(i))
                ^ BinaryPrimitives.ReadUInt64LittleEndian(b.Slice(i));
            ulong zeroBytes = ~(((difference & Low7) + Low7) | difference | Low7);
            mask |= (((zeroBytes >> 7) * 0x0102040810204080) >> 56) << i;
        }
#endif
        return mask;
    }

#if NET
    public static int Count(ulong mask) => BitOperations.PopCount(mask);

    /// <summary>The lowest column of the set, or 64 if it is empty.</summary>
    public static int First(ulong mask) => BitOperations.TrailingZeroCount(mask);
#else
    public static int Count(ulong mask)
    {
        mask -= (mask >> 1) & 0x5555555555555555;
        mask = (mask & 0x3333333333333333) + ((mask >> 2) & 0x3333333333333333);
        return (int)((((mask + (mask >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
    }

    /// <summary>The lowest column of the set, or 64 if it is empty.</summary>
    public static int First(ulong mask) => Count(~mask & (mask - 1));
#endif

    /// <summary>The set renumbered round the wrap, so that <paramref name="origin"/> becomes column 0.</summary>
    public static ulong From(ulong mask, int origin) => (mask >> origin) | (mask << -origin);

    /// <summary>Those runs of <paramref name="runs"/>, taken round the wrap, that hold one of <paramref name="seeds"/>.</summary>
    public static ulong RunsHolding(ulong runs, ulong seeds)
    {
        for (int reach = 1; reach < 64; reach *= 2)
        {
            // This leaves in 'runs' the columns whose run goes on for 'reach' more.
            runs &= From(runs, (reach + 1) / 2);
            seeds |= (From(seeds, reach) & runs) | From(seeds & runs, -reach);
        }

        return seeds;
    }
}
