namespace Ks0108Gen.Planning;

/// <summary>
/// Plans one page as a single sweep round the 64 columns, with all chips in step. Runs that begin in the same column
/// then share one instruction, and equal bytes in the same column share one cycle. Writing across a gap never pays,
/// because a new column costs one cycle too, unless the chip can take bytes that another chip is being sent anyway.
/// </summary>
internal sealed class PageSweep(ChipGrid grid, ChipAddresses addresses, IRunSink sink)
{
    private readonly ulong[] _equal = new ulong[ChipGrid.MaxChips * ChipGrid.MaxChips];
    private readonly ulong[] _widened = new ulong[ChipGrid.MaxChips];
    private int _chips;

    /// <param name="chips">The chips with a change on this page.</param>
    /// <param name="page">The page.</param>
    /// <param name="changed">For each chip, the columns that must be written.</param>
    /// <param name="wanted">The frame to show.</param>
    public void Plan(int chips, int page, ReadOnlySpan<ulong> changed, ReadOnlySpan<byte> wanted)
    {
        _chips = chips;
        foreach (int chip in new ChipSet(chips))
        {
            foreach (int other in Before(chip))
            {
                Equal(chip, other) = Equal(other, chip) = ColumnMask.Equal(
                    wanted.Slice(grid.RowOffset(chip, page)),
                    wanted.Slice(grid.RowOffset(other, page))
                );
            }
        }

        int origin = BestOrigin(changed, out int moves);
        if (Widen(changed))
        {
            // Widening adds only bytes that are sent anyway, so the moves alone decide.
            int widenedOrigin = BestOrigin(_widened, out int widenedMoves);
            if (widenedMoves < moves)
            {
                changed = _widened;
                origin = widenedOrigin;
            }
        }

        Send(changed, origin, page, wanted);
    }

    private ref ulong Equal(int chip, int other) => ref _equal[(chip * ChipGrid.MaxChips) + other];

    private ChipSet Before(int chip) => new(_chips & ((1 << chip) - 1));

    /// <summary>Extends each chip's runs over bytes that it already holds and that another chip is sent.</summary>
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

        int best = ColumnMask.First(starts) % 64;
        moves = CountMoves(columns, best);
        foreach (int chip in new ChipSet(_chips))
        {
            int origin = addresses.ColumnOf(chip);
            if (
                origin != ChipAddresses.Unknown
                && origin != best
                && CountMoves(columns, origin) is int count
                && count < moves
            )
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
            bool alreadyThere = (origin + ColumnMask.First(starts)) % 64 == addresses.ColumnOf(chip);
            moves |= alreadyThere ? starts & (starts - 1) : starts;
        }

        return ColumnMask.Count(moves);
    }

    private void Send(ReadOnlySpan<ulong> columns, int origin, int page, ReadOnlySpan<byte> wanted)
    {
        // A stretch ends wherever a chip joins or leaves, two chips begin or cease to agree, or the row's bytes end.
        ulong edges = 1 | (1UL << origin);
        foreach (int chip in new ChipSet(_chips))
        {
            edges |= columns[chip] ^ (columns[chip] << 1);
            foreach (int other in Before(chip))
            {
                ulong shared = columns[chip] & columns[other] & Equal(chip, other);
                edges |= shared ^ (shared << 1);
            }
        }

        for (edges = ColumnMask.From(edges, origin); edges != 0; )
        {
            int step = ColumnMask.First(edges);
            edges &= edges - 1;
            int column = (origin + step) % 64;
            int writers = 0;
            int movers = 0;
            foreach (int chip in new ChipSet(_chips))
            {
                writers |= (int)((columns[chip] >> column) & 1) << chip;
                movers |= (int)((RunStarts(columns[chip], origin) >> step) & 1) << chip;
            }

            for (; writers != 0; movers = 0)
            {
                int leader = ColumnMask.First((ulong)writers);
                int group = 1 << leader;
                foreach (int other in new ChipSet(writers & ~group))
                {
                    group |= (int)((Equal(leader, other) >> column) & 1) << other;
                }

                sink.Write(
                    movers,
                    group,
                    column,
                    wanted.Slice(grid.RowOffset(leader, page) + column, ColumnMask.First(edges) - step)
                );
                writers &= ~group;
            }
        }
    }
}
