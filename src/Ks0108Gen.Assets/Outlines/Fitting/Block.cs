using System.Buffers.Binary;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>The 8 by 8 samples of one dot. The highest bit is the top left one, and 1 is dark.</summary>
internal readonly record struct Block(ulong Bits)
{
    private const ulong EveryOtherBit = 0x5555_5555_5555_5555;
    private const ulong EveryOtherPair = 0x3333_3333_3333_3333;
    private const ulong RightHalf = 0x0F0F_0F0F_0F0F_0F0F;
    private const ulong RightColumn = 0x0101_0101_0101_0101;
    private const int TopRowShift = 56;

    /// <summary>How many samples are dark. It adds neighbouring bits, then pairs, then halves of rows, then the rows.</summary>
    public int Coverage
    {
        get
        {
            ulong pairs = Bits - ((Bits >> 1) & EveryOtherBit);
            ulong halves = (pairs & EveryOtherPair) + ((pairs >> 2) & EveryOtherPair);
            ulong rows = (halves + (halves >> 4)) & RightHalf;
            return (int)((rows * RightColumn) >> TopRowShift);
        }
    }

    public static Block Filled(bool isDark) => new(isDark ? ulong.MaxValue : 0);

    public Block FlippedY() => new(BinaryPrimitives.ReverseEndianness(Bits));

    public Block FlippedX() => Swap(EveryOtherBit, 1).Swap(EveryOtherPair, 2).Swap(RightHalf, 4);

    /// <summary>Exchanges the two corners off the diagonal in each square of 2, then of 4, then of 8 samples.</summary>
    public Block Transposed() => Swap(0x00AA_00AA_00AA_00AA, 7).Swap(0x0000_CCCC_0000_CCCC, 14).Swap(0xF0F0_F0F0, 28);

    /// <summary>Exchanges the bits of a mask with those that lie a distance higher.</summary>
    private Block Swap(ulong mask, int distance)
    {
        ulong differences = (Bits ^ (Bits >> distance)) & mask;
        return new Block(Bits ^ differences ^ (differences << distance));
    }
}
