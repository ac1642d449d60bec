using System.Globalization;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Assembles TrueType instructions. A number is pushed, in three bytes; "MIRP+4" is a variant.</summary>
internal static class HintAssembler
{
    /// <summary>Runs of consecutive codes, each after its first code. A dash stands for a variant or a gap.</summary>
    private static readonly Dictionary<string, int> Codes = new (int First, string Names)[]
    {
        (0x00, "SVTCA - SPVTCA - SFVTCA - SPVTL - SFVTL - SPVFS SFVFS GPV GFV SFVTPV ISECT"),
        (0x10, "SRP0 SRP1 SRP2 SZP0 SZP1 SZP2 SZPS SLOOP RTG RTHG SMD ELSE JMPR SCVTCI SSWCI SSW"),
        (0x20, "DUP POP CLEAR SWAP DEPTH CINDEX MINDEX ALIGNPTS FREE UTP LOOPCALL CALL FDEF ENDF MDAP -"),
        (0x30, "IUP - SHP - SHC - SHZ - SHPIX IP MSIRP - ALIGNRP RTDG MIAP -"),
        (0x40, "NPUSHB NPUSHW WS RS WCVTP RCVT GC - SCFS MD - MPPEM MPS FLIPON FLIPOFF -"),
        (0x50, "LT LTEQ GT GTEQ EQ NEQ ODD EVEN IF EIF AND OR NOT DELTAP1 SDB SDS"),
        (0x60, "ADD SUB DIV MUL ABS NEG FLOOR CEILING ROUND - - - NROUND"),
        (0x70, "WCVTF DELTAP2 DELTAP3 DELTAC1 DELTAC2 DELTAC3 SROUND S45ROUND JROT JROF ROFF - RUTG RDTG"),
        (0x80, "FLIPPT FLIPRGON FLIPRGOFF - - SCANCTRL SDPVTL - GETINFO IDEF ROLL MAX MIN SCANTYPE INSTCTRL"),
        (0x00, "BYTE"),
        (0xB0, "PUSHB"),
        (0xC0, "MDRP"),
        (0xE0, "MIRP"),
    }
        .SelectMany(run => run.Names.Split(' ').Select((name, i) => (name, run.First + i)))
        .Where(code => code.name != "-")
        .ToDictionary();

    public static byte[] Assemble(string source) =>
        [
            .. source
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Split('+'))
                .SelectMany(parts =>
                    Codes.TryGetValue(parts[0], out int code)
                        ? [(byte)(code + parts.Skip(1).Sum(Number))]
                        : (byte[])[0xB8, .. Bytes.Words(Number(parts[0]))]
                ),
        ];

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
