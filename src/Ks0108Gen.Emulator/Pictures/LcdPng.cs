using System.Buffers.Binary;
using System.IO.Compression;

namespace Ks0108Gen.Emulator;

/// <summary>Draws a picture as a yellow-green LCD in a dark frame, and encodes it as a four-colour PNG.</summary>
internal static class LcdPng
{
    private const int Pitch = 5;
    private const int Frame = 6;
    private const int Margin = Frame + 10;

    private enum Shade : byte
    {
        Frame,
        Backlight,
        ClearDot,
        DarkDot,
    }

    private static ReadOnlySpan<byte> Palette =>
        [0x22, 0x26, 0x24, 0xB4, 0xD0, 0x48, 0xA8, 0xC4, 0x40, 0x1C, 0x30, 0x1C];

    public static byte[] Encode(Screenshot picture)
    {
        int width = (picture.Width * Pitch) - 1 + (2 * Margin);
        int height = (picture.Height * Pitch) - 1 + (2 * Margin);
        byte[] header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 3, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), height);

        using var pixels = new MemoryStream();
        using (var deflate = new ZLibStream(pixels, CompressionLevel.Optimal))
        {
            // A row begins with its filter, which stays 0: none.
            byte[] row = new byte[1 + width];
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    bool inFrame = Math.Min(Math.Min(x, width - 1 - x), Math.Min(y, height - 1 - y)) < Frame;
                    row[1 + x] = (byte)(inFrame ? Shade.Frame : ShadeOfGlass(picture, x - Margin, y - Margin));
                }

                deflate.Write(row);
            }
        }

        return
        [
            0x89,
            .. "PNG\r\n\u001A\n"u8,
            .. Chunk("IHDR"u8, header),
            .. Chunk("PLTE"u8, Palette),
            .. Chunk("IDAT"u8, pixels.ToArray()),
            .. Chunk("IEND"u8, []),
        ];
    }

    private static Shade ShadeOfGlass(Screenshot picture, int x, int y)
    {
        if (
            x < 0
            || y < 0
            || x / Pitch >= picture.Width
            || y / Pitch >= picture.Height
            || x % Pitch == Pitch - 1
            || y % Pitch == Pitch - 1
        )
        {
            return Shade.Backlight;
        }

        return picture.GetPixel(x / Pitch, y / Pitch) ? Shade.DarkDot : Shade.ClearDot;
    }

    private static byte[] Chunk(ReadOnlySpan<byte> type, ReadOnlySpan<byte> data)
    {
        byte[] chunk = [0, 0, 0, 0, .. type, .. data, 0, 0, 0, 0];
        uint crc = uint.MaxValue;
        foreach (byte value in chunk.AsSpan(4, 4 + data.Length))
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
            }
        }

        BinaryPrimitives.WriteInt32BigEndian(chunk, data.Length);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(8 + data.Length), ~crc);
        return chunk;
    }
}
