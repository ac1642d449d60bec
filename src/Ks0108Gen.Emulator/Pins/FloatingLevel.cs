namespace Ks0108Gen.Emulator;

/// <summary>What the host reads from a data line that nothing drives.</summary>
public enum FloatingLevel
{
    /// <summary>The level last driven, which the wire's capacitance keeps.</summary>
    LastDriven,

    /// <summary>Low, as with a pull-down resistor.</summary>
    Low,

    /// <summary>High, as with a pull-up resistor or many level shifters.</summary>
    High,
}
