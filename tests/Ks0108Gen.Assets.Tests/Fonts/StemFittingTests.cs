using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.HintAssembler;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class StemFittingTests
{
    public static IEnumerable<object[]> SizesAndWeights => from size in Enumerable.Range(9, 12) from weight in Enumerable.Range(1, 3) select new object[] { size, 45 * weight };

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

    [Fact]
    public void AGlyphDoesNotDependOnTheOthersChosen() =>
        Assert.Equal(Convert(Font(90).Sfnt(), size: 11).Glyph('o').Shape(), Convert(Font(90).Sfnt(), new FontOptions { Size = 11, Characters = "o" }).Glyph('o').Shape());

    [Fact]
    public void FiguresOfOneWidthKeepIt()
    {
        ConvertedFont font = Convert(Font(90).Add('0', 570, Ring(40, 530, 700, 90)).Add('1', 570, Simple(Box(240, 0, 330, 700))).Sfnt(), size: 12);

        Assert.Equal((7, 7), (font.Glyph('0').Advance, font.Glyph('1').Advance));
    }

    [Fact]
    public void ALineThatIsDrawnToJoinStillDoes()
    {
        Glyph line = Convert(Font(90).Add('_', 512, Simple(Box(0, -150, 512, -80))).Sfnt(), size: 12).Glyph('_');

        Assert.Equal((6, 0, "######"), (line.Advance, line.Left, line.Rows()));
    }

    [Fact]
    public void AHairlineDiagonalIsUnbroken()
    {
        Glyph slash = Convert(Font(90).Add('/', 500, Simple([new ShapePoint(50, 0), new(430, 768), new(450, 768), new(70, 0)])).Sfnt(), size: 16).Glyph('/');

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

    private static OpenTypeFixture Font(int stem) => new OpenTypeFixture()
        .Add('H', 740, Simple(Box(80, 0, 80 + stem, 720), Box(660 - stem, 0, 660, 720), Box(80 + (stem / 2), 330, 660 - (stem / 2), 400)))
        .Add('E', 600, Simple(Box(80, 0, 80 + stem, 720), Box(80, 0, 540, 70), Box(80, 330, 540, 400), Box(80, 650, 540, 720)))
        .Add('i', 150 + stem, Simple(Box(75, 0, 75 + stem, 530), Box(75, 640, 75 + stem, 720)))
        .Add('l', 150 + stem, Simple(Box(75, 0, 75 + stem, 760)))
        .Add('m', 900, Simple([.. Enumerable.Range(0, 3).Select(i => 75 + (i * (750 - stem) / 2)).Select(x => Box(x, 0, x + stem, 530)), Box(75, 460, 825, 530)]))
        .Add('o', 620, Ring(50, 570, 530, stem))
        .Add('z', 520, Simple(Box(50, 0, 470, 70), Box(50, 460, 470, 530), [new(50, 70), new(470 - stem, 460), new(470, 460), new(50 + stem, 70)]));

    private static byte[] Ring(int left, int right, int height, int stem) => Simple(Oval(left, -12, right, height + 12), Hole(Oval(left + stem, 58, right - stem, height - 58)));

    private static string[] Rows(ConvertedFont font, char letter) => font.Glyph(letter).Rows().Split(' ');

    private static int[] Runs(string dots) => [.. dots.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(run => run.Length)];
}
