using System.Runtime.InteropServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Rolls frames as the start line does: to show a picture at start line n, RAM holds it rolled down by n.</summary>
internal static class FrameRoll
{
    /// <summary>Any number of rows as a start line, from 0 to 63.</summary>
    public static int WrapLine(int rows) => rows & (ChipGrid.ChipSide - 1);

    /// <summary>Any number of pages as a chip's page, from 0 to 7.</summary>
    public static int WrapPage(int pages) => pages & (ChipGrid.ChipPages - 1);

    /// <summary>Moves each chip's 64 rows down, or up if <paramref name="rows"/> is negative, round the wrap.</summary>
    /// <remarks>It takes arrays because making spans at each of its many calls would add to every native program.</remarks>
    public static void Down(ChipGrid grid, byte[] from, byte[] to, int rows)
    {
        if (rows == 0)
        {
            from.AsSpan().CopyTo(to);
            return;
        }

        var shift = new LaneShift(PageByte.RowOf(rows));
        ReadOnlySpan<ulong> source = MemoryMarshal.Cast<byte, ulong>(from.AsSpan());
        Span<ulong> target = MemoryMarshal.Cast<byte, ulong>(to.AsSpan());
        int words = grid.Width / Lanes.Count;
        for (int page = 0; page * words < target.Length; page++)
        {
            int chipTop = page - WrapPage(page);
            int sourcePage = page - PageByte.PageOf(rows);
            ReadOnlySpan<ulong> own = source.Slice((chipTop + WrapPage(sourcePage)) * words, words);
            ReadOnlySpan<ulong> above = source.Slice((chipTop + WrapPage(sourcePage - 1)) * words, words);
            Span<ulong> row = target.Slice(page * words, words);
            for (int i = 0; i < row.Length; i++)
            {
                row[i] = shift.Join(above[i], own[i]);
            }
        }
    }
}
