namespace Ks0108Gen.Tests;

/// <summary>Passes cycles to a virtual panel one at a time, with a hook before each.</summary>
internal sealed class SpyBus(VirtualPanel panel) : IReadableBus
{
    public Action BeforeCycle { get; set; } = () => { };

    public Action BeforeEnd { get; set; } = () => { };

    public List<(Chips Chips, bool IsData, byte Value)> Writes { get; } = [];

    public bool CanBroadcast => panel.CanBroadcast;

    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions)
    {
        foreach (byte value in instructions)
        {
            BeforeCycle();
            Writes.Add((chips, false, value));
            panel.WriteInstructions(chips, [value]);
        }
    }

    public void WriteData(Chips chips, ReadOnlySpan<byte> data)
    {
        foreach (byte value in data)
        {
            BeforeCycle();
            Writes.Add((chips, true, value));
            panel.WriteData(chips, [value]);
        }
    }

    public void EndUpdate() => BeforeEnd();

    public ChipStatus ReadStatus(Chips chip) => panel.ReadStatus(chip);

    public byte ReadData(Chips chip)
    {
        BeforeCycle();
        return panel.ReadData(chip);
    }
}
