using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Tries all 64 start lines for a frame, by a quick estimate of the cycles that each would take.</summary>
[method: MethodImpl(Inlining.ToSaveSpace)]
internal sealed class ScrollSearch(IBus bus, ChipGrid grid)
{
    // A new start line displaces what does not scroll for a moment, so it must save this many cycles and this share.
    private const int LeastSaving = 48;
    private const int LeastSavingDivisor = 8;

    private readonly byte[] _rolled = new byte[grid.FrameBytes];

    // For each 64 bytes of that frame, the columns that could share a cycle with the chip on their left.
    private readonly ulong[] _sharable = new ulong[grid.Count * ChipGrid.ChipPages];

    [MethodImpl(Inlining.ToSaveSpace)]
    public static bool IsClearSaving(int staying, int moving) =>
        staying - moving >= Math.Max(LeastSaving, staying / LeastSavingDivisor);

    /// <summary>Finds how far past <paramref name="line"/> the start line is best put.</summary>
    /// <param name="frame">The frame to show.</param>
    /// <param name="held">What RAM holds.</param>
    /// <param name="line">The start line that the user has asked for.</param>
    /// <param name="presentOffset">The answer if no other looks cheaper.</param>
    [MethodImpl(Inlining.ToSaveSpace)]
    public int BestOffset(byte[] frame, byte[] held, int line, int presentOffset)
    {
        Roll(frame, line + presentOffset);
        int toBeat = Estimate(held, pagesDown: 0, giveUpAt: int.MaxValue) - LeastSaving;
        int best = presentOffset;

        // Whole pages come first, so they win a tie.
        for (int rows = 0; rows < PageByte.Rows && toBeat > 0; rows++)
        {
            Roll(frame, line + rows);
            for (int pages = 0; pages < ChipGrid.ChipPages; pages++)
            {
                int cycles = Estimate(held, pages, giveUpAt: toBeat);
                if (cycles < toBeat)
                {
                    toBeat = cycles;
                    best = (pages * PageByte.Rows) + rows;
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> ChipRow(ReadOnlySpan<byte> frame, int index) =>
        frame.Slice(index * ChipGrid.ChipSide, ChipGrid.ChipSide);

    private void Roll(byte[] frame, int rows)
    {
        FrameRoll.Down(grid, frame, _rolled, rows);
        bool canShare = bus.CanBroadcast;
        for (int row = 1; row < _sharable.Length; row++)
        {
            _sharable[row] = canShare ? ColumnMask.Equal(ChipRow(_rolled, row), ChipRow(_rolled, row - 1)) : 0;
        }
    }

    /// <summary>The changed bytes and their runs, if RAM is to hold <see cref="_rolled"/> rolled further by whole pages.</summary>
    private int Estimate(ReadOnlySpan<byte> held, int pagesDown, int giveUpAt)
    {
        ReadOnlySpan<byte> rolled = _rolled;
        int across = grid.Across;
        int cycles = 0;
        for (int page = 0; page * across < _sharable.Length && cycles < giveUpAt; page++)
        {
            int chipTop = page - FrameRoll.WrapPage(page);
            int heldPage = chipTop + FrameRoll.WrapPage(page + pagesDown);
            ulong changedOnLeft = 0;
            ulong runStarts = 0;
            for (int chip = 0; chip < across; chip++)
            {
                int row = (page * across) + chip;
                ulong changed = ~ColumnMask.EqualInline(
                    ChipRow(rolled, row),
                    ChipRow(held, (heldPage * across) + chip)
                );
                cycles += ColumnMask.Count(changed & ~(changedOnLeft & _sharable[row]));
                runStarts |= changed & ~(changed << 1);
                changedOnLeft = changed;
            }

            cycles += ColumnMask.Count(runStarts);
        }

        return cycles;
    }
}
