namespace Ks0108Gen.Benchmarks;

internal sealed class IdleBus : IBus
{
    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) { }

    public void WriteData(Chips chips, ReadOnlySpan<byte> data) { }
}
