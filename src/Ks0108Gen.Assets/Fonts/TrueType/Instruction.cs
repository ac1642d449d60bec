using static Ks0108Gen.Assets.Fonts.TrueType.Opcode;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <param name="Opcode">What to do.</param>
/// <param name="Variant">The flags or the count that the instruction's code carries in its lowest bits.</param>
internal readonly record struct Instruction(Opcode Opcode, int Variant)
{
    public static Instruction Decode(int code)
    {
        int variantBits = (Opcode)code switch
        {
            >= MDRP => 5,
            >= PUSHB => 3,
            >= ROUND and < WCVTF => 2,
            < SPVFS or (>= MDAP and < SHPIX) => 1,
            MSIRP + 1 or MIAP + 1 or Opcode.GC + 1 or SDPVTL + 1 => 1,
            _ => 0,
        };

        // MD alone has two variants that begin at an odd code.
        int variant = (Opcode)code == MD + 1 ? 1 : code % (1 << variantBits);
        return new Instruction((Opcode)(code - variant), variant);
    }

    /// <summary>Where the instruction after this one begins. Only those that push are followed by data.</summary>
    public static int Skip(ByteView code, int at)
    {
        Instruction instruction = Decode(code.UInt8(at));
        int dataLength = instruction.Opcode switch
        {
            NPUSHB => 1 + code.UInt8(at + 1),
            NPUSHW => 1 + (sizeof(short) * code.UInt8(at + 1)),
            PUSHB => instruction.Variant + 1,
            PUSHW => sizeof(short) * (instruction.Variant + 1),
            _ => 0,
        };
        return at + 1 + dataLength;
    }
}
