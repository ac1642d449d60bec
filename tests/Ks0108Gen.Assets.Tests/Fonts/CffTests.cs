using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.CffFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class CffTests
{
    private const string Corner = "256 128 -128 128 -128 hlineto";

    [Theory]
    [InlineData($"128 384 rmoveto {Corner} endchar")]
    [InlineData($"500 128 384 rmoveto {Corner} endchar")]
    [InlineData($"500 128 hmoveto 384 vmoveto {Corner} endchar")]
    [InlineData($"0 10 20 10 hstem 0 10 hintmask mask 128 384 rmoveto {Corner} endchar")]
    [InlineData($"1280 10 div 384 rmoveto {Corner} endchar")]
    [InlineData("128 384 rmoveto -107 callsubr endchar")]
    [InlineData("128 384 rmoveto -107 callgsubr 999 999 rlineto")]
    public void DrawsACharstring(string source)
    {
        byte[] font = Font(local: [$"{Corner} return"], global: ["-107 callsubr endchar"])
            .Add('A', 512, Charstring(source))
            .Sfnt();

        Assert.Equal((4, 1, 5, "#. ##"), Convert(font).Glyph('A').Shape());
    }

    [Fact]
    public void KeepsFractions()
    {
        string creep = string.Concat(Enumerable.Repeat("0.5 0 rlineto ", 256));

        Assert.Equal(
            "#. ##",
            Convert(Font().Add('A', 512, Charstring($"0 hmoveto {creep}128 128 -128 128 -128 hlineto endchar")).Sfnt())
                .Glyph('A')
                .Rows()
        );
    }

    [Fact]
    public void FindsTheSubroutinesOfACidKeyedFont() =>
        Assert.Equal(
            "#. ##",
            Convert(
                    Font(local: [Corner], cidKeyed: true)
                        .Add('A', 512, Charstring("0 hmoveto -107 callsubr endchar"))
                        .Sfnt()
                )
                .Glyph('A')
                .Rows()
        );

    [Fact]
    public void BuildsAnAccentedLetter()
    {
        byte[] font = Font()
            .Add('A', 384, Charstring($"0 hmoveto {Corner} endchar"))
            .Add('B', 384, Charstring("0 hmoveto 128 128 -128 hlineto endchar"))
            .Add('Á', 384, Charstring("128 384 65 66 endchar"))
            .Sfnt();

        Assert.Equal(".# .. #. ##", Convert(font).Glyph('Á').Rows());
    }

    [Theory]
    [InlineData("100 0 100 200 100 0 100 0 100 -200 100 0 50 flex")]
    [InlineData("100 100 200 100 100 100 100 hflex")]
    [InlineData("100 0 100 200 100 100 100 -200 100 hflex1")]
    [InlineData("100 0 100 200 100 0 100 0 100 -200 100 flex1")]
    public void DrawsAFlexAsItsTwoCurves(string flex)
    {
        string expected = Hill("100 0 100 200 100 0 100 0 100 -200 100 0 rrcurveto");

        Assert.Matches(@"^\.+#+\.+ .* #+$", expected);
        Assert.Equal(expected, Hill(flex));

        static string Hill(string top) =>
            Convert(
                    Font().Add('A', 700, Charstring($"50 200 rmoveto {top} -200 -600 vlineto endchar")).Sfnt(),
                    size: 32
                )
                .Glyph('A')
                .Rows();
    }

    [Theory]
    [InlineData("-107 callsubr", "without end")]
    [InlineData("5 callsubr", "missing item")]
    [InlineData("callsubr", "below its stack")]
    [InlineData("1 0 div", "divides by 0")]
    [InlineData("random", "unknown or incomplete")]
    [InlineData("1 2 3 rrcurveto", "unknown or incomplete")]
    [InlineData("0 0 90 90 endchar", "missing part")]
    public void RefusesADamagedCharstring(string source, string cause) =>
        AssertRefused(
            ProblemKind.UnusableFile,
            cause,
            Font(local: ["-107 callsubr"]).Add('A', 512, Charstring(source)).Sfnt()
        );

    [Fact]
    public void RefusesSubroutinesThatMultiply()
    {
        string[] calls =
        [
            .. Enumerable
                .Range(1, 12)
                .Select(next =>
                    string.Concat(Enumerable.Repeat(FormattableString.Invariant($"{next - 107} callsubr "), 40))
                    + "return"
                ),
            "return",
        ];

        AssertRefused(
            ProblemKind.OverLimit,
            "too complex",
            Font(calls).Add('A', 512, Charstring("-107 callsubr")).Sfnt()
        );
    }
}
