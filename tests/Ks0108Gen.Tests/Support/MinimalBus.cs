namespace Ks0108Gen.Tests;

/// <summary>A bus with only the two members that a user must write.</summary>
internal sealed class MinimalBus : IBus
{
    public long Cycles { get; private set; }

    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) => Cycles += instructions.Length;

    public void WriteData(Chips chips, ReadOnlySpan<byte> data) => Cycles += data.Length;
}
