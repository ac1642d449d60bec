using System.ComponentModel;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A sheet that can be kept, as a <see cref="BitmapHandle"/> can. It is accepted wherever an <see cref="LcdSheet"/> is.</summary>
public readonly record struct SheetHandle
{
    private readonly KeptBytes _tables;
    private readonly KeptBytes _masks;

    private SheetHandle(LcdSheet sheet, KeptBytes tables, KeptBytes masks)
    {
        CellWidth = sheet.CellWidth;
        CellHeight = sheet.CellHeight;
        Count = sheet.Count;
        _tables = tables;
        _masks = masks;
    }

    /// <inheritdoc cref="LcdSheet.CellWidth"/>
    public int CellWidth { get; }

    /// <inheritdoc cref="LcdSheet.CellHeight"/>
    public int CellHeight { get; }

    /// <inheritdoc cref="LcdSheet.Count"/>
    public int Count { get; }

    private LcdSheet Sheet => Count == 0 ? default : new LcdSheet(CellWidth, CellHeight, _tables.Span, _masks.Span);

    /// <inheritdoc cref="LcdSheet.this[int]"/>
    public BitmapHandle this[int index]
    {
        get
        {
            // The sheet checks the index.
            LcdBitmap cell = Sheet[index];
            int length = BitmapLayout.Length(cell.Width, cell.Height);
            KeptBytes tables = _tables.Slice(index * length, length);
            KeptBytes mask = _masks.IsEmpty ? default : _masks.Slice(index * length, length);
            return new BitmapHandle(cell.Width, cell.Height, tables, mask);
        }
    }

    /// <summary>The sheet over the same bytes. The default handle gives one with no cells.</summary>
    public static implicit operator LcdSheet(SheetHandle handle) => handle.Sheet;

    /// <summary>For generated code only: takes two readings of one property whose tables are array literals.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static SheetHandle DangerousOfLiteral(LcdSheet first, LcdSheet second) =>
        new(first, KeptBytes.OfLiteral(first.Tables, second.Tables), KeptBytes.OfLiteral(first.Masks, second.Masks));
}
