using System.Runtime.CompilerServices;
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
    private const int Columns = 64;

    /// <summary>The columns in which the first 64 bytes of two rows are equal.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ulong Equal(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b) => EqualInline(a, b);

#if NET
    /// <summary>As <see cref="Equal"/>, for a loop where the call would cost as much as the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualInline(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        // With the lengths known, the four comparisons need no further checks.
        a = a[..Columns];
        b = b[..Columns];
        return EqualFrom(0, a, b) | EqualFrom(16, a, b) | EqualFrom(32, a, b) | EqualFrom(48, a, b);
    }

    public static int Count(ulong mask) => BitOperations.PopCount(mask);

    /// <summary>The lowest column of the set, or 64 if it is empty.</summary>
    public static int First(ulong mask) => BitOperations.TrailingZeroCount(mask);

    /// <summary>The highest column of the set, or -1 if it is empty.</summary>
    public static int Last(ulong mask) => Columns - 1 - BitOperations.LeadingZeroCount(mask);

    /// <summary>Compares 16 columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EqualFrom(int first, ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        Vector128<byte> left = Vector128.Create(a.Slice(first, Vector128<byte>.Count));
        Vector128<byte> right = Vector128.Create(b.Slice(first, Vector128<byte>.Count));
        return (ulong)Vector128.Equals(left, right).ExtractMostSignificantBits() << first;
    }
#else
    /// <summary>As <see cref="Equal"/>, for a loop where the call would cost as much as the work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong EqualInline(ReadOnlySpan<byte> a, ReadOnlySpan<byte> b)
    {
        const ulong Low7 = 0x7F7F7F7F7F7F7F7F;
        const ulong GatherInTopByte = 0x0102040810204080;
        a = a[..Columns];
        b = b[..Columns];
        ulong mask = 0;
        for (int i = 0; i < Columns; i += sizeof(ulong))
        {
            // The sum carries into bit 7 of every byte that is not zero; the product gathers those eight bits.
            ulong left = BinaryPrimitives.ReadUInt64LittleEndian(a.Slice(i, sizeof(ulong)));
            ulong right = BinaryPrimitives.ReadUInt64LittleEndian(b.Slice(i, sizeof(ulong)));
            ulong difference = left ^ right;
            ulong zeroBytes = ~(((difference & Low7) + Low7) | difference | Low7);
            mask |= (((zeroBytes >> 7) * GatherInTopByte) >> 56) << i;
        }

        return mask;
    }

    public static int Count(ulong mask)
    {
        // Count the bits of each pair, then of each four, then of each byte. The product adds the bytes up in the top one.
        mask -= (mask >> 1) & 0x5555555555555555;
        mask = (mask & 0x3333333333333333) + ((mask >> 2) & 0x3333333333333333);
        mask = (mask + (mask >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)((mask * 0x0101010101010101) >> 56);
    }

    /// <summary>The lowest column of the set, or 64 if it is empty.</summary>
    public static int First(ulong mask) => Count(~mask & (mask - 1));

    /// <summary>The highest column of the set, or -1 if it is empty.</summary>
    public static int Last(ulong mask)
    {
        for (int reach = 1; reach < Columns; reach *= 2)
        {
            mask |= mask >> reach;
        }

        return Count(mask) - 1;
    }
#endif

    public static bool Contains(ulong mask, int column) => ((mask >> column) & 1) != 0;

    public static ulong WithoutFirst(ulong mask) => mask & (mask - 1);

    /// <summary>The set renumbered round the wrap, so that <paramref name="origin"/> becomes column 0.</summary>
    public static ulong From(ulong mask, int origin) => (mask >> origin) | (mask << -origin);

    /// <summary>Those runs of <paramref name="runs"/>, taken round the wrap, that hold one of <paramref name="seeds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RunsHolding(ulong runs, ulong seeds)
    {
        for (int reach = 1; reach < Columns; reach *= 2)
        {
            // This leaves in 'runs' the columns whose run goes on for 'reach' more.
            runs &= From(runs, (reach + 1) / 2);
            seeds |= (From(seeds, reach) & runs) | From(seeds & runs, -reach);
        }

        return seeds;
    }
}
