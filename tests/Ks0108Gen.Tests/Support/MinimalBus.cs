namespace Ks0108Gen.Tests;

/// <summary>A bus that only counts, and does not know its panel.</summary>
internal sealed class MinimalBus : IBus
{
    public long Cycles { get; private set; }

    public bool CanBroadcast { get; init; } = true;

    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) => Cycles += instructions.Length;

    public void WriteData(Chips chips, ReadOnlySpan<byte> data) => Cycles += data.Length;
}
