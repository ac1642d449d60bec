using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>
/// Which bits of a little-endian pixel hold each channel. ImageSharp 2.1 takes every field of a 16-bit pixel
/// for 5 or 6 bits and drops its alpha, so such pixels are read here.
/// </summary>
internal sealed record BitFields(uint Red, uint Green, uint Blue, uint Alpha)
{
    public static BitFields Rgb555 { get; } = new(0x7C00, 0x03E0, 0x001F, 0);

    public static BitFields Argb8888 { get; } = new(0x00FF0000, 0x0000FF00, 0x000000FF, 0xFF000000);

    /// <summary>Whether the pixels are the same as with no masks at all.</summary>
    public bool AreWholeBytes => this == Argb8888 || this == Argb8888 with { Alpha = 0 };

    /// <summary>The rows in the order in which they are stored.</summary>
    public Raster Decode(ImageSource source, BmpRows rows, bool hasAlpha, CancellationToken ct)
    {
        var raster = new Raster(source.Width, source.Height, hasAlpha);
        int pixelSize = PackedRow.ByteCount(1, rows.Depth);
        for (int y = 0; y < raster.Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            ReadOnlySpan<byte> row = rows.Bytes.AsSpan(y * rows.Stride);
            for (int x = 0; x < raster.Width; x++)
            {
                uint pixel = Join(row.Slice(x * pixelSize, pixelSize));
                int tone = source.ToneOf(Level(pixel, Red), Level(pixel, Green), Level(pixel, Blue));
                raster.Set((y * raster.Width) + x, tone, Level(pixel, Alpha));
            }
        }

        return raster;
    }

    // Sample and mask are shifted alike, so their ratio needs no shift.
    private static int Level(uint pixel, uint mask) => mask == 0 ? 0 : Raster.ToByte(pixel & mask, mask);

    private static uint Join(ReadOnlySpan<byte> bytes)
    {
        uint pixel = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            pixel |= (uint)bytes[i] << (8 * i);
        }

        return pixel;
    }
}

/// <summary>A bitmap's uncompressed pixels.</summary>
/// <param name="Bytes">All the rows.</param>
/// <param name="Stride">The bytes from one row to the next.</param>
/// <param name="Depth">The bits of a pixel.</param>
internal sealed record BmpRows(ArraySegment<byte> Bytes, int Stride, int Depth);
