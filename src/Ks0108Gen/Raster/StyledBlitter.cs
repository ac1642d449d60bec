using System.Buffers.Binary;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Draws a page-major picture flipped or enlarged, a column at a time.</summary>
internal readonly struct StyledBlitter(Surface surface, BitmapStyle style, DrawMode mode)
{
    public void Draw(in PagedDots source, long x, long y)
    {
        Bounds extent = Bounds.Of(x, y, (long)source.Width * style.Scale, (long)source.Height * style.Scale);
        bool masked = mode == DrawMode.Masked && !source.Mask.IsEmpty;
        if (masked)
        {
            Paint(
                new PagedDots(source.Mask, mask: default, source.Width, source.Height),
                extent,
                masked: false,
                new Brush(Ink.Clear)
            );
        }
        else if (mode is DrawMode.Masked or DrawMode.Copy)
        {
            surface.Fill(extent, new Brush(Ink.Clear));
        }

        Paint(source, extent, masked, Brush.ForDarkDots(mode));
    }

    /// <summary>64 rows of a column from a row on, which may be negative. Rows outside the picture's pages are clear.</summary>
    private static ulong RowsOf(in PagedDots source, bool masked, int column, int firstRow)
    {
        ulong rows = 0;
        long end = Math.Min(source.Height, (long)firstRow + Tile.Rows);
        for (int page = PageByte.PageOf(Math.Max(firstRow, 0)); (long)page * PageByte.Rows < end; page++)
        {
            int offset = (page * source.Width) + column;
            ulong dots = masked ? (byte)(source.Dots[offset] & source.Mask[offset]) : source.Dots[offset];
            int place = (page * PageByte.Rows) - firstRow;
            rows |= place >= 0 ? dots << place : dots >> -place;
        }

        return rows;
    }

    private void Paint(in PagedDots source, Bounds extent, bool masked, Brush brush)
    {
        var tile = new Tile(surface, extent, stackalloc ulong[Tile.MaxColumns]);
        while (tile.MoveNext())
        {
            int lastColumn = -1;
            ulong bits = 0;
            for (int i = 0; i < tile.Columns.Length; i++)
            {
                int column = (int)((tile.Left + i - extent.Left) / style.Scale);
                if (column != lastColumn)
                {
                    bits = ColumnOf(source, masked, column, tile.Top - extent.Top);
                    lastColumn = column;
                }

                tile.Columns[i] = bits;
            }

            tile.Paint(brush);
        }
    }

    /// <summary>A tile's column, given how far the tile's top is below the top of the enlarged picture.</summary>
    private ulong ColumnOf(in PagedDots source, bool masked, int column, long top)
    {
        if (style.FlipHorizontal)
        {
            column = source.Width - 1 - column;
        }

        int firstRow = (int)(Math.Max(top, 0) / style.Scale);
        ulong rows;
        if (style.FlipVertical)
        {
            rows = RowsOf(source, masked, column, source.Height - firstRow - Tile.Rows);
            rows = Lanes.ReverseBits(BinaryPrimitives.ReverseEndianness(rows));
        }
        else
        {
            rows = RowsOf(source, masked, column, firstRow);
        }

        return Enlarge(rows, ((long)firstRow * style.Scale) - top);
    }

    /// <summary>Makes each row as high as the scale, with the first beginning at a row of the tile.</summary>
    private ulong Enlarge(ulong rows, long start)
    {
        if (style.Scale == 1)
        {
            return rows << (int)start;
        }

        ulong enlarged = 0;
        for (; rows != 0; rows = ColumnMask.WithoutFirst(rows))
        {
            long top = start + ((long)ColumnMask.First(rows) * style.Scale);
            enlarged |= Tile.RowsFrom(top) & ~Tile.RowsFrom(top + style.Scale);
        }

        return enlarged;
    }
}
