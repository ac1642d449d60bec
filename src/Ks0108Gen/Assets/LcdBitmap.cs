using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A one-bit picture over page-major tables, usually from <see cref="LcdBitmapAttribute"/>.</summary>
public readonly ref struct LcdBitmap
{
    /// <summary>
    /// Wraps tables in strips of 64 columns, without copying them. A plain page-major buffer wider than 64 dots, such as
    /// u8g2's, would come out scrambled: give that to <see cref="Canvas.CopyFrom"/> instead.
    /// </summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    /// <param name="tables">Every <see cref="ChipTable"/>, one after another: all of columns 0–63, then all of columns 64–127.</param>
    /// <param name="mask">The same layout, with 1 where the picture is opaque; empty if all of it is.</param>
    public LcdBitmap(int width, int height, ReadOnlySpan<byte> tables, ReadOnlySpan<byte> mask = default)
    {
        long pages = ((long)height + PageByte.Rows - 1) / PageByte.Rows;
        bool tablesFit = width >= 0 && height >= 0 && tables.Length == width * pages;
        bool maskFits = mask.IsEmpty || mask.Length == tables.Length;
        if (!tablesFit || !maskFits)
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
    public ReadOnlySpan<byte> ChipTable(int index)
    {
        if (index < 0 || index >= ChipTableCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(index),
                "The bitmap has no such strip. Give an index from 0 to ChipTableCount - 1."
            );
        }

        int length = BitmapLayout.Length(BitmapLayout.StripWidth(Width, index), Height);
        return Tables.Slice(BitmapLayout.StripOffset(Height, index), length);
    }

    /// <summary>Whether a dot is dark. A place outside the bitmap is clear.</summary>
    public bool GetPixel(int x, int y)
    {
        bool isInside = x >= 0 && x < Width && y >= 0 && y < Height;
        return isInside && (Tables[BitmapLayout.Offset(Width, Height, x, y)] & PageByte.BitOf(y)) != 0;
    }

    private static void ThrowWrongLength() =>
        throw new ArgumentException(
            "The tables do not fit the size. Give width × ((height + 7) / 8) bytes, and as many or none for the mask."
        );
}
