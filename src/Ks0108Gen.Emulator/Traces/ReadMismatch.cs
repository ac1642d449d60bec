namespace Ks0108Gen.Emulator;

/// <summary>A recorded read whose byte is not the one that the model returns.</summary>
/// <param name="Line">Its line in the trace, from 1.</param>
/// <param name="Chip">The chip that was read.</param>
/// <param name="Recorded">The byte in the trace.</param>
/// <param name="Expected">The model's byte.</param>
public readonly record struct ReadMismatch(long Line, Chips Chip, byte Recorded, byte Expected)
{
    /// <summary>The mismatch as a sentence.</summary>
    public override string ToString() =>
        $"Line {Line}: chip '{Chip}' returned {Recorded:X2}, and the model {Expected:X2}.";
}
