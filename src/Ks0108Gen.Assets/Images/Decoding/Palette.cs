namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>A colour table, held as luma.</summary>
internal sealed class Palette(ImageSource source, byte[] lumas)
{
    public int this[int index] =>
        (uint)index < (uint)lumas.Length
            ? lumas[index]
            : throw source.Damaged("a pixel names a colour that is not in the palette");

    /// <summary>Reads entries of three bytes: red, green and blue.</summary>
    public static Palette FromRgb(ImageSource source, ReadOnlySpan<byte> table)
    {
        byte[] lumas = new byte[table.Length / 3];
        for (int i = 0; i < lumas.Length; i++)
        {
            lumas[i] = (byte)Raster.Luma(table[3 * i], table[(3 * i) + 1], table[(3 * i) + 2]);
        }

        return new Palette(source, lumas);
    }
}
