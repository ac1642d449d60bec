namespace Ks0108Gen;

/// <summary>A chip's status byte.</summary>
/// <param name="Value">The byte as it was read.</param>
public readonly record struct ChipStatus(byte Value)
{
    private const int BusyBit = 0x80;
    private const int OffBit = 0x20;
    private const int ResetBit = 0x10;

    /// <summary>The chip is still working on the last cycle, and would lose another.</summary>
    public bool IsBusy => (Value & BusyBit) != 0;

    /// <summary>The display is on. Bit 5 is set when it is off, whatever the prose of most module datasheets says.</summary>
    public bool IsOn => (Value & OffBit) == 0;

    /// <summary>The chip is in reset, where only status reads work.</summary>
    public bool IsInReset => (Value & ResetBit) != 0;
}
