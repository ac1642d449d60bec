namespace Ks0108Gen.Gpio;

/// <summary>Writes every bit of RAM both ways, at the bus's own pace, and reads it back.</summary>
internal static class MemoryCheck
{
    private const int LastColumn = ChipSize.Columns - 1;

    // Odd steps, so that no two columns, pages or chips hold the same byte in the same place.
    private const int ColumnStep = 77;
    private const int PageStep = 29;
    private const int ChipStep = 101;

    private static readonly int[] Inversions = [0x00, 0xFF];

    public static Finding? Run(IReadableBus bus, Panel panel, Verdicts verdicts)
    {
        Chips failed = Chips.None;
        int wrongBytes = 0;
        foreach (int inversion in Inversions)
        {
            // Everything is written before anything is read, so that a byte that lands on the wrong page shows.
            foreach ((Chips chip, int page) in Pages(panel))
            {
                bus.WriteInstructions(chip, StartOf(page));
                bus.WriteData(chip, Pattern(chip, page, inversion));
            }

            foreach ((Chips chip, int page) in Pages(panel))
            {
                int wrong = CountWrong(bus, chip, page, Pattern(chip, page, inversion));
                wrongBytes += wrong;
                if (wrong > 0)
                {
                    failed |= chip;
                }
            }
        }

        int checkedBytes = Inversions.Length * ChipSize.Bytes * panel.ChipCount;
        return wrongBytes == 0 ? null : verdicts.LosesBytes(failed, wrongBytes, checkedBytes);
    }

    private static int CountWrong(IReadableBus bus, Chips chip, int page, byte[] expected)
    {
        bus.WriteInstructions(chip, StartOf(page));
        bus.ReadData(chip);
        int wrong = 0;
        for (int column = 0; column < ChipSize.Columns; column++)
        {
            // The read that returns column 63 fetches the next, which a chip that does not wrap lacks.
            if (column == LastColumn)
            {
                bus.WriteInstructions(chip, [Probe.FirstColumn]);
            }

            byte value = bus.ReadData(chip);
            if (value != expected[column])
            {
                wrong++;
            }
        }

        return wrong;
    }

    private static IEnumerable<(Chips Chip, int Page)> Pages(Panel panel) =>
        from index in Enumerable.Range(0, panel.ChipCount)
        from page in Enumerable.Range(0, ChipSize.Pages)
        select (ChipSets.Only(index), page);

    private static byte[] StartOf(int page) => [Instruction.SetPage(new Page(page)), Probe.FirstColumn];

    private static byte[] Pattern(Chips chip, int page, int inversion)
    {
        int first = (page * PageStep) + ((int)chip * ChipStep);
        byte[] pattern = new byte[ChipSize.Columns];
        for (int column = 0; column < pattern.Length; column++)
        {
            pattern[column] = (byte)((first + (column * ColumnStep)) ^ inversion);
        }

        return pattern;
    }
}
