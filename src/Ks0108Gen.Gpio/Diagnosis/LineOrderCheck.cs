using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>
/// Which of the module's data lines each wire reaches. Data cannot tell, because a byte is crossed once as it is written and
/// back as it is read. A column instruction is crossed only once, and a page that holds its own column numbers shows how.
/// </summary>
internal static class LineOrderCheck
{
    private const Chips Chip = Chips.First;

    // DB6 comes first, so that a sound module is sent nothing but instructions that it knows.
    private static readonly int[] Wires = [6, 0, 1, 2, 3, 4, 5, 7];

    public static Finding? Run(Probe probe, Verdicts verdicts)
    {
        int search = Array.FindIndex(Wires, wire => SetsColumn(probe, (byte)(1 << wire)));
        if (search < 0)
        {
            return verdicts.IgnoresInstructions();
        }

        // DB6 with one of DB0 to DB5 sets that column. With DB7 it sets the start line, and leaves the column at 0.
        int[] reaches = new int[8];
        byte firstColumn = (byte)(1 << Wires[search]);
        foreach (int wire in Wires)
        {
            byte column = probe.ReadAfter(Chip, firstColumn, (byte)(firstColumn | (1 << wire)));
            reaches[wire] =
                wire == Wires[search] ? 6
                : column == 0 ? 7
                : BitOperations.Log2(column);
        }

        return reaches.SequenceEqual(Enumerable.Range(0, 8)) ? null
            : reaches.Distinct().Count() == 8 ? verdicts.SwappedLines(reaches)
            : verdicts.IgnoresInstructions();
    }

    private static bool SetsColumn(Probe probe, byte instruction)
    {
        probe.Bus.WriteInstructions(Chip, [instruction]);
        probe.Bus.WriteData(Chip, [.. Enumerable.Range(0, 64).Select(column => (byte)column)]);

        // The first read is 0 in any case, since the column has wrapped.
        return probe.ReadAfter(Chip, instruction) == 0 && probe.ReadAfter(Chip, instruction) == 0;
    }
}
