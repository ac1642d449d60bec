using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Finds the rows that stay still on the glass while the rest scrolls, such as a header. A new start line moves them,
/// unless their new place in RAM is written before it is sent.
/// </summary>
internal static class FixedRows
{
    /// <summary>The lines of RAM, one bit each, that have dark dots and are the same in two frames across some chip.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public static ulong Find(ChipGrid grid, ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        ulong lines = 0;
        for (int chip = 0; chip < grid.Count; chip++)
        {
            for (int page = 0; page < ChipGrid.ChipPages; page++)
            {
                int offset = grid.RowOffset(chip, page);
                ulong dark = 0;
                ulong changed = 0;
                for (int x = offset; x < offset + ChipGrid.ChipSide; x += Lanes.Count)
                {
                    ulong lanes = Lanes.Read(after, x);
                    dark |= lanes;
                    changed |= lanes ^ Lanes.Read(before, x);
                }

                int rows = Lanes.Union(dark) & ~Lanes.Union(changed);
                lines |= (ulong)(uint)rows << (page * PageByte.Rows);
            }
        }

        return lines;
    }

    /// <summary>The pages, one bit each, that hold any of these lines.</summary>
    public static int PagesOf(ulong lines)
    {
        int pages = 0;
        for (int page = 0; page < ChipGrid.ChipPages; page++)
        {
            if ((byte)(lines >> (page * PageByte.Rows)) != 0)
            {
                pages |= 1 << page;
            }
        }

        return pages;
    }
}
