using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Sends one instruction to a set of chips: all at once, or one by one if the bus cannot broadcast.</summary>
internal readonly struct InstructionWriter(IBus bus)
{
    public void SetDisplayOn(int chips, bool on)
    {
        Span<byte> bytes = [0];
        Send(chips, bytes[..Instruction.SetDisplayOn(bytes, on)]);
    }

    public void SetStartLine(int chips, int line)
    {
        Span<byte> bytes = [0];
        Send(chips, bytes[..Instruction.SetStartLine(bytes, new StartLine(line))]);
    }

    public void SetPage(int chips, int page)
    {
        Span<byte> bytes = [0];
        Send(chips, bytes[..Instruction.SetPage(bytes, new Page(page))]);
    }

    public void SetColumn(int chips, int column)
    {
        Span<byte> bytes = [0];
        Send(chips, bytes[..Instruction.SetColumn(bytes, new Column(column))]);
    }

    private void Send(int chips, ReadOnlySpan<byte> bytes)
    {
        if (chips != 0 && bus.CanBroadcast)
        {
            bus.WriteInstructions((Chips)chips, bytes);
            return;
        }

        foreach (int chip in new ChipSet(chips))
        {
            bus.WriteInstructions((Chips)(1 << chip), bytes);
        }
    }
}
