using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A one-bit picture over page-major tables, usually from <see cref="LcdBitmapAttribute"/>.</summary>
public readonly ref struct LcdBitmap
{
    /// <summary>Wraps tables without copying them.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    /// <param name="tables">Every <see cref="ChipTable"/>, one after another.</param>
    /// <param name="mask">The same layout, with 1 where the picture is opaque; empty if all of it is.</param>
    public LcdBitmap(int width, int height, ReadOnlySpan<byte> tables, ReadOnlySpan<byte> mask = default)
    {
        if (
            width < 0
            || height < 0
            || width * ((height + 7L) >> 3) != tables.Length
            || (!mask.IsEmpty && mask.Length != tables.Length)
        )
        {
            ThrowWrongLength();
        }

        Width = width;
        Height = height;
        Tables = tables;
        Mask = mask;
    }

    /// <summary>The width in dots.</summary>
    public int Width { get; }

    /// <summary>The height in dots.</summary>
    public int Height { get; }

    /// <summary>The number of 64-column strips, and so of chip tables.</summary>
    public int ChipTableCount => BitmapLayout.Strips(Width);

    internal ReadOnlySpan<byte> Tables { get; }

    internal ReadOnlySpan<byte> Mask { get; }

    /// <summary>
    /// One strip of up to 64 columns: all its columns of rows 0–7, then of rows 8–15, and so on.
    /// Bit 0 is the top row, and 1 is a dark dot.
    /// </summary>
    public ReadOnlySpan<byte> ChipTable(int index) =>
        (uint)index < (uint)ChipTableCount
            ? Tables.Slice(
                BitmapLayout.StripOffset(Height, index),
                BitmapLayout.Length(BitmapLayout.StripWidth(Width, index), Height)
            )
            : throw new ArgumentOutOfRangeException(
                nameof(index),
                "The bitmap has no such strip. Give an index from 0 to ChipTableCount - 1."
            );

    /// <summary>Whether a dot is dark. A place outside the bitmap is clear.</summary>
    public bool GetPixel(int x, int y) =>
        (uint)x < (uint)Width
        && (uint)y < (uint)Height
        && ((Tables[BitmapLayout.Offset(Width, Height, x, y)] >> (y & 7)) & 1) != 0;

    private static void ThrowWrongLength() =>
        throw new ArgumentException(
            "The tables do not fit the size. Give width × ((height + 7) / 8) bytes, and as many or none for the mask."
        );
}
