namespace Ks0108Gen.Gpio;

/// <summary>Writes every bit of RAM both ways, at the bus's own pace, and reads it back.</summary>
internal static class MemoryCheck
{
    public static Finding? Run(IReadableBus bus, Panel panel, Verdicts verdicts)
    {
        Chips failed = Chips.None;
        int wrongBytes = 0;
        foreach (int inversion in (int[])[0x00, 0xFF])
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
                failed |= wrong > 0 ? chip : Chips.None;
            }
        }

        return wrongBytes == 0 ? null : verdicts.LosesBytes(failed, wrongBytes, 2 * 512 * panel.ChipCount);
    }

    private static int CountWrong(IReadableBus bus, Chips chip, int page, byte[] expected)
    {
        bus.WriteInstructions(chip, StartOf(page));
        bus.ReadData(chip);
        int wrong = 0;
        for (int column = 0; column < 64; column++)
        {
            // The read that returns column 63 fetches the next, which a chip that does not wrap lacks.
            if (column == 63)
            {
                bus.WriteInstructions(chip, [Probe.FirstColumn]);
            }

            wrong += bus.ReadData(chip) == expected[column] ? 0 : 1;
        }

        return wrong;
    }

    private static IEnumerable<(Chips Chip, int Page)> Pages(Panel panel) =>
        Enumerable.Range(0, 8 * panel.ChipCount).Select(index => (ChipSets.Only(index / 8), index % 8));

    private static byte[] StartOf(int page) => [Instruction.SetPage(new Page(page)), Probe.FirstColumn];

    private static byte[] Pattern(Chips chip, int page, int inversion) =>
        [
            .. Enumerable
                .Range(0, 64)
                .Select(column => (byte)(((column * 77) + (page * 29) + ((int)chip * 101)) ^ inversion)),
        ];
}
