using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.NameFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.StrikeFixture;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class StrikeTests
{
    private static readonly StrikeRun Plain = new(1, 1, 1, Image(1, First));

    [Theory]
    [InlineData(1, 1)]
    [InlineData(1, 2)]
    [InlineData(1, 6)]
    [InlineData(3, 7)]
    [InlineData(4, 2)]
    [InlineData(2, 5)]
    [InlineData(5, 5)]
    public void ReadsEveryFormat(int index, int image)
    {
        var run = new StrikeRun(2, index, image, Image(image, First), Image(image, Second));
        ConvertedFont font = Convert(Font(outlines: false, new TestStrike(8, run)).Sfnt());

        Assert.Equal((" BC", 7, 8), (font.Characters(), font.Ascent, font.LineHeight));
        Assert.Equal((7, 1, 4, First), font.Glyph('B').Shape());
        Assert.Equal((7, 1, 4, Second), font.Glyph('C').Shape());
    }

    [Theory]
    [InlineData(8)]
    [InlineData(9)]
    public void PutsPartsTogether(int format)
    {
        var composite = new StrikeRun(2, 1, format, Parts(format, (1, 0, 0), (1, 1, -1)));

        Assert.Equal(
            "#.#.# .#### ##.##",
            Convert(Font(outlines: false, new TestStrike(8, Plain, composite)).Sfnt()).Glyph('B').Rows()
        );
    }

    [Fact]
    public void OutlinesGiveWhatTheStrikeLacksAndEveryOtherSize()
    {
        byte[] bytes = Font(outlines: true, new TestStrike(8, Plain)).Sfnt();
        byte[] withoutStrike = Font(outlines: true).Sfnt();
        ConvertedFont font = Convert(bytes, size: 8);

        Assert.Equal(First, font.Glyph('A').Rows());
        Assert.Equal(Convert(withoutStrike, size: 8).Glyph('B').Shape(), font.Glyph('B').Shape());
        Assert.Equal(font.Describe(), Convert(bytes).Describe());
        Assert.Equal(Convert(withoutStrike, size: 16).Describe(), Convert(bytes, size: 16).Describe());
    }

    [Fact]
    public void AStrikeIsKernedAsTheOutlinesAre()
    {
        OpenTypeFixture font = Font(outlines: true, new TestStrike(8, Plain))
            .With("kern", KerningFixture.Kern(1, 1, 256));

        Assert.Equal([new KerningPair('A', 'A', 2)], Convert(font.Sfnt()).Kerning);
    }

    [Fact]
    public void GreyStrikesServeOnlyWhereThereAreNoOutlines()
    {
        var grey = new TestStrike(8, new StrikeRun(1, 1, 2, Image(2, "##.##..### #.#.#.#.#. .#.#.#.##.")))
        {
            BitsPerDot = 2,
        };

        Assert.Equal("#.#.# ##### ....#", Convert(Font(outlines: false, grey).Sfnt()).Glyph('A').Rows());
        Assert.Equal(
            Convert(Font(outlines: true).Sfnt(), size: 8).Describe(),
            Convert(Font(outlines: true, grey).Sfnt(), size: 8).Describe()
        );
    }

    [Theory]
    [InlineData(8, 7, 4)]
    [InlineData(12, 7, 6)]
    [InlineData(16, 14, 8)]
    [InlineData(24, 14, 12)]
    public void ABitmapFontTakesItsLargestStrikeThatFits(int size, int advance, int space)
    {
        ConvertedFont font = Convert(TwoStrikes(outlines: false), size);

        Assert.Equal((advance, space), (font.Glyph('A').Advance, font.Glyph(' ').Advance));
    }

    [Theory]
    [InlineData(false, null, ProblemKind.SizeNeeded)]
    [InlineData(true, null, ProblemKind.SizeNeeded)]
    [InlineData(false, 10, ProblemKind.BadOption)]
    public void ListsTheSizesThatItHas(bool outlines, int? size, ProblemKind kind) =>
        AssertRefused(kind, "of 8, 12 px", TwoStrikes(outlines), new FontOptions { Size = size });

    [Theory]
    [InlineData(6, 2, 0, 0, 6, 8)]
    [InlineData(0, 0, 5, -1, 5, 6)]
    [InlineData(0, 0, 0, 0, 8, 8)]
    public void FindsALineInSloppyMetrics(
        int ascender,
        int descender,
        int highest,
        int lowest,
        int ascent,
        int lineHeight
    )
    {
        var strike = new TestStrike(8, Plain) { Line = [ascender, descender, 0, 0, 0, 0, 0, 0, highest, lowest, 0, 0] };
        ConvertedFont font = Convert(Font(outlines: false, strike).Sfnt());

        Assert.Equal((ascent, lineHeight), (font.Ascent, font.LineHeight));
    }

    [Fact]
    public void TakesAMissingAdvanceFromTheDesign()
    {
        byte[] image = Image(1, First);
        image[4] = 0;

        Assert.Equal(
            6,
            Convert(Font(outlines: false, new TestStrike(8, new StrikeRun(1, 1, 1, image))).Sfnt()).Glyph('A').Advance
        );
    }

    [Fact]
    public void ReadsApplesTables()
    {
        OpenTypeFixture font = Font(outlines: false, new TestStrike(8, Plain));
        font.With("bloc", font.Tables["EBLC"]).With("bdat", font.Tables["EBDT"]);
        Array.ForEach(["EBLC", "EBDT", "head", "hhea", "hmtx", "glyf", "loca"], tag => font.With(tag, null));

        Assert.Equal(First, Assert.Single(Convert(font.Sfnt()).Glyphs).Rows());
    }

    [Fact]
    public void ABitmapFontHasNamesToo()
    {
        byte[] font = Font(outlines: false, new TestStrike(8, Plain)).With("post", Post("wifi")).Sfnt();

        Assert.Equal(First, Convert(font, new FontOptions { Glyphs = "wifi" }).Named("wifi").Rows());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void RefusesAPartThatIsItselfOrMissing(int part) =>
        AssertRefused(
            ProblemKind.UnusableFile,
            "made of itself, or of a missing part",
            Font(outlines: false, new TestStrike(8, new StrikeRun(1, 1, 8, Parts(8, (part, 0, 0))))).Sfnt()
        );

    [Fact]
    public void RefusesAnImageCutShort() =>
        AssertRefused(
            ProblemKind.UnusableFile,
            "'EBDT' table is cut short",
            Font(outlines: false, new TestStrike(8, new StrikeRun(1, 1, 1, Image(1, First)[..^1], Image(1, First))))
                .Sfnt()
        );

    [Fact]
    public void BoundsPartsThatMultiply()
    {
        byte[][] levels =
        [
            .. Enumerable.Range(2, 7).Select(next => Parts(8, [.. Enumerable.Repeat((next, 0, 0), 100)])),
        ];
        var strike = new TestStrike(8, new StrikeRun(1, 1, 8, levels), Plain with { FirstGlyph = 8 });

        AssertRefused(ProblemKind.OverLimit, "too complex", Font(outlines: false, strike).Sfnt());
    }

    [Fact]
    public void BoundsIndexesThatOverlap()
    {
        const int Count = 1000;
        OpenTypeFixture font = Font(outlines: false, new TestStrike(8, Plain));
        byte[] locations =
        [
            .. font.Tables["EBLC"][..56],
            .. Enumerable.Repeat(Words(0, 0xFFFF, 0, 8 * Count), Count).SelectMany(range => range),
            .. Words(2, 5, 0, 4, 0, 2, 0, 0, 0, 0),
        ];
        Longs(Count).CopyTo(locations, 16);

        AssertRefused(ProblemKind.OverLimit, "too complex", font.With("EBLC", locations).Sfnt());
    }

    private static byte[] TwoStrikes(bool outlines) =>
        Font(outlines, new TestStrike(8, Plain), new TestStrike(12, Plain)).Sfnt();
}
