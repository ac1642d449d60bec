using System.ComponentModel;

namespace Ks0108Gen;

/// <summary>
/// A bitmap that can be kept in a field, a collection or a lambda, and across an await. Give this type to an
/// <see cref="LcdBitmapAttribute"/> property. It is accepted wherever an <see cref="LcdBitmap"/> is.
/// </summary>
public readonly record struct BitmapHandle
{
    private readonly KeptBytes _tables;
    private readonly KeptBytes _mask;

    internal BitmapHandle(int width, int height, KeptBytes tables, KeptBytes mask)
    {
        Width = width;
        Height = height;
        _tables = tables;
        _mask = mask;
    }

    /// <inheritdoc cref="LcdBitmap.Width"/>
    public int Width { get; }

    /// <inheritdoc cref="LcdBitmap.Height"/>
    public int Height { get; }

    /// <inheritdoc cref="LcdBitmap.ChipTableCount"/>
    public int ChipTableCount => Bitmap.ChipTableCount;

    private LcdBitmap Bitmap => new(Width, Height, _tables.Span, _mask.Span);

    /// <summary>The bitmap over the same bytes. The default handle gives an empty one.</summary>
    public static implicit operator LcdBitmap(BitmapHandle handle) => handle.Bitmap;

    /// <summary>Keeps any bitmap, such as one made at run time. This allocates a copy of its bytes.</summary>
    public static BitmapHandle CopyOf(LcdBitmap bitmap) =>
        new(bitmap.Width, bitmap.Height, KeptBytes.CopyOf(bitmap.Tables), KeptBytes.CopyOf(bitmap.Mask));

    /// <summary>For generated code only: takes two readings of one property whose tables are array literals.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static BitmapHandle DangerousOfLiteral(LcdBitmap first, LcdBitmap second)
    {
        var tables = KeptBytes.OfLiteral(first.Tables, second.Tables);
        var mask = KeptBytes.OfLiteral(first.Mask, second.Mask);
        return new BitmapHandle(first.Width, first.Height, tables, mask);
    }

    /// <inheritdoc cref="LcdBitmap.ChipTable"/>
    public ReadOnlySpan<byte> ChipTable(int index) => Bitmap.ChipTable(index);

    /// <inheritdoc cref="LcdBitmap.GetPixel"/>
    public bool GetPixel(int x, int y) => Bitmap.GetPixel(x, y);
}
