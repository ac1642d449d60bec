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
        ulong underClear = opaque ? ulong.MaxValue : 0;
        ulong erase = mode == DrawMode.Xor ? 0 : ulong.MaxValue;
        ulong flip = mode == DrawMode.Clear ? 0 : ulong.MaxValue;
        var shift = new LaneShift(PageByte.RowOf(y));
        int columns = (int)area.Width;
        int skipped = (int)(area.Left - x);
        int lastSourcePage = PageByte.PageOf(source.Height - 1);
        bool copiesWholePages = opaque && !masked && PageByte.RowOf(y) == 0;
        for (int page = PageByte.PageOf(area.Top); page * PageByte.Rows < area.Bottom; page++)
        {
            // Where there is no source page above or below, any other will do: its rows are outside the area.
            int sourcePage = page - PageByte.PageOf(y);
            int above = (Math.Max(sourcePage - 1, 0) * source.Width) + skipped;
            int own = (Math.Min(sourcePage, lastSourcePage) * source.Width) + skipped;
            Span<byte> target = surface.Padded.AsSpan((page * surface.Width) + (int)area.Left);
            ulong rows = Lanes.Repeat(area.RowsOn(page));
            if (copiesWholePages && rows == ulong.MaxValue)
            {
                source.Dots.Slice(own, columns).CopyTo(target);
                continue;
            }

            for (int i = 0; i < columns; i += Lanes.Count)
            {
                ulong covered = columns - i >= Lanes.Count ? rows : rows & Lanes.First(columns - i);
                if (masked)
                {
                    covered &= shift.Join(Read(source.Mask, above + i), Read(source.Mask, own + i));
                }

                ulong dark = shift.Join(Read(source.Dots, above + i), Read(source.Dots, own + i)) & covered;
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
