using System.Runtime.CompilerServices;

namespace Ks0108Gen.Planning;

/// <summary>
/// Plans one page as a single sweep round the 64 columns, with all chips in step. Runs that begin in the same column
/// then share one instruction, and equal bytes in the same column share one cycle. Writing across a gap never pays,
/// because a new column costs one cycle too, unless the chip can take bytes that another chip is being sent anyway.
/// </summary>
[method: MethodImpl(Inlining.ToSaveSpace)]
internal sealed class PageSweep(ChipGrid grid, ChipAddresses addresses, IRunSink? sink)
{
    private readonly ulong[] _equal = new ulong[ChipGrid.MaxChips * ChipGrid.MaxChips];
    private readonly ulong[] _widened = new ulong[ChipGrid.MaxChips];
    private int _chips;

    /// <param name="chips">The chips with a change on this page.</param>
    /// <param name="page">The page.</param>
    /// <param name="changed">For each chip, the columns that must be written.</param>
    /// <param name="wanted">The frame to show.</param>
    /// <returns>The bus cycles that the sweep takes.</returns>
    public int Plan(int chips, int page, ReadOnlySpan<ulong> changed, ReadOnlySpan<byte> wanted)
    {
        _chips = chips;
        foreach (int chip in new ChipSet(chips))
        {
            foreach (int other in Before(chip))
            {
                ulong equal = ColumnMask.Equal(
                    wanted.Slice(grid.RowOffset(chip, page)),
                    wanted.Slice(grid.RowOffset(other, page))
                );
                Equal(chip, other) = equal;
                Equal(other, chip) = equal;
            }
        }

        int origin = BestOrigin(changed, out int moves);
        bool canWiden = Widen(changed);
        if (canWiden)
        {
            // Widening adds only bytes that are sent anyway, so the moves alone decide.
            int widenedOrigin = BestOrigin(_widened, out int widenedMoves);
            if (widenedMoves < moves)
            {
                changed = _widened;
                origin = widenedOrigin;
                moves = widenedMoves;
            }
        }

        if (sink is not null)
        {
            Send(sink, changed, origin, page, wanted);
        }

        LeaveChipsAtEnd(changed, origin);
        return moves + CountData(changed);
    }

    private static int ColumnAt(int origin, int step) => (origin + step) & (ChipGrid.ChipSide - 1);

    private static int ChipIf(int chip, bool condition) => (condition ? 1 : 0) << chip;

    /// <summary>The columns in which two chips want the same byte.</summary>
    private ref ulong Equal(int chip, int other) => ref _equal[(chip * ChipGrid.MaxChips) + other];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ChipSet Before(int chip) => new(_chips & ((1 << chip) - 1));

    /// <summary>Extends each chip's runs over bytes that it already holds and that another chip is sent.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private bool Widen(ReadOnlySpan<ulong> changed)
    {
        bool widened = false;
        foreach (int chip in new ChipSet(_chips))
        {
            ulong free = changed[chip];
            foreach (int other in new ChipSet(_chips & ~(1 << chip)))
            {
                free |= changed[other] & Equal(chip, other);
            }

            _widened[chip] = free == changed[chip] ? free : ColumnMask.RunsHolding(free, changed[chip]);
            widened |= _widened[chip] != changed[chip];
        }

        return widened;
    }

    /// <summary>The columns in which a run begins, were the sweep to have no beginning.</summary>
    private ulong RunStarts(ulong columns) =>
        columns & ~(addresses.ColumnWraps ? ColumnMask.From(columns, -1) : columns << 1);

    /// <summary>The columns in which a run begins, counted from the sweep's origin.</summary>
    private ulong RunStarts(ulong columns, int origin) =>
        ColumnMask.From(RunStarts(columns) | (columns & (1UL << origin)), origin);

