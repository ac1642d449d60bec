using System.ComponentModel;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>Bitmaps of one size, cut from one image by <see cref="LcdBitmapAttribute.CellWidth"/> and <see cref="LcdBitmapAttribute.CellHeight"/>.</summary>
public readonly ref struct LcdSheet
{
    private readonly ReadOnlySpan<byte> _tables;
    private readonly ReadOnlySpan<byte> _masks;

    /// <summary>For generated code: wraps the cells' tables and masks, each one after another.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LcdSheet(int cellWidth, int cellHeight, ReadOnlySpan<byte> tables, ReadOnlySpan<byte> masks = default)
    {
        CellWidth = cellWidth;
        CellHeight = cellHeight;
        Count = tables.Length / BitmapLayout.Length(cellWidth, cellHeight);
        _tables = tables;
        _masks = masks;
    }

    /// <summary>The width of a cell in dots.</summary>
    public int CellWidth { get; }

    /// <summary>The height of a cell in dots.</summary>
    public int CellHeight { get; }

    /// <summary>The number of cells.</summary>
    public int Count { get; }

    internal ReadOnlySpan<byte> Tables => _tables;

    internal ReadOnlySpan<byte> Masks => _masks;

    /// <summary>A cell, counted from 0, left to right and then down.</summary>
    public LcdBitmap this[int index]
    {
        get
        {
            if (index < 0 || index >= Count)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(index),
                    "The sheet has no such cell. Give an index from 0 to Count - 1."
                );
            }

            int length = BitmapLayout.Length(CellWidth, CellHeight);
            return new LcdBitmap(
                CellWidth,
                CellHeight,
                _tables.Slice(index * length, length),
                _masks.IsEmpty ? default : _masks.Slice(index * length, length)
            );
        }
    }
}
