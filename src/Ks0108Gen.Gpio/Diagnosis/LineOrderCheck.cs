using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>
/// Which of the module's data lines each wire reaches. Data cannot tell, because a byte is crossed once as it is written and
/// back as it is read. A column instruction is crossed only once, and a page that holds its own column numbers shows how.
/// </summary>
internal static class LineOrderCheck
{
    private const Chips Chip = Chips.First;

    // DB6 alone is the instruction for column 0, and with DB7 it is the instruction for the start line.
    private const int ColumnLine = 6;
    private const int StartLineLine = 7;

    // DB6 comes first, so that a sound module is sent nothing but instructions that it knows.
    private static readonly int[] Wires = [ColumnLine, 0, 1, 2, 3, 4, 5, StartLineLine];

    public static Finding? Run(Probe probe, Verdicts verdicts)
    {
        int found = Array.FindIndex(Wires, wire => SetsColumn(probe, (byte)(1 << wire)));
        if (found < 0)
        {
            return verdicts.IgnoresInstructions();
        }

        int[] reaches = FollowWires(probe, columnWire: Wires[found]);
        if (reaches.SequenceEqual(Enumerable.Range(0, Signals.DataLineCount)))
        {
            return null;
        }

        bool isPermutation = reaches.Distinct().Count() == Signals.DataLineCount;
        return isPermutation ? verdicts.SwappedLines(reaches) : verdicts.IgnoresInstructions();
    }

    /// <summary>The line that each wire reaches, given the wire that reaches DB6.</summary>
    private static int[] FollowWires(Probe probe, int columnWire)
    {
        int[] reaches = new int[Signals.DataLineCount];
        byte firstColumn = (byte)(1 << columnWire);
        foreach (int wire in Wires)
        {
            // DB6 with one of DB0 to DB5 sets that column. With DB7 it leaves the column at 0.
            byte column = probe.ReadAfter(Chip, firstColumn, (byte)(firstColumn | (1 << wire)));
            reaches[wire] = column == 0 ? StartLineLine : BitOperations.Log2(column);
        }

        reaches[columnWire] = ColumnLine;
        return reaches;
    }

    private static bool SetsColumn(Probe probe, byte instruction)
    {
        probe.Bus.WriteInstructions(Chip, [instruction]);
        probe.Bus.WriteData(Chip, [.. Enumerable.Range(0, ChipSize.Columns).Select(column => (byte)column)]);

        // The first read is 0 in any case, since the column has wrapped.
        if (probe.ReadAfter(Chip, instruction) != 0)
        {
            return false;
        }

        return probe.ReadAfter(Chip, instruction) == 0;
    }
}
