using System.Buffers.Binary;
using System.IO.Compression;

namespace Ks0108Gen.Emulator;

/// <summary>Draws a picture as a yellow-green LCD in a dark frame, and encodes it as a four-colour PNG.</summary>
internal static class LcdPng
{
    // A dot is a square of pixels with a gap at its right and below it.
    private const int DotSize = 4;
    private const int Gap = 1;
    private const int Pitch = DotSize + Gap;
    private const int FrameWidth = 6;
    private const int Margin = FrameWidth + 10;

    private const byte BitsPerPixel = 8;
    private const byte IndexedColour = 3;
    private const byte DeflateCompression = 0;
    private const byte NoFilter = 0;
    private const byte NoInterlace = 0;
    private const uint CrcPolynomial = 0xEDB88320;

    private enum Shade : byte
    {
        Frame,
        Backlight,
        ClearDot,
        DarkDot,
    }

    private static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A];

    /// <summary>Red, green and blue for each <see cref="Shade"/>.</summary>
    private static ReadOnlySpan<byte> Palette =>
        [0x22, 0x26, 0x24, 0xB4, 0xD0, 0x48, 0xA8, 0xC4, 0x40, 0x1C, 0x30, 0x1C];

    public static byte[] Encode(Screenshot picture)
    {
        int width = PixelsFor(picture.Width);
        int height = PixelsFor(picture.Height);
        byte[] header =
        [
            .. BigEndian((uint)width),
            .. BigEndian((uint)height),
            BitsPerPixel,
            IndexedColour,
            DeflateCompression,
            NoFilter,
            NoInterlace,
        ];

        return
        [
            .. Signature,
            .. Chunk("IHDR"u8, header),
            .. Chunk("PLTE"u8, Palette),
            .. Chunk("IDAT"u8, CompressRows(picture, width, height)),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static int PixelsFor(int dots) => (dots * Pitch) - Gap + (2 * Margin);

    private static byte[] CompressRows(Screenshot picture, int width, int height)
    {
        using var compressed = new MemoryStream();
        using (var deflate = new ZLibStream(compressed, CompressionLevel.Optimal))
        {
            byte[] row = new byte[1 + width];
            row[0] = NoFilter;
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    bool inFrame = IsNearEnd(x, width) || IsNearEnd(y, height);
                    Shade shade = inFrame ? Shade.Frame : ShadeOfGlass(picture, x - Margin, y - Margin);
                    row[1 + x] = (byte)shade;
                }

                deflate.Write(row);
            }
        }

        return compressed.ToArray();
    }

    private static bool IsNearEnd(int position, int length) => position < FrameWidth || position >= length - FrameWidth;

    private static Shade ShadeOfGlass(Screenshot picture, int x, int y)
    {
        if (!IsOnDot(x, picture.Width) || !IsOnDot(y, picture.Height))
        {
            return Shade.Backlight;
        }

        return picture.GetPixel(x / Pitch, y / Pitch) ? Shade.DarkDot : Shade.ClearDot;
    }

    private static bool IsOnDot(int position, int dots) =>
        position >= 0 && position / Pitch < dots && position % Pitch < DotSize;

    private static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] content = [.. type, .. data];
        return [.. BigEndian((uint)data.Length), .. content, .. BigEndian(Crc32(content))];
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in bytes)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                bool carry = (crc & 1) != 0;
                crc >>= 1;
                if (carry)
                {
                    crc ^= CrcPolynomial;
                }
            }
        }

        return ~crc;
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
