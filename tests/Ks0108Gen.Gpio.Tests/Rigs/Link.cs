namespace Ks0108Gen.Gpio.Tests;

/// <summary>The ways from a host to a module.</summary>
public enum Link
{
    Gpio,
    ReadableGpio,
    CharacterDevice,
    ReadableCharacterDevice,
    Mcp23017,
    ReadableMcp23017,
    Mcp23S17,
    ReadableMcp23S17,
    ShiftRegisters,
    Pcf8575,
    ReadablePcf8575,
}
