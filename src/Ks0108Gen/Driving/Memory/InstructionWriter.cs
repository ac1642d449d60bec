using System.Runtime.InteropServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Sends one instruction to a set of chips: all at once, or one by one if the bus cannot broadcast. Its number is taken round the wrap.</summary>
internal readonly struct InstructionWriter(IBus bus)
{
    public void SetDisplayOn(int chips, bool on) => Send(chips, Instruction.SetDisplayOn(on));

    public void SetStartLine(int chips, int line) =>
        Send(chips, WithNumber(Instruction.SetStartLine(default), line, ChipGrid.ChipSide));

    public void SetPage(int chips, int page) =>
        Send(chips, WithNumber(Instruction.SetPage(default), page, ChipGrid.ChipPages));

    public void SetColumn(int chips, int column) =>
        Send(chips, WithNumber(Instruction.SetColumn(default), column, ChipGrid.ChipSide));

    /// <summary>
    /// Puts a number in an instruction's low bits. A wrapped number is always in range, so a native program need not
    /// hold the encoders' checks and their messages.
    /// </summary>
    private static byte WithNumber(byte instruction, int number, int wrapAt) =>
        (byte)(instruction | (number & (wrapAt - 1)));

    private void Send(int chips, byte instruction)
    {
        // On .NET Standard 2.1, the collection expression [instruction] would allocate an array.
        ReadOnlySpan<byte> bytes = MemoryMarshal.CreateReadOnlySpan(ref instruction, 1);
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
