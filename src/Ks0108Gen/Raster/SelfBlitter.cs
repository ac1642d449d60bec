using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>Draws a surface on itself, in pieces whose order has each dot read before it is overwritten.</summary>
internal static class SelfBlitter
{
    private const int PieceColumns = 128;

    // A piece is one page high, so the dots that land on it come from two pages at most.
    private const int SourcePages = 2;

    public static void Draw(Surface surface, long x, long y, DrawMode mode)
    {
        Bounds target = surface.Whole.Moved(x, y).Within(surface.Clip);
        int pages = BitmapLayout.Pages(surface.Height);
        int pieces = (surface.Width + PieceColumns - 1) / PieceColumns;
        for (int i = 0; i < pages; i++)
        {
            int page = y >= 0 ? pages - 1 - i : i;
            for (int j = 0; j < pieces; j++)
            {
                int piece = x >= 0 ? pieces - 1 - j : j;
                Bounds area = Bounds
                    .Of(piece * PieceColumns, page * PageByte.Rows, PieceColumns, PageByte.Rows)
                    .Within(target);
                if (!area.IsEmpty)
                {
                    DrawPiece(surface, area, x, y, mode);
                }
            }
        }
    }

    private static void DrawPiece(Surface surface, Bounds area, long x, long y, DrawMode mode)
    {
        Bounds source = area.Moved(-x, -y);
        int columns = (int)source.Width;
        int firstPage = PageByte.PageOf(source.Top);
        Span<byte> copy = stackalloc byte[SourcePages * PieceColumns];
        for (int page = firstPage; page * PageByte.Rows < source.Bottom; page++)
        {
            Span<byte> row = surface.Dots.Slice((page * surface.Width) + (int)source.Left, columns);
            row.CopyTo(copy[((page - firstPage) * columns)..]);
        }

        var dots = new PagedDots(copy, mask: default, columns, SourcePages * PageByte.Rows);
        Blitter.DrawWithin(area, surface, dots, area.Left, y + (firstPage * PageByte.Rows), mode);
    }
}
