namespace Ks0108Gen.Gpio;

/// <summary>Questions to a chip that get an answer even when faulty wires garble every instruction.</summary>
internal sealed class Probe(IReadableBus bus)
{
    // A status read takes 1 µs or more, so this outlasts a busy chip many times over.
    private const int MostStatusReads = 200;

    /// <summary>It has one bit set, so no stuck or crossed line can turn it into a change of page.</summary>
    public static byte FirstColumn => Instruction.SetColumn(new Column(0));

    public IReadableBus Bus => bus;

    /// <summary>Writes all of the present page, so that the column does not matter.</summary>
    public void Fill(Chips chips, byte value)
    {
        Span<byte> page = stackalloc byte[ChipSize.Columns];
        page.Fill(value);
        bus.WriteInstructions(chips, [FirstColumn]);
        bus.WriteData(chips, page);
    }

    /// <summary>Sends instructions, and reads the byte at the address that they leave.</summary>
    public byte ReadAfter(Chips chip, params ReadOnlySpan<byte> instructions)
    {
        bus.WriteInstructions(chip, instructions);
        bus.ReadData(chip);
        return bus.ReadData(chip);
    }

    public byte Echo(Chips chip, byte value)
    {
        Fill(chip, value);
        return ReadAfter(chip, FirstColumn);
    }

    /// <summary>The status after a write, whose levels stay on any line that nothing drives.</summary>
    public ChipStatus StatusAfter(Chips chip, byte value)
    {
        bus.WriteInstructions(chip, [FirstColumn]);
        bus.WriteData(chip, [value]);
        ChipStatus status = bus.ReadStatus(chip);
        for (int reads = 1; status.IsBusy && reads < MostStatusReads; reads++)
        {
            status = bus.ReadStatus(chip);
        }

        return status;
    }
}
