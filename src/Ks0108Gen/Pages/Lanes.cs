using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Eight page bytes side by side in one word, the leftmost lowest. It needs no vector unit and no alignment.</summary>
internal static class Lanes
{
    public const int Count = 8;

    private const int WordBits = Count * PageByte.Rows;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Repeat(int pageByte) => (byte)pageByte * 0x0101010101010101UL;

    /// <summary>All bits of the first 1 to 8 lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong First(int count) => ulong.MaxValue >> (WordBits - (count * PageByte.Rows));

    /// <summary>Moves the lanes round, so that lane <paramref name="first"/> (modulo 8) becomes the leftmost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Rotate(ulong lanes, int first)
    {
        // C# takes a shift's count modulo 64.
        int bits = first * PageByte.Rows;
        return (lanes >> bits) | (lanes << (WordBits - bits));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read(ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt64LittleEndian(bytes.Slice(offset, Count));

    /// <summary>Clears the bits of <paramref name="erase"/>, then swaps those of <paramref name="flip"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Change(Span<byte> bytes, int offset, ulong erase, ulong flip)
    {
        bytes = bytes.Slice(offset, Count);
        ulong lanes = BinaryPrimitives.ReadUInt64LittleEndian(bytes);
        BinaryPrimitives.WriteUInt64LittleEndian(bytes, (lanes & ~erase) ^ flip);
    }

    /// <summary>The rows that are dark in any lane.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public static int Union(ulong lanes)
    {
        // Fold eight lanes into four, then two, then one.
        lanes |= lanes >> (4 * PageByte.Rows);
        lanes |= lanes >> (2 * PageByte.Rows);
        lanes |= lanes >> PageByte.Rows;
        return (byte)lanes;
    }

    /// <summary>Turns each lane upside down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ReverseBits(ulong lanes)
    {
        // Swap neighbouring bits, then pairs, then halves.
        lanes = ((lanes >> 1) & Repeat(0x55)) | ((lanes & Repeat(0x55)) << 1);
        lanes = ((lanes >> 2) & Repeat(0x33)) | ((lanes & Repeat(0x33)) << 2);
        return ((lanes >> 4) & Repeat(0x0F)) | ((lanes & Repeat(0x0F)) << 4);
    }
}
