using System.Runtime.CompilerServices;

namespace Ks0108Gen.Planning;

/// <summary>Finds what differs between two frames, and orders the pages. <see cref="PageSweep"/> plans each page.</summary>
/// <param name="grid">The panel.</param>
/// <param name="addresses">Where the chips stand. A plan leaves them where it ends.</param>
/// <param name="sink">What takes the plans. Without one they are only counted, which is much quicker.</param>
internal sealed class RunPlanner(ChipGrid grid, ChipAddresses addresses, IRunSink? sink)
{
    public const int AllPages = (1 << ChipGrid.ChipPages) - 1;

    private readonly ulong[] _changed = new ulong[ChipGrid.ChipPages * ChipGrid.MaxChips];
    private readonly PageSweep _sweep = new(grid, addresses, sink);

    /// <param name="wanted">The frame to show.</param>
    /// <param name="held">The frame that the chips hold; empty if that is unknown.</param>
    /// <param name="canBroadcast">Whether one cycle can reach several chips.</param>
    /// <param name="pages">The pages to write, one bit each.</param>
    /// <returns>The bus cycles that the plan takes.</returns>
    public int Plan(ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> held, bool canBroadcast, int pages = AllPages)
    {
        for (int page = 0; page < ChipGrid.ChipPages; page++)
        {
            Span<ulong> changed = ChangedOn(page);
            if ((pages & (1 << page)) != 0)
            {
                FindChanges(page, wanted, held, changed);
            }
            else
            {
                changed.Clear();
            }
        }

        if (canBroadcast)
        {
            return PlanTogether(grid.AllChips, wanted);
        }

        int cycles = 0;
        for (int chip = 0; chip < grid.Count; chip++)
        {
            cycles += PlanTogether(1 << chip, wanted);
        }

        return cycles;
    }

    /// <summary>For each chip, the columns of a page that are still to be written.</summary>
    private Span<ulong> ChangedOn(int page) => _changed.AsSpan(page * ChipGrid.MaxChips, ChipGrid.MaxChips);

    [MethodImpl(Inlining.ToSaveSpace)]
    private void FindChanges(int page, ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> held, Span<ulong> changed)
    {
        for (int chip = 0; chip < grid.Count; chip++)
        {
            int offset = grid.RowOffset(chip, page);
            changed[chip] = held.IsEmpty ? ulong.MaxValue : ~ColumnMask.Equal(wanted.Slice(offset), held.Slice(offset));
        }
    }

    private int PlanTogether(int chips, ReadOnlySpan<byte> wanted)
    {
        // A page that a chip is already on goes first, which saves setting it.
        int cycles = 0;
        foreach (int chip in new ChipSet(chips))
        {
            int page = addresses.PageOf(chip);
            if (page != ChipAddresses.Unknown && ChangedOn(page)[chip] != 0)
            {
                cycles += PlanPage(chips, page, wanted);
            }
        }

        for (int page = 0; page < ChipGrid.ChipPages; page++)
        {
            cycles += PlanPage(chips, page, wanted);
        }

        return cycles;
    }

    private int PlanPage(int chips, int page, ReadOnlySpan<byte> wanted)
    {
        Span<ulong> changed = ChangedOn(page);
        int changedChips = 0;
        foreach (int chip in new ChipSet(chips))
        {
            if (changed[chip] != 0)
            {
                changedChips |= 1 << chip;
            }
        }

        if (changedChips == 0)
        {
            return 0;
        }

        // The sink may share the addresses, so it must see them before they move.
        bool needsInstruction = IsAnyElsewhere(changedChips, page);
        sink?.MoveToPage(changedChips, page);
        addresses.MoveToPage(changedChips, page);
        int cycles = _sweep.Plan(changedChips, page, changed, wanted);
        foreach (int chip in new ChipSet(changedChips))
        {
            changed[chip] = 0;
        }

        return needsInstruction ? cycles + 1 : cycles;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private bool IsAnyElsewhere(int chips, int page)
    {
        foreach (int chip in new ChipSet(chips))
        {
            if (addresses.PageOf(chip) != page)
            {
                return true;
            }
        }

        return false;
    }
}
