using System.Runtime.CompilerServices;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A canvas's dots, page-major over its whole width, with the clip that all drawing keeps to.</summary>
internal sealed class Surface
{
    public Surface(int width, int height)
    {
        Width = width;
        Height = height;
        Padded = new byte[BitmapLayout.Length(width, height) + 8];
        Clip = Whole;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>The dots and eight bytes more, so that a word can be changed at any column.</summary>
    public byte[] Padded { get; }

    public Span<byte> Dots => Padded.AsSpan(0, Padded.Length - 8);

    public Bounds Whole => new(0, 0, Width, Height);

    /// <summary>Empty, or within <see cref="Whole"/>.</summary>
    public Bounds Clip { get; set; }

    public ref byte ByteAt(int x, int y) => ref Padded[((y >> 3) * Width) + x];

    public void Fill(Bounds area, Brush brush)
    {
        area = area.Within(Clip);
        if (area.IsEmpty)
        {
            return;
        }

        Span<byte> bytes = Padded;
        int columns = (int)(area.Right - area.Left);
        for (int page = (int)area.Top >> 3; page * 8 < area.Bottom; page++)
        {
            int rows = area.RowsOn(page);
            int offset = (page * Width) + (int)area.Left;
            if (rows == 0xFF && brush.Erase != 0)
            {
                bytes.Slice(offset, columns).Fill((byte)brush.Flip);
                continue;
            }

            ulong lanes = Lanes.Repeat(rows);
            int left = columns;
            for (; left > 8; left -= 8, offset += 8)
            {
                brush.Paint(bytes, offset, lanes);
            }

            brush.Paint(bytes, offset, lanes & Lanes.First(left));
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

        byte[] bytes = Padded;
        int stride = Width;
        int offset = (((int)first >> 3) * stride) + x;
        int dots = 0xFF << ((int)first & 7);
        for (int end = (((int)last >> 3) * stride) + x; offset < end; offset += stride)
        {
            brush.Paint(ref bytes[offset], dots);
            dots = 0xFF;
        }

        brush.Paint(ref bytes[offset], dots & (0xFF >> (~(int)last & 7)));
    }

    /// <summary>Moves the whole picture, whatever the clip, and clears the rows uncovered. The height must be whole pages.</summary>
    public void ShiftUp(int rows)
    {
        int pages = Height / 8;
        int down = -Math.Clamp(rows, -Height, Height);
        var shift = new LaneShift(down & 7);
        for (int i = 0; i < pages; i++)
        {
            // Work from the side that is overwritten first.
            int page = down > 0 ? pages - 1 - i : i;
            int own = page - (down >> 3);
            for (int x = 0; x < Width; x += 8)
            {
                Lanes.Change(
                    Padded,
                    (page * Width) + x,
                    ulong.MaxValue,
                    shift.Join(ReadOrBlank(own - 1, x), ReadOrBlank(own, x))
                );
            }
        }

        ulong ReadOrBlank(int page, int x) => (uint)page < (uint)pages ? Lanes.Read(Padded, (page * Width) + x) : 0;
    }
}
