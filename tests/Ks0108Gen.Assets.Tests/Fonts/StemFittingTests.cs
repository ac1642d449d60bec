using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.GlyphRows;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.HintAssembler;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class StemFittingTests
{
    public static IEnumerable<object[]> SizesAndWeights =>
        from size in Enumerable.Range(9, 12)
        from weight in Enumerable.Range(1, 3)
        select new object[] { size, 45 * weight };

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void StemsHaveEqualWeight(int size, int stem)
    {
        ConvertedFont font = Convert(Font(stem).Sfnt(), size);
        int weight = font.Glyph('l').Ink.Width;

        Assert.InRange(weight, 1, Math.Ceiling(stem * size / 1024.0));
        Assert.Equal([weight, weight], Runs(Rows(font, 'H')[0]));
        Assert.Equal([weight, weight, weight], Runs(Rows(font, 'm')[^1]));
        Assert.Equal([weight, weight], Runs(Rows(font, 'o')[font.Glyph('o').Top / 2]));
    }

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void LettersShareTheirHeightsAndKeepTheirGaps(int size, int stem)
    {
        ConvertedFont font = Convert(Font(stem).Sfnt(), size);

        Assert.All("HEilmoz", letter => Assert.Equal(font.Glyph(letter).Top, font.Glyph(letter).Ink.Height));
        Assert.Equal(font.Glyph('z').Top, font.Glyph('o').Top);
        Assert.Equal(3, Runs(string.Concat(Rows(font, 'E').Select(row => row[^1]))).Length);
        Assert.Equal(2, Runs(string.Concat(Rows(font, 'i').Select(row => row[0]))).Length);
        Assert.All(font.Glyphs, glyph => Assert.InRange(glyph.Left, 0, glyph.Advance - glyph.Ink.Width - 1));
    }

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void ASymmetricalLetterStaysSo(int size, int stem) =>
        Assert.All(Rows(Convert(Font(stem).Sfnt(), size), 'o'), row => Assert.Equal(row, string.Concat(row.Reverse())));

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void StemsHaveEqualWeightWhereTheFontKeepsItsProportions(int size, int stem)
    {
        ConvertedFont font = Convert(WithHintPrograms(Font(stem)).Sfnt(), size);

        Assert.Single(
            "Hlm"
                .SelectMany(letter => Runs(Rows(font, letter)[^1]))
                .Concat(Runs(Rows(font, 'o')[font.Glyph('o').Top / 2]))
                .Distinct()
        );
    }

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void AFontWithHintProgramsKeepsItsHeightsAndWeight(int size, int stem)
    {
        ConvertedFont font = Convert(WithHintPrograms(Font(stem)).Sfnt(), size);
        Glyph fitted = font.Glyph('l');

        Assert.Equal(Dots(760), fitted.Top);
        Assert.Equal(Dots(720), font.Glyph('H').Top);
        Assert.InRange(
            fitted.Ink.Width,
            Math.Max(1, (stem * size / 1024.0) - 0.65),
            Math.Max(1, (stem * size / 1024.0) + 0.65)
        );

        int Dots(int units) => (int)Math.Floor((units * size / 1024.0) + 0.5);
    }

    [Theory]
    [MemberData(nameof(SizesAndWeights))]
    public void TheCountersOfAnMAreAlike(int size, int stem) =>
        Assert.All([Font(stem), WithHintPrograms(Font(stem))], font =>
            Assert.Matches(@"^#+(\.+)#+\1#+$", Rows(Convert(font.Sfnt(), size), 'm')[^1])
        );

    [Fact]
    public void OnlyAFontWithNoHintsAtAllIsStretchedToAWholeXHeight()
    {
        // The x-height is 6.2 dots, or 6.35 with the overshoot, at 12 px; at 14 px it is 7.25 and 7.41.
        Assert.Equal((6, 8), Heights(Font(90), size: 12));
        Assert.Equal((8, 11), Heights(Font(90), size: 14));
        Assert.Equal((7, 10), Heights(WithHintPrograms(Font(90)), size: 14));

        static (int, int) Heights(OpenTypeFixture fixture, int size) =>
            Convert(fixture.Sfnt(), size) is var font ? (font.Glyph('z').Top, font.Glyph('H').Top) : default;
    }

    [Fact]
    public void AnUnhintedLettersWidthDoesNotDependOnItsSideBearing() =>
        Assert.Single(
            Enumerable
                .Range(40, 64)
                .Select(left =>
                    Simple(
                        Box(left, 0, left + 70, 530),
                        Box(left + 340, 0, left + 410, 530),
                        Box(left, 0, left + 410, 70)
                    )
                )
                .Select(letter => Convert(Font(70).Add('u', 600, letter).Sfnt(), size: 16).Glyph('u').Rows())
                .Distinct()
        );

    [Fact]
    public void AGlyphWithoutHintsGetsTheWeightOfTheHintedOnes()
    {
        // The stems are 1.56 dots as designed, and the hints make them 1.
        byte[] hints = Assemble("0 MDAP+1 2 64 MSIRP IUP+1");
        byte[] font = OutlineFont()
            .Add('H', 300, Hinted(hints, Box(64, 0, 164, 700)))
            .Add('|', 300, Simple(Box(64, 0, 164, 700)))
            .Sfnt();

        Assert.All("H|", character => Assert.Equal(1, Convert(font, size: 16).Glyph(character).Ink.Width));
    }

    [Fact]
    public void AGlyphDoesNotDependOnTheOthersChosen() =>
        Assert.Equal(
            Convert(Font(90).Sfnt(), size: 11).Glyph('o').Shape(),
            Convert(Font(90).Sfnt(), new FontOptions { Size = 11, Characters = "o" }).Glyph('o').Shape()
        );

    [Fact]
    public void FiguresOfOneWidthKeepIt()
    {
        ConvertedFont font = Convert(
            Font(90).Add('0', 570, Ring(40, 530, 700, 90)).Add('1', 570, Simple(Box(240, 0, 330, 700))).Sfnt(),
            size: 12
        );

        Assert.Equal((7, 7), (font.Glyph('0').Advance, font.Glyph('1').Advance));
    }

    [Fact]
    public void ALineThatIsDrawnToJoinStillDoes()
    {
        Glyph line = Convert(Font(90).Add('_', 512, Simple(Box(0, -150, 512, -80))).Sfnt(), size: 12).Glyph('_');

        Assert.Equal((6, 0, "######"), (line.Advance, line.Left, line.Rows()));
    }

    [Fact]
    public void ACrossThatIsDrawnToJoinSpansItsAdvance() => Assert.All(Enumerable.Range(200, 64), left =>
        {
            byte[] font = Font(90).Add('┼', 512, Simple(Box(0, 300, 512, 370), Box(left, -200, left + 90, 800))).Sfnt();
            Glyph cross = Convert(font, new FontOptions { Size = 16, Characters = "┼" }).Glyph('┼');

            Assert.Equal((8, 0, 8), (cross.Advance, cross.Left, cross.Ink.Width));
        });

    [Fact]
    public void AHairlineDiagonalIsUnbroken()
    {
        Glyph slash = Convert(
                Font(90)
                    .Add('/', 500, Simple([new ShapePoint(50, 0), new(430, 768), new(450, 768), new(70, 0)]))
                    .Sfnt(),
                size: 16
            )
            .Glyph('/');

        Assert.InRange(slash.Ink.Height, 10, 12);
        Assert.All(slash.Rows().Split(' '), row => Assert.Single(Runs(row)));
    }

    [Fact]
    public void VerticalHintsAreKeptAndTheStemsFitted()
    {
        byte[] hints = Assemble("SVTCA 0 MDAP+1 1 128 MSIRP 4 MDAP+1 5 128 MSIRP IUP");
        byte[] font = OutlineFont().Add('"', 450, Hinted(hints, Box(64, 0, 148, 500), Box(277, 0, 361, 500))).Sfnt();

        Assert.Matches(@"^(#\.+#) \1$", Convert(font, size: 16).Glyph('"').Rows());
    }

    [Fact]
    public void ALineThatIsDrawnToJoinKeepsTheRowsOfItsHints()
    {
        // The letters' bars are 1.4 dots, and the hints make this one 1.7, which is near enough to be rounded with them.
        byte[] font = new OpenTypeFixture()
            .Add('o', 620, Simple(Oval(50, 0, 570, 530), Hole(Oval(140, 90, 480, 440))))
            .Add('_', 512, Hinted(Assemble("SVTCA 0 MDAP+1 1 109 MSIRP IUP"), Box(0, -128, 512, -30)))
            .Sfnt();

        Assert.Equal("######## ########", Convert(font, size: 16).Glyph('_').Rows());
    }

    private static OpenTypeFixture Font(int stem) =>
        new OpenTypeFixture()
            .Add(
                'H',
                740,
                Simple(
                    Box(80, 0, 80 + stem, 720),
                    Box(660 - stem, 0, 660, 720),
                    Box(80 + (stem / 2), 330, 660 - (stem / 2), 400)
                )
            )
            .Add(
                'E',
                600,
                Simple(Box(80, 0, 80 + stem, 720), Box(80, 0, 540, 70), Box(80, 330, 540, 400), Box(80, 650, 540, 720))
            )
            .Add('i', 150 + stem, Simple(Box(75, 0, 75 + stem, 530), Box(75, 640, 75 + stem, 720)))
            .Add('l', 150 + stem, Simple(Box(75, 0, 75 + stem, 760)))
            .Add(
                'm',
                900,
                Simple([
                    .. Enumerable
                        .Range(0, 3)
                        .Select(i => 75 + (i * (750 - stem) / 2))
                        .Select(x => Box(x, 0, x + stem, 530)),
                    Box(75, 460, 825, 530),
                ])
            )
            .Add('o', 620, Ring(50, 570, 530, stem))
            .Add(
                'z',
                520,
                Simple(
                    Box(50, 0, 470, 70),
                    Box(50, 460, 470, 530),
                    [new(50, 70), new(470 - stem, 460), new(470, 460), new(50 + stem, 70)]
                )
            );

    /// <summary>A program that does nothing, in a font whose glyphs have none.</summary>
    private static OpenTypeFixture WithHintPrograms(OpenTypeFixture font) => font.With("prep", Assemble("RTG"));

    private static byte[] Ring(int left, int right, int height, int stem) =>
        Simple(Oval(left, -12, right, height + 12), Hole(Oval(left + stem, 58, right - stem, height - 58)));

    private static string[] Rows(ConvertedFont font, char letter) => font.Glyph(letter).Rows().Split(' ');
}
