namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>Rows of samples that are packed from the most significant bit, as in PNG, BMP and PNM.</summary>
internal static class PackedRow
{
    private const int ByteBits = 8;

    /// <summary>One sample, of 1, 2, 4, 8 or 16 bits, from the row that begins at <paramref name="start"/>.</summary>
    public static int Sample(byte[] bytes, int start, int index, int bits)
    {
        int firstBit = index * bits;
        int first = start + (firstBit / ByteBits);
        if (bits > ByteBits)
        {
            return (bytes[first] << ByteBits) | bytes[first + 1];
        }

        int bitsAfter = ByteBits - bits - (firstBit % ByteBits);
        return (bytes[first] >> bitsAfter) & MaxSample(bits);
    }

    public static int MaxSample(int bits) => (1 << bits) - 1;

    public static int ByteCount(int samples, int bits) => ((samples * bits) + ByteBits - 1) / ByteBits;
}
