using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Reading;

/// <summary>An [LcdInstruction].</summary>
/// <param name="Member">The method.</param>
/// <param name="Misuse">What is wrong with the pattern or the signature, if anything.</param>
/// <param name="Encoder">What to write; null after a misuse, or a mistake that the compiler reports itself.</param>
internal sealed record InstructionRequest(Member Member, Problem? Misuse, InstructionEncoder? Encoder);

/// <param name="Bits">The pattern without its separators.</param>
/// <param name="Result">What the method returns.</param>
/// <param name="Destination">The span parameter's identifier; null if the method returns the byte.</param>
/// <param name="Fields">The parameters that fill the pattern's letters.</param>
internal sealed record InstructionEncoder(
    string Bits,
    EncoderResult Result,
    string? Destination,
    ValueList<InstructionField> Fields
)
{
    public const int BitsPerByte = 8;
}

/// <param name="Letter">Its letter in the pattern.</param>
/// <param name="Parameter">The parameter's identifier.</param>
/// <param name="Value">An expression for its number.</param>
/// <param name="IsFlag">Whether it is a bool, which cannot be out of range.</param>
internal sealed record InstructionField(char Letter, string Parameter, string Value, bool IsFlag);

internal enum EncoderResult
{
    Nothing,
    Byte,
    Count,
    HadRoom,
}
