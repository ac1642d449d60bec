namespace Ks0108Gen.Tool;

/// <summary>What a module hangs on.</summary>
internal enum Adapter
{
    Gpio,
    Mcp23017,
    Mcp23S17,
    ShiftRegisters,
}
