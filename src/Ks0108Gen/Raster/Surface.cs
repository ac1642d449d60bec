using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A canvas's dots, page-major over its whole width, with the clip that all drawing keeps to.</summary>
internal sealed class Surface
{
    [MethodImpl(Inlining.ToSaveSpace)]
    public Surface(int width, int height)
    {
        Width = width;
        Height = height;
        Padded = new byte[BitmapLayout.Length(width, height) + Lanes.Count];
        Clip = Whole;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>The dots and eight bytes more, so that a word can be changed at any column.</summary>
    public byte[] Padded { get; }

    public Span<byte> Dots => Padded.AsSpan(0, Padded.Length - Lanes.Count);

    public Bounds Whole => new(0, 0, Width, Height);

    /// <summary>Empty, or within <see cref="Whole"/>.</summary>
    public Bounds Clip { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref byte ByteAt(int x, int y) => ref Padded[(PageByte.PageOf(y) * Width) + x];

    public bool IsDark(long x, long y) => Whole.Contains(x, y) && (ByteAt((int)x, (int)y) & PageByte.BitOf(y)) != 0;

    /// <summary>Paints one dot with a brush that has no pattern.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PaintDot(long x, long y, Brush brush)
    {
        if (Clip.Contains(x, y))
        {
            brush.Paint(ref ByteAt((int)x, (int)y), PageByte.BitOf(y));
        }
    }

    public void Fill(Bounds area, Brush brush)
    {
        area = area.Within(Clip);
        if (area.IsEmpty)
        {
            return;
        }

        brush = brush.At((int)area.Left);
        Span<byte> bytes = Padded;
        int columns = (int)area.Width;
        for (int page = PageByte.PageOf(area.Top); page * PageByte.Rows < area.Bottom; page++)
        {
            int rows = area.RowsOn(page);
            int offset = (page * Width) + (int)area.Left;
            if (rows == PageByte.AllRows && brush.IsOpaque)
            {
                bytes.Slice(offset, columns).Fill((byte)brush.Flip);
                continue;
            }

            ulong lanes = Lanes.Repeat(rows);
            int remaining = columns;
            while (remaining > Lanes.Count)
            {
                brush.Paint(bytes, offset, lanes);
                offset += Lanes.Count;
                remaining -= Lanes.Count;
            }

            brush.Paint(bytes, offset, lanes & Lanes.First(remaining));
        }
    }

    /// <summary>Paints rows of a column that lies within the clip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FillColumn(int x, RowRange rows, Brush brush)
    {
        long first = Math.Max(rows.First, Clip.Top);
        long last = Math.Min(rows.Last, Clip.Bottom - 1);
        if (first > last)
        {
            return;
        }

        brush = brush.At(x);
        byte[] bytes = Padded;
        int stride = Width;
        int offset = (PageByte.PageOf(first) * stride) + x;
        int lastOffset = (PageByte.PageOf(last) * stride) + x;
        int dots = PageByte.AllRows << PageByte.RowOf(first);
        for (; offset < lastOffset; offset += stride)
        {
            brush.Paint(ref bytes[offset], dots);
            dots = PageByte.AllRows;
        }

        int rowsBelow = PageByte.Rows - 1 - PageByte.RowOf(last);
        brush.Paint(ref bytes[offset], dots & (PageByte.AllRows >> rowsBelow));
    }

    /// <summary>Moves the whole picture, whatever the clip, and clears the rows uncovered. Both sides must be multiples of 8.</summary>
    public void ShiftUp(int rows)
    {
        int pages = Height / PageByte.Rows;
        int down = -Math.Clamp(rows, -Height, Height);
        var shift = new LaneShift(PageByte.RowOf(down));
        for (int i = 0; i < pages; i++)
        {
            // Work from the side that is overwritten first.
            int page = down > 0 ? pages - 1 - i : i;
            int source = page - PageByte.PageOf(down);
            for (int x = 0; x < Width; x += Lanes.Count)
            {
                ulong moved = shift.Join(ReadOrBlank(source - 1, x), ReadOrBlank(source, x));
                Lanes.Change(Padded, (page * Width) + x, erase: ulong.MaxValue, flip: moved);
            }
        }

        ulong ReadOrBlank(int page, int x) => page >= 0 && page < pages ? Lanes.Read(Padded, (page * Width) + x) : 0;
    }
}
