namespace Ks0108Gen;

/// <summary>A chip's status byte.</summary>
/// <param name="Value">The byte as it was read.</param>
public readonly record struct ChipStatus(byte Value)
{
    /// <summary>The chip is still working on the last cycle, and would lose another.</summary>
    public bool IsBusy => (Value & 0x80) != 0;

    /// <summary>The display is on. Bit 5 is set when it is off, whatever the prose of most module datasheets says.</summary>
    public bool IsOn => (Value & 0x20) == 0;

    /// <summary>The chip is in reset, where only status reads work.</summary>
    public bool IsInReset => (Value & 0x10) != 0;
}
