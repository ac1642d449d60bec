using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.NameFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FigureAndLineTests
{
    private static readonly FontOptions Tabular = new() { TabularFigures = true };

    /// <summary>Ink from 4 rows above the baseline to 1 below it, in a line from 6 above to 2 below.</summary>
    private static readonly byte[] Roomy = Bdf(new DotGlyph('A', "# # # # #", Bottom: -1));

    [Fact]
    public void FiguresStandInTheMiddleOfTheWidestAdvanceOfTheirScript()
    {
        byte[] bytes = Bdf(
            new DotGlyph('0', "#####", Advance: 6),
            new DotGlyph('1', "#", Advance: 2),
            new DotGlyph(':', "#", Advance: 2),
            new DotGlyph(0x2007, ".", Advance: 3),
            new DotGlyph('１', "#", Advance: 12)
        );
        ConvertedFont font = Convert(bytes, Tabular with { Characters = "01:\u2007１" });

        Assert.Equal(
            [(6, 0), (6, 2), (2, 0), (6, 0), (12, 0)],
            font.Glyphs.Select(glyph => (glyph.Advance, glyph.Left))
        );
        Assert.Equal(2, Convert(bytes).Glyph('1').Advance);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void TheFontsOwnTabularFormsAreUsed(int form)
    {
        byte[][] lookups = [LookupOfType(1, Replace(2, 4)), LookupOfType(1, Shift(2, 2)), Extended(1, Replace(2, 4))];
        byte[] font = Figures().With("GSUB", Gpos(lookups, ("DFLT", "onum", [0]), ("latn", "tnum", [form]))).Sfnt();

        Assert.Equal("# # #", Convert(font).Glyph('1').Rows());
        Assert.Equal((4, 0, 3, ".#. .#. ###"), Convert(font, Tabular).Glyph('1').Shape());
    }

    [Fact]
    public void OtherFeaturesAreLeftAlone()
    {
        byte[] font = Figures().With("GSUB", Gpos([LookupOfType(1, Replace(2, 4))], ("latn", "onum", [0]))).Sfnt();

        Assert.Equal((4, 1, 3, "# # #"), Convert(font, Tabular).Glyph('1').Shape());
    }

    [Fact]
    public void NothingIsKernedWithAFigure()
    {
        byte[] font = Figures()
            .With("GPOS", Gpos([Lookup(ClassPairs(1..3, 1..3, -128))], ("latn", "kern", [0])))
            .Sfnt();

        Assert.Equal(9, Convert(font).Kerning.Count);
        Assert.Equal([new KerningPair(':', ':', -1)], Convert(font, Tabular).Kerning);
    }

    [Fact]
    public void TheOptionsHoldForEveryFontOfTheProperty()
    {
        ConvertedFont font = Merge(
            Source(Bdf(new DotGlyph('0', Advance: 3)), Tabular with { LineHeight = 7, Ascent = 5 }),
            Source(Bdf(new DotGlyph('1', Advance: 5)), new FontOptions { Size = 16 })
        );

        Assert.Equal((10, 10, 5, 7), (font.Glyph('0').Advance, font.Glyph('1').Advance, font.Ascent, font.LineHeight));
    }

    [Theory]
    [InlineData(null, 12, 6, 12)]
    [InlineData(null, 7, 6, 7)]
    [InlineData(null, 6, 5, 6)]
    [InlineData(null, 5, 4, 5)]
    [InlineData(null, 4, 4, 4)]
    [InlineData(null, 3, 3, 3)]
    [InlineData(4, null, 4, 6)]
    [InlineData(10, null, 10, 12)]
    [InlineData(2, 20, 2, 20)]
    public void TheLineCanBeSet(int? givenAscent, int? givenHeight, int ascent, int lineHeight)
    {
        ConvertedFont font = Convert(Roomy, new FontOptions { Ascent = givenAscent, LineHeight = givenHeight });

        Assert.Equal((ascent, lineHeight), (font.Ascent, font.LineHeight));
        Assert.Equal(Convert(Roomy).Glyph('A').Shape(), font.Glyph('A').Shape());
    }

    [Fact]
    public void ALineOverTheLimitCanBeSetRight()
    {
        byte[] font = Bytes.Text(BdfText(Assorted).Replace("ASCENT 6", "ASCENT 900", StringComparison.Ordinal));

        AssertRefused(ProblemKind.OverLimit, "set LineHeight and Ascent", font);
        Assert.Equal(11, Convert(font, new FontOptions { Ascent = 8, LineHeight = 11 }).LineHeight);
    }

    [Theory]
    [InlineData(null, 0, "LineHeight = 0")]
    [InlineData(null, 256, "LineHeight = 256")]
    [InlineData(-1, null, "Ascent = -1")]
    [InlineData(9, 8, "baseline below a line")]
    public void RefusesAnImpossibleLine(int? ascent, int? lineHeight, string part) =>
        AssertRefused(ProblemKind.BadOption, part, Roomy, new FontOptions { Ascent = ascent, LineHeight = lineHeight });

    /// <summary>A pixel font of 8 px. Glyph 4 is a 1 with a foot.</summary>
    private static OpenTypeFixture Figures() =>
        new OpenTypeFixture()
            .Add('0', 512, Pixels("### #.# ###", 128))
            .Add('1', 256, Pixels("# # #", 128))
            .Add(':', 256, Pixels("# . #", 128))
            .Add(-1, 512, Pixels(".#. .#. ###", 128));
}
