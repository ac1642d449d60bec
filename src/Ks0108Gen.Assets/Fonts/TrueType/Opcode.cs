namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>The TrueType instructions under the specification's names. One with variants has the code of its first.</summary>
internal enum Opcode
{
    SVTCA = 0x00, SPVTCA = 0x02, SFVTCA = 0x04, SPVTL = 0x06, SFVTL = 0x08, SPVFS = 0x0A, SFVFS = 0x0B, GPV = 0x0C,
    GFV = 0x0D, SFVTPV = 0x0E, ISECT = 0x0F, SRP0 = 0x10, SRP1 = 0x11, SRP2 = 0x12, SZP0 = 0x13, SZP1 = 0x14,
    SZP2 = 0x15, SZPS = 0x16, SLOOP = 0x17, RTG = 0x18, RTHG = 0x19, SMD = 0x1A, ELSE = 0x1B, JMPR = 0x1C,
    SCVTCI = 0x1D, SSWCI = 0x1E, SSW = 0x1F, DUP = 0x20, POP = 0x21, CLEAR = 0x22, SWAP = 0x23, DEPTH = 0x24,
    CINDEX = 0x25, MINDEX = 0x26, ALIGNPTS = 0x27, UTP = 0x29, LOOPCALL = 0x2A, CALL = 0x2B, FDEF = 0x2C, ENDF = 0x2D,
    MDAP = 0x2E, IUP = 0x30, SHP = 0x32, SHC = 0x34, SHZ = 0x36, SHPIX = 0x38, IP = 0x39, MSIRP = 0x3A,
    ALIGNRP = 0x3C, RTDG = 0x3D, MIAP = 0x3E, NPUSHB = 0x40, NPUSHW = 0x41, WS = 0x42, RS = 0x43, WCVTP = 0x44,
    RCVT = 0x45, GC = 0x46, SCFS = 0x48, MD = 0x49, MPPEM = 0x4B, MPS = 0x4C, FLIPON = 0x4D, FLIPOFF = 0x4E,
    LT = 0x50, LTEQ = 0x51, GT = 0x52, GTEQ = 0x53, EQ = 0x54, NEQ = 0x55, ODD = 0x56, EVEN = 0x57,
    IF = 0x58, EIF = 0x59, AND = 0x5A, OR = 0x5B, NOT = 0x5C, DELTAP1 = 0x5D, SDB = 0x5E, SDS = 0x5F,
    ADD = 0x60, SUB = 0x61, DIV = 0x62, MUL = 0x63, ABS = 0x64, NEG = 0x65, FLOOR = 0x66, CEILING = 0x67,
    ROUND = 0x68, NROUND = 0x6C, WCVTF = 0x70, DELTAP2 = 0x71, DELTAP3 = 0x72, DELTAC1 = 0x73, DELTAC2 = 0x74, DELTAC3 = 0x75,
    SROUND = 0x76, S45ROUND = 0x77, JROT = 0x78, JROF = 0x79, ROFF = 0x7A, RUTG = 0x7C, RDTG = 0x7D, SANGW = 0x7E,
    AA = 0x7F, FLIPPT = 0x80, FLIPRGON = 0x81, FLIPRGOFF = 0x82, SCANCTRL = 0x85, SDPVTL = 0x86, GETINFO = 0x88, IDEF = 0x89,
    ROLL = 0x8A, MAX = 0x8B, MIN = 0x8C, SCANTYPE = 0x8D, INSTCTRL = 0x8E, PUSHB = 0xB0, PUSHW = 0xB8, MDRP = 0xC0,
    MIRP = 0xE0,
}

/// <param name="Opcode">What to do.</param>
/// <param name="Variant">The flags or the count that the instruction's code carries.</param>
internal readonly record struct Instruction(Opcode Opcode, int Variant)
{
    public static Instruction Decode(int code)
    {
        Opcode opcode = (Opcode)code switch
        {
            >= Opcode.MDRP => (Opcode)(code & ~31),
            >= Opcode.PUSHB => (Opcode)(code & ~7),
            >= Opcode.ROUND and < Opcode.WCVTF => (Opcode)(code & ~3),
            Opcode.MD + 1 => Opcode.MD,
            < Opcode.SPVFS or (>= Opcode.MDAP and < Opcode.SHPIX) or Opcode.MSIRP + 1 or Opcode.MIAP + 1 or Opcode.GC + 1 or Opcode.SDPVTL + 1 => (Opcode)(code & ~1),
            var plain => plain,
        };
        return new Instruction(opcode, code - (int)opcode);
    }
}
