using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>Which bits of a little-endian pixel hold each channel.</summary>
internal sealed class BitFields(uint red, uint green, uint blue, uint alpha)
{
    public static BitFields Standard(int depth) =>
        depth == 16
            ? new BitFields(0x7C00, 0x03E0, 0x001F, 0)
            : new BitFields(0xFF0000, 0x00FF00, 0x0000FF, depth == 32 ? 0xFF000000 : 0);

    /// <summary>Whether any pixel has an alpha other than 0.</summary>
    public bool AnyAlpha(ReadOnlySpan<byte> rows, int stride, int width, int pixelBytes)
    {
        for (int start = 0; start < rows.Length && alpha != 0; start += stride)
        {
            for (int x = 0; x < width; x++)
            {
                if ((Join(rows.Slice(start + (x * pixelBytes), pixelBytes)) & alpha) != 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public void Set(Raster raster, int index, ReadOnlySpan<byte> bytes)
    {
        uint pixel = Join(bytes);
        raster.Set(index, Raster.Luma(Level(pixel, red), Level(pixel, green), Level(pixel, blue)), Level(pixel, alpha));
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
