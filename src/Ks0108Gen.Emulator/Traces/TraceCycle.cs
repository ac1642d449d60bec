namespace Ks0108Gen.Emulator;

/// <summary>One line of a trace. Its kind is one of the three letters.</summary>
internal readonly record struct TraceCycle(long Line, Chips Chips, char Kind, byte Value)
{
    public const char Instruction = 'I';
    public const char Data = 'D';
    public const char Read = 'R';
}
