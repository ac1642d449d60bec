using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.HintAssembler;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class HintProgramTests
{
    private const string Functions = "0 FDEF 2 ADD ENDF 1 FDEF 1 CALL ENDF 40 IDEF 77 ENDF";

    [Theory]
    [InlineData("9 4 SUB 3 ADD", 8)]
    [InlineData("96 32 MUL", 48)]
    [InlineData("10 128 DIV", 5)]
    [InlineData("-7 ABS 3 NEG MAX 9 MIN", 7)]
    [InlineData("70 FLOOR 70 CEILING ADD", 192)]
    [InlineData(
        "1 2 LT 2 2 LTEQ AND 1 2 GT NOT AND 2 2 GTEQ AND 1 2 NEQ AND 0 1 1 EQ OR AND 64 ODD AND 128 EVEN AND",
        1
    )]
    [InlineData("1 2 3 ROLL SWAP POP SUB", 1)]
    [InlineData("5 6 7 3 CINDEX 3 MINDEX DUP ADD ADD DEPTH ADD", 20)]
    [InlineData("NPUSHB BYTE+2 BYTE+200 BYTE+3 ADD PUSHB BYTE+1 ADD NPUSHW BYTE+1 BYTE+255 BYTE+252 ADD", 200)]
    [InlineData("0 IF 1 IF 88 ELSE 89 EIF ELSE 1 IF 3 ELSE 4 EIF EIF", 3)]
    [InlineData("1 4 JMPR 2 4 1 JROT 3 4 1 JROF 5 ADD", 6)]
    [InlineData("1 0 CALL 3 0 LOOPCALL", 9)]
    [InlineData("FREE", 77)]
    [InlineData("3 42 WS 3 RS 999 RS ADD", 42)]
    [InlineData("0 RCVT 1 7 WCVTP 1 RCVT ADD", 157)]
    [InlineData("MPPEM 1 GETINFO ADD 64 GETINFO ADD", 51)]
    [InlineData("127 0 111 0 2 DELTAC1 0 RCVT", 214)]
    [InlineData("0 SDB 6 SDS 0 0 1 DELTAC2 0 RCVT", 142)]
    [InlineData("96 ROUND", 128)]
    [InlineData("RTHG 70 ROUND", 96)]
    [InlineData("RTDG 85 ROUND", 96)]
    [InlineData("RDTG -127 ROUND NEG", 64)]
    [InlineData("RUTG 1 ROUND ROFF 3 ROUND ADD", 67)]
    [InlineData("88 SROUND 70 ROUND", 80)]
    [InlineData("72 S45ROUND 80 ROUND", 90)]
    public void Calculates(string program, int expected) => Assert.Equal(expected, Evaluate(program));

    [Theory]
    [InlineData("2 MDAP+1", 192)]
    [InlineData("2 0 MIAP", 150)]
    [InlineData("2 0 MIAP+1", 128)]
    [InlineData("10 SCVTCI 2 0 MIAP+1", 192)]
    [InlineData("0 MDAP+1 2 MDRP", 194)]
    [InlineData("0 MDAP+1 2 MDRP+4", 192)]
    [InlineData("160 SMD 2 MDRP+8", 210)]
    [InlineData("140 SSW 20 SSWCI 2 MDRP", 190)]
    [InlineData("2 0 MIRP", 200)]
    [InlineData("2 1 MIRP", 200)]
    [InlineData("FLIPOFF 2 1 MIRP", -100)]
    [InlineData("0 250 WCVTF 2 0 MIRP+4", 178)]
    [InlineData("2 33 MSIRP", 83)]
    [InlineData("2 ALIGNRP", 50)]
    [InlineData("0 2 ALIGNPTS", 115)]
    [InlineData("3 2 2 SLOOP 9 SHPIX", 189)]
    [InlineData("0 MDAP+1 2 SHP+1", 194)]
    [InlineData("0 MDAP+1 0 SHC+1", 194)]
    [InlineData("0 MDAP+1 1 SHZ+1", 194)]
    [InlineData("0 MDAP+1 IUP+1", 194)]
    [InlineData("0 MDAP+1 2 MDAP 2 UTP IUP+1", 194)]
    [InlineData("5 512 SCFS 4 SRP1 5 SRP2 2 IP", 360)]
    [InlineData("120 2 120 99 2 DELTAP1", 188)]
    [InlineData("2 0 1 3 2 ISECT", 115)]
    [InlineData("2 0 2 1 3 ISECT", 115)]
    [InlineData("0 SZP0 1 0 MIAP 2 ALIGNRP", 150)]
    [InlineData("3 4 SFVFS 2 100 SHPIX", 240)]
    [InlineData("1 0 SPVTL+1 SFVTPV 2 10 SHPIX SVTCA+1", 170)]
    public void MovesAPoint(string program, int x) => Assert.Equal(100, Evaluate($"{program} 2 GC {x} SUB 100 ADD"));

    [Fact]
    public void ControlValuesAreScaledAsFreeTypeScalesThem()
    {
        // 523 units of 1000 are 535.55 sixty-fourths at 16 px, and 535.26 with FreeType's shorter factor.
        byte[] program = Assemble("0 MDAP 5 0 RCVT 500 SUB 4096 MUL SCFS");
        byte[] font = new OpenTypeFixture(unitsPerEm: 1000)
            .Add('A', 256, Hinted(program, Oval(50, 0, 350, 300)))
            .With("cvt ", Words(523))
            .Sfnt();

        Assert.Equal(35, Convert(font, size: 16).Glyph('A').Advance);
    }

    [Fact]
    public void MeasuresTheHintedAndTheOriginalOutline() => Assert.Equal(12, Evaluate("2 MDAP+1 2 0 MD 2 0 MD+1 SUB"));

    [Fact]
    public void HintsShapeTheGlyphAlongBothAxes() =>
        Assert.Equal(
            (4, 1, 2, "### ###"),
            Convert(Font("0 MDAP+1 2 192 MSIRP IUP+1 SVTCA 0 MDAP+1 1 128 MSIRP IUP").Sfnt(), size: 16)
                .Glyph('A')
                .Shape()
        );

    [Theory]
    [InlineData("", "# # #")]
    [InlineData("1 SCANTYPE", "#")]
    public void DropoutControlKeepsAThinStroke(string setting, string rows) =>
        Assert.Equal(rows, Convert(Font($"{setting} 0 MDAP 2 10 MSIRP IUP+1").Sfnt(), size: 16).Glyph('A').Rows());

    [Fact]
    public void TheControlValueProgramPreparesEveryGlyphAlike()
    {
        const string Program = "0 MDAP 5 0 RS 64 ADD SCFS 0 999 WS";
        ConvertedFont font = Convert(
            Font(Program)
                .Add('B', 256, Hinted(Assemble(Program), Box(0, 0, 64, 64)))
                .With("prep", Assemble("0 320 WS"))
                .Sfnt(),
            size: 16
        );

        Assert.Equal((6, 6), (font.Glyph('A').Advance, font.Glyph('B').Advance));
    }

    [Theory]
    [InlineData("-3 JMPR", "")]
    [InlineData("1 CALL", "")]
    [InlineData("0 32767 32767 MUL 0 LOOPCALL", "")]
    [InlineData("1 -6 JMPR", "")]
    [InlineData("7 CALL", "")]
    [InlineData("POP", "")]
    [InlineData("99 MDAP", "")]
    [InlineData("1 0 DIV", "")]
    [InlineData("0 IF", "")]
    [InlineData("2 32767 32767 MUL SHPIX", "")]
    [InlineData("", "-3 JMPR")]
    [InlineData("", "1 1 INSTCTRL")]
    public void AGlyphWithUnusableHintsIsFittedWithoutThem(string program, string prep) =>
        Assert.Equal(
            Convert(Font("").Sfnt(), size: 16).Describe(),
            Convert(Font($"3 200 SHPIX {program}").With("prep", Assemble(prep)).Sfnt(), size: 16).Describe()
        );

    /// <summary>Points 0 to 3 are the corners of a box from x = 50 to 180; 4 and 5 are the pen before and after.</summary>
    private static OpenTypeFixture Font(string program) =>
        OutlineFont()
            .Add('A', 256, Hinted(Assemble(program), Box(50, 0, 180, 192)))
            .With("fpgm", Assemble(Functions))
            .With("cvt ", Words(150, -150));

    /// <summary>The number that a program leaves on the stack, shown as the glyph's advance.</summary>
    private static int Evaluate(string program) =>
        Convert(Font($"{program} 1 SZPS SVTCA+1 4096 MUL 5 SWAP SCFS 4 0 SCFS 0 MDAP").Sfnt(), size: 16)
            .Glyph('A')
            .Advance;
}
