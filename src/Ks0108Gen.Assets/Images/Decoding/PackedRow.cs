namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>Rows of samples that are packed from the most significant bit, as in PNG, BMP and PNM.</summary>
internal static class PackedRow
{
    /// <summary>One sample, of 1, 2, 4, 8 or 16 bits, from the row that begins at <paramref name="start"/>.</summary>
    public static int Sample(byte[] bytes, int start, int index, int bits) =>
        bits switch
        {
            8 => bytes[start + index],
            16 => (bytes[start + (2 * index)] << 8) | bytes[start + (2 * index) + 1],
            _ => (bytes[start + ((index * bits) >> 3)] >> (8 - bits - ((index * bits) & 7))) & ((1 << bits) - 1),
        };

    public static int ByteCount(int samples, int bits) => ((samples * bits) + 7) / 8;
}
