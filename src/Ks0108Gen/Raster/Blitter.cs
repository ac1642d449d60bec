using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>Draws a page-major picture at any position, eight columns at a time.</summary>
internal static class Blitter
{
    public static void Draw(Surface surface, in PagedDots source, long x, long y, DrawMode mode) =>
        DrawWithin(surface.Clip, surface, source, x, y, mode);

    /// <summary>Draws within a part of the surface, whatever the surface's own clip.</summary>
    public static void DrawWithin(in Bounds clip, Surface surface, in PagedDots source, long x, long y, DrawMode mode)
    {
        Bounds area = Bounds.Of(x, y, source.Width, source.Height).Within(clip);
        if (area.IsEmpty)
        {
            return;
        }

        bool masked = mode == DrawMode.Masked && !source.Mask.IsEmpty;
        bool opaque = mode is DrawMode.Masked or DrawMode.Copy;
        bool isOnPages = PageByte.RowOf(y) == 0 && PageByte.RowOf(area.Top) == 0;
        if (opaque && !masked && isOnPages)
        {
            area = CopyWholePages(area, surface, source, x, y);
        }

        if (!area.IsEmpty)
        {
            Blend(area, surface, source, x, y, mode);
        }
    }

    /// <returns>The rows that are left, which fill only part of a page.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Bounds CopyWholePages(Bounds area, Surface surface, in PagedDots source, long x, long y)
    {
        int endPage = PageByte.PageOf(area.Bottom);
        for (int page = PageByte.PageOf(area.Top); page < endPage; page++)
        {
            int from = ((page - PageByte.PageOf(y)) * source.Width) + (int)(area.Left - x);
            Span<byte> target = surface.Padded.AsSpan((page * surface.Width) + (int)area.Left);
            source.Dots.Slice(from, (int)area.Width).CopyTo(target);
        }

        return new Bounds(area.Left, endPage * PageByte.Rows, area.Right, area.Bottom);
    }

    // Kept apart, so that the JIT tunes this loop for itself even in a program that mostly copies.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Blend(in Bounds area, Surface surface, in PagedDots source, long x, long y, DrawMode mode)
    {
        bool masked = mode == DrawMode.Masked && !source.Mask.IsEmpty;
        ulong underClear = mode is DrawMode.Masked or DrawMode.Copy ? ulong.MaxValue : 0;
        ulong erase = mode == DrawMode.Xor ? 0 : ulong.MaxValue;
        ulong flip = mode == DrawMode.Clear ? 0 : ulong.MaxValue;
        var shift = new LaneShift(PageByte.RowOf(y));
        ReadOnlySpan<byte> dots = source.Dots;
        int columns = (int)area.Width;
        int skipped = (int)(area.Left - x);
        int lastSourcePage = PageByte.PageOf(source.Height - 1);
        for (int page = PageByte.PageOf(area.Top); page * PageByte.Rows < area.Bottom; page++)
        {
            // Where there is no source page above or below, any other will do: its rows are outside the area.
            int sourcePage = page - PageByte.PageOf(y);
            int above = (Math.Max(sourcePage - 1, 0) * source.Width) + skipped;
            int own = (Math.Min(sourcePage, lastSourcePage) * source.Width) + skipped;
            Span<byte> target = surface.Padded.AsSpan((page * surface.Width) + (int)area.Left);
            ulong rows = Lanes.Repeat(area.RowsOn(page));
            for (int i = 0; i < columns; i += Lanes.Count)
            {
                ulong covered = columns - i >= Lanes.Count ? rows : rows & Lanes.First(columns - i);
                if (masked)
                {
                    covered &= shift.Join(Read(source.Mask, above + i), Read(source.Mask, own + i));
                }

                ulong dark = shift.Join(Read(dots, above + i), Read(dots, own + i)) & covered;
                Lanes.Change(target, i, covered & (dark | underClear) & erase, dark & flip);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Read(ReadOnlySpan<byte> table, int offset) =>
        (ulong)(uint)offset + Lanes.Count <= (uint)table.Length ? Lanes.Read(table, offset) : ReadTail(table, offset);

    private static ulong ReadTail(ReadOnlySpan<byte> table, int offset)
    {
        ulong lanes = 0;
        for (int i = table.Length - 1; i >= offset; i--)
        {
            lanes = (lanes << PageByte.Rows) | table[i];
        }

        return lanes;
    }
}
