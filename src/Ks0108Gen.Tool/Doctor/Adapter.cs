namespace Ks0108Gen.Tool;

/// <summary>What a module is connected to.</summary>
internal enum Adapter
{
    Gpio,
    Mcp23017,
    Mcp23S17,
    ShiftRegisters,
}
