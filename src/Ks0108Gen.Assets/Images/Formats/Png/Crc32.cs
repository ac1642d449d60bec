namespace Ks0108Gen.Assets.Images.Formats.Png;

/// <summary>The checksum that ends each PNG chunk.</summary>
internal static class Crc32
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Table = BuildTable();

    public static uint Of(ReadOnlySpan<byte> bytes)
    {
        uint[] table = Table;
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return ~crc;
    }

    private static uint[] BuildTable()
    {
        uint[] table = new uint[256];
        for (uint value = 0; value < table.Length; value++)
        {
            table[value] = value;
            for (int bit = 0; bit < 8; bit++)
            {
                table[value] = (table[value] >> 1) ^ ((table[value] & 1) * Polynomial);
            }
        }

        return table;
    }
}
