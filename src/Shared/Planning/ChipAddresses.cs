namespace Ks0108Gen.Planning;

/// <summary>The page and column that each chip will write to next. Sets of chips are bit masks.</summary>
internal sealed class ChipAddresses
{
    public const int Unknown = -1;

    private const int EveryChip = (1 << ChipGrid.MaxChips) - 1;

    private readonly int[] _pages = new int[ChipGrid.MaxChips];
    private readonly int[] _columns = new int[ChipGrid.MaxChips];

    public ChipAddresses() => Forget();

    /// <summary>Whether the column may be trusted to go from 63 to 0.</summary>
    public bool ColumnWraps { get; set; } = true;

    public int PageOf(int chip) => _pages[chip];

    public int ColumnOf(int chip) => _columns[chip];

    public void Forget()
    {
        MoveToPage(EveryChip, Unknown);
        MoveToColumn(EveryChip, Unknown);
    }

    public void CopyFrom(ChipAddresses other)
    {
        ColumnWraps = other.ColumnWraps;
        for (int chip = 0; chip < ChipGrid.MaxChips; chip++)
        {
            _pages[chip] = other._pages[chip];
            _columns[chip] = other._columns[chip];
        }
    }

    /// <returns>The chips that were elsewhere, and so need an instruction.</returns>
    public int MoveToPage(int chips, int page) => Move(_pages, chips, page);

    /// <returns>The chips that were elsewhere, and so need an instruction.</returns>
    public int MoveToColumn(int chips, int column) => Move(_columns, chips, column);

    /// <summary>Notes a run of data that ended just before <paramref name="end"/>.</summary>
    public void WroteUpTo(int chips, int end)
    {
        if (end == ChipGrid.ChipSide)
        {
            end = ColumnWraps ? 0 : Unknown;
        }

        Move(_columns, chips, end);
    }

    private static int Move(int[] registers, int chips, int value)
    {
        int moved = 0;
        foreach (int chip in new ChipSet(chips))
        {
            if (registers[chip] != value)
            {
                moved |= 1 << chip;
                registers[chip] = value;
            }
        }

        return moved;
    }
}
