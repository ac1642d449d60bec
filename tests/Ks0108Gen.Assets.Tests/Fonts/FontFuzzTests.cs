using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.CffFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.HintAssembler;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.NameFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FontFuzzTests
{
    private static readonly FontOptions Sized = new() { Size = 16 };

    private static readonly Dictionary<string, byte[]> Seeds = new()
    {
        ["bdf"] = Bdf(Assorted),
        ["pcf"] = Pcf(Assorted, compressed: false),
        ["gzip"] = Gzip(Pcf(Assorted)),
        ["ttf"] = TrueType()
            .With(
                "GPOS",
                Gpos([Lookup(GlyphPair(1, 2, -90)), Extension(ClassPairs(1..2, 2..3, 90))], ("latn", "kern", [0, 1]))
            )
            .Sfnt(),
        ["ttc"] = OpenTypeFixture.Collection(TrueType()),
        ["otb"] = StrikeFixture.EveryFormat(outlines: false).Sfnt(),
        ["strikes"] = StrikeFixture.EveryFormat(outlines: true).Sfnt(),
        ["named bdf"] = Bdf(Assorted.Append(new DotGlyph(-1) { Name = "wifi" })),
        ["named pcf"] = Pcf([.. Assorted, new DotGlyph(1) { Name = "wifi" }]),
        ["named by post"] = Named()
            .With("post", Post("wifi", "plus"))
            .With("fvar", Variations(("wght", 100, 100, 900)))
            .Sfnt(),
        ["named by cff"] = Named().With("CFF ", CffNames(format: 1, "plus", "wifi")).Sfnt(),
        ["named by ligature"] = Named()
            .With(
                "GSUB",
                Gpos([Extended(4, Ligature(2, 3, 4, 5, 4)), LookupOfType(1, Replace(6, 2))], ("latn", "tnum", [1]))
            )
            .Sfnt(),
        ["woff"] = TrueType().Woff(),
        ["otf"] = Font(["100 50 50 100 hvcurveto return"], ["0 9 hstem hintmask mask return"], cidKeyed: true)
            .Add('A', 600, Charstring("-107 callgsubr 50 hmoveto 90 90 90 90 90 90 90 hflex 400 vlineto endchar"))
            .Add('Á', 600, Charstring("0 500 65 66 endchar"))
            .Add('B', 600, Charstring("50.5 20 rmoveto -107 callsubr -90 300 rlineto endchar"))
            .Sfnt(),
        ["hinted otf"] = Font(
                hints: "-12 12 500 12 BlueValues -210 10 OtherBlues -12 12 520 12 FamilyBlues 4.5E-2 BlueScale 7 BlueShift 1 BlueFuzz"
            )
            .Add(
                'o',
                600,
                Charstring("-12 80 364 80 hstem 300 -12 rmoveto 250 262 hlineto -250 262 -250 -262 rlineto endchar")
            )
            .Add(
                'p',
                600,
                Charstring("-179 -21 430 70 hstemhm hintmask mask 60 -200 rmoveto 90 630 300 70 -390 hlineto endchar")
            )
            .Sfnt(),
    };

    public static TheoryData<string> Formats => [.. Seeds.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void MutationsGiveAFontOrAReason(string format)
    {
        bool isNamed = format.StartsWith("named", StringComparison.Ordinal);
        FontOptions options = isNamed
            ? Sized with
            {
                Ranges = "U+0-U+FF",
                Glyphs = "wifi",
                TabularFigures = true,
            }
            : Sized;
        Assert.NotEmpty(Convert(Seeds[format], options).Glyphs);
        Assert.All(Mutations(Seeds[format]), bytes => AssertFontOrReason(Source(bytes, options)));
    }

    [Theory]
    [InlineData("test.resx", "utf-8")]
    [InlineData("test.txt", "utf-8")]
    [InlineData("test.txt", "utf-16")]
    public void MutatedTranslationsGiveAFontOrAReason(string name, string encoding)
    {
        const string Seed = """
            <?xml version="1.0" encoding="utf-8"?><root><data name="a"><value>W {0,3:0.0 é} e&#x301; \uD83D\uDE00 😀</value></data></root>
            """;
        FontSource font = Source(Seeds["bdf"]);

        Assert.All(Mutations(Encoding.GetEncoding(encoding).GetBytes(Seed)), bytes =>
            AssertFontOrReason(font with { CharacterFiles = [new AssetFile(name, bytes)] })
        );
    }

    [Fact]
    public void RandomHintProgramsNeverCostTheFont()
    {
        var random = new Random(108);
        for (int round = 0; round < 2000; round++)
        {
            string operands = string.Join(
                ' ',
                Enumerable.Range(0, 30).Select(_ => random.Next(10) == 0 ? random.Next(65536) : random.Next(4))
            );
            byte[] program =
            [
                .. Assemble(operands),
                .. Enumerable.Range(0, 8).Select(_ => (byte)random.Next(random.Next(4) == 0 ? 256 : 0x90)),
            ];
            byte[] font = OutlineFont()
                .Add('A', 500, Hinted(program, Box(50, 0, 400, 700)))
                .With("cvt ", Words(90, 700))
                .Sfnt();

            // A program may still move a point further than a table can hold.
            Assert.True(AssertFontOrReason(Source(font, Sized)) is null or ProblemKind.OverLimit, $"Round {round}");
        }
    }

    private static IEnumerable<byte[]> Mutations(byte[] seed)
    {
        var random = new Random(108);
        for (int round = 0; round < 1000; round++)
        {
            byte[] bytes = [.. seed];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                bytes[random.Next(bytes.Length)] = (byte)(
                    random.Next(4) switch
                    {
                        0 => 0,
                        1 => 0xFF,
                        2 => bytes[random.Next(bytes.Length)],
                        _ => random.Next(256),
                    }
                );
            }

            yield return round % 10 == 0 ? bytes[..random.Next(bytes.Length)] : bytes;
        }
    }

    private static OpenTypeFixture Named() =>
        OutlineFont()
            .Add(-1, 500, Simple(Box(50, 0, 400, 700)))
            .Add('w', 500, [])
            .Add('i', 500, [])
            .Add('f', 500, [])
            .Add('1', 300, []);

    private static OpenTypeFixture TrueType() =>
        OutlineFont()
            .Add(
                'H',
                600,
                Hinted(
                    Assemble("0 CALL 2 0 MIRP+13 IUP+1 SVTCA 1 1 MIAP+1 IUP"),
                    Box(50, 0, 140, 700),
                    Oval(200, 0, 500, 400)
                )
            )
            .Add('Ä', 600, Composite([0x206, 2, 0, 0], [0xA, 1, 100, 750, 0x2000]))
            .With("fpgm", Assemble("0 FDEF 0 MDAP+1 ENDF"))
            .With("prep", Assemble("0 0 RCVT ROUND WCVTP"))
            .With("cvt ", Words(90, 700))
            .With("kern", Kern(1, 2, -90));

    private static ProblemKind? AssertFontOrReason(FontSource source)
    {
        try
        {
            Assert.All(Merge(source).Glyphs, glyph => Assert.InRange(glyph.Advance, 0, 255));
            return null;
        }
        catch (AssetException e)
        {
            // The converter's last resort names an exception, which means that a check is missing.
            Assert.DoesNotContain("Exception", e.Message, StringComparison.Ordinal);
            Assert.Matches(@"\A'test\.\w+' [^\r\n]+\.\z", e.Message);
            return e.Problem.Kind;
        }
    }
}
