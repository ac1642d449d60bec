namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>Finds the one EXIF tag that changes how a picture looks.</summary>
internal static class Exif
{
    private const int OrientationTag = 0x0112;
    private const int EntrySize = 12;
    private const int ShortType = 3;

    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    /// <summary>From 1 to 8. Viewers show a picture upright when its EXIF block makes no sense, so that gives 1.</summary>
    public static int ReadOrientation(ReadOnlySpan<byte> block)
    {
        // The prefix belongs to JPEG, but editors carry it over into PNG and WebP.
        ReadOnlySpan<byte> tiff = block.StartsWith(Prefix) ? block.Slice(Prefix.Length) : block;
        bool big = tiff.StartsWith("MM"u8);
        long directory = Number(tiff, 4, 4, big);
        long entries = Number(tiff, directory, 2, big);
        for (long entry = directory + 2; entries > 0; entries--, entry += EntrySize)
        {
            if (Number(tiff, entry, 2, big) == OrientationTag)
            {
                long value = Number(tiff, entry + 8, Number(tiff, entry + 2, 2, big) == ShortType ? 2 : 4, big);
                return value is >= 1 and <= 8 ? (int)value : 1;
            }
        }

        return 1;
    }

    /// <summary>An unsigned number, or 0 where it lies past the end.</summary>
    private static long Number(ReadOnlySpan<byte> tiff, long offset, int size, bool bigEndian)
    {
        long value = 0;
        for (int i = 0; i < size && offset + size <= tiff.Length; i++)
        {
            value = (value << 8) | tiff[(int)offset + (bigEndian ? i : size - 1 - i)];
        }

        return value;
    }
}
