namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>Finds the one EXIF tag that changes how a picture looks.</summary>
internal static class Exif
{
    private const int OrientationTag = 0x0112;
    private const int ShortType = 3;
    private const int DirectoryOffsetAt = 4;

    // An entry of the directory holds a tag, a type, a count and a value.
    private const int TypeAt = 2;
    private const int ValueAt = 8;
    private const int EntrySize = 12;

    public static ReadOnlySpan<byte> Prefix => "Exif\0\0"u8;

    /// <summary>Viewers show a picture upright when its EXIF block makes no sense, and so does this.</summary>
    public static Orientation ReadOrientation(ReadOnlySpan<byte> block)
    {
        // The prefix belongs to JPEG, but editors carry it over into PNG and WebP.
        ReadOnlySpan<byte> tiff = block.StartsWith(Prefix) ? block.Slice(Prefix.Length) : block;
        long directory = Number(tiff, DirectoryOffsetAt, sizeof(uint));
        long entries = Number(tiff, directory, sizeof(ushort));
        for (int i = 0; i < entries; i++)
        {
            long entry = directory + sizeof(ushort) + (i * EntrySize);
            if (Number(tiff, entry, sizeof(ushort)) == OrientationTag)
            {
                bool isShort = Number(tiff, entry + TypeAt, sizeof(ushort)) == ShortType;
                var value = (Orientation)Number(tiff, entry + ValueAt, isShort ? sizeof(ushort) : sizeof(uint));
                return value is >= Orientation.Upright and <= Orientation.Rotate270 ? value : Orientation.Upright;
            }
        }

        return Orientation.Upright;
    }

    /// <summary>An unsigned number, or 0 where it lies past the end.</summary>
    private static long Number(ReadOnlySpan<byte> tiff, long offset, int size)
    {
        if (offset + size > tiff.Length)
        {
            return 0;
        }

        bool isBigEndian = tiff.StartsWith("MM"u8);
        long value = 0;
        for (int i = 0; i < size; i++)
        {
            int next = isBigEndian ? i : size - 1 - i;
            value = (value << 8) | tiff[(int)offset + next];
        }

        return value;
    }
}