    /// <summary>Chooses where the sweep begins: at a run's start, or where a chip already stands.</summary>
    private int BestOrigin(ReadOnlySpan<ulong> columns, out int moves)
    {
        ulong starts = 0;
        foreach (int chip in new ChipSet(_chips))
        {
            starts |= RunStarts(columns[chip]);
        }

        // A run that goes all the way round has no start.
        int best = starts == 0 ? 0 : ColumnMask.First(starts);
        moves = CountMoves(columns, best);
        foreach (int chip in new ChipSet(_chips))
        {
            int origin = addresses.ColumnOf(chip);
            if (origin == ChipAddresses.Unknown || origin == best)
            {
                continue;
            }

            int count = CountMoves(columns, origin);
            if (count < moves)
            {
                best = origin;
                moves = count;
            }
        }

        return best;
    }

    private int CountMoves(ReadOnlySpan<ulong> columns, int origin)
    {
        ulong moves = 0;
        foreach (int chip in new ChipSet(_chips))
        {
            ulong starts = RunStarts(columns[chip], origin);
            bool alreadyThere = ColumnAt(origin, ColumnMask.First(starts)) == addresses.ColumnOf(chip);
            moves |= alreadyThere ? ColumnMask.WithoutFirst(starts) : starts;
        }

        return ColumnMask.Count(moves);
    }

    /// <summary>The data cycles: one for each byte that no earlier chip is sent in the same column.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private int CountData(ReadOnlySpan<ulong> columns)
    {
        int cycles = 0;
        foreach (int chip in new ChipSet(_chips))
        {
            ulong own = columns[chip];
            foreach (int other in Before(chip))
            {
                own &= ~(columns[other] & Equal(chip, other));
            }

            cycles += ColumnMask.Count(own);
        }

        return cycles;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void LeaveChipsAtEnd(ReadOnlySpan<ulong> columns, int origin)
    {
        foreach (int chip in new ChipSet(_chips))
        {
            int lastStep = ColumnMask.Last(ColumnMask.From(columns[chip], origin));
            addresses.WroteUpTo(1 << chip, ColumnAt(origin, lastStep) + 1);
        }
    }

    /// <summary>The columns in which a stretch begins: where a chip joins or leaves, two chips begin or cease to agree, or the row begins.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private ulong StretchStarts(ReadOnlySpan<ulong> columns, int origin)
    {
        ulong starts = 1 | (1UL << origin);
        foreach (int chip in new ChipSet(_chips))
        {
            starts |= columns[chip] ^ (columns[chip] << 1);
            foreach (int other in Before(chip))
            {
                ulong shared = columns[chip] & columns[other] & Equal(chip, other);
                starts |= shared ^ (shared << 1);
            }
        }

        return starts;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void Send(IRunSink target, ReadOnlySpan<ulong> columns, int origin, int page, ReadOnlySpan<byte> wanted)
    {
        ulong stretches = ColumnMask.From(StretchStarts(columns, origin), origin);
        while (stretches != 0)
        {
            int step = ColumnMask.First(stretches);
            stretches = ColumnMask.WithoutFirst(stretches);
            int length = ColumnMask.First(stretches) - step;
            int column = ColumnAt(origin, step);
            int writers = 0;
            int movers = 0;
            foreach (int chip in new ChipSet(_chips))
            {
                writers |= ChipIf(chip, ColumnMask.Contains(columns[chip], column));
                movers |= ChipIf(chip, ColumnMask.Contains(RunStarts(columns[chip], origin), step));
            }

            // Chips that want the same bytes are written together. The first write carries the move of all of them.
            while (writers != 0)
            {
                int leader = ChipSet.Lowest(writers);
                int group = 1 << leader;
                foreach (int other in new ChipSet(writers & ~group))
                {
                    group |= ChipIf(other, ColumnMask.Contains(Equal(leader, other), column));
                }

                target.Write(movers, group, column, wanted.Slice(grid.RowOffset(leader, page) + column, length));
                writers &= ~group;
                movers = 0;
            }
        }
    }
}
