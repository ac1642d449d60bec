namespace Ks0108Gen.Planning;

/// <summary>Finds what differs between two frames, and orders the pages. <see cref="PageSweep"/> plans each page.</summary>
internal sealed class RunPlanner(ChipGrid grid, ChipAddresses addresses, IRunSink sink)
{
    private readonly ulong[] _changed = new ulong[8 * ChipGrid.MaxChips];
    private readonly PageSweep _sweep = new(grid, addresses, sink);

    /// <param name="wanted">The frame to show.</param>
    /// <param name="held">The frame that the chips hold; empty if that is unknown.</param>
    /// <param name="canBroadcast">Whether one cycle can reach several chips.</param>
    public void Plan(ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> held, bool canBroadcast)
    {
        for (int page = 0; page < 8; page++)
        {
            Span<ulong> changed = ChangedOn(page);
            for (int chip = 0; chip < grid.Count; chip++)
            {
                int offset = grid.RowOffset(chip, page);
                changed[chip] = held.IsEmpty
                    ? ulong.MaxValue
                    : ~ColumnMask.Equal(wanted.Slice(offset), held.Slice(offset));
            }
        }

        if (canBroadcast)
        {
            PlanTogether(grid.AllChips, wanted);
            return;
        }

        for (int chip = 0; chip < grid.Count; chip++)
        {
            PlanTogether(1 << chip, wanted);
        }
    }

    private Span<ulong> ChangedOn(int page) => _changed.AsSpan(page * ChipGrid.MaxChips, ChipGrid.MaxChips);

    private void PlanTogether(int chips, ReadOnlySpan<byte> wanted)
    {
        // A page that a chip is already on goes first, which saves setting it.
        foreach (int chip in new ChipSet(chips))
        {
            int page = addresses.PageOf(chip);
            if (page != ChipAddresses.Unknown && ChangedOn(page)[chip] != 0)
            {
                PlanPage(chips, page, wanted);
            }
        }

        for (int page = 0; page < 8; page++)
        {
            PlanPage(chips, page, wanted);
        }
    }

    private void PlanPage(int chips, int page, ReadOnlySpan<byte> wanted)
    {
        Span<ulong> changed = ChangedOn(page);
        foreach (int chip in new ChipSet(chips))
        {
            chips &= changed[chip] == 0 ? ~(1 << chip) : ~0;
        }

        if (chips != 0)
        {
            sink.MoveToPage(chips, page);
            _sweep.Plan(chips, page, changed, wanted);
            foreach (int chip in new ChipSet(chips))
            {
                changed[chip] = 0;
            }
        }
    }
}
