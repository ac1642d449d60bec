using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class PixelFontTests
{
    private const string Letter = ".##. #..# #### #..# #..#";

    [Theory]
    [InlineData(1024, 128, 0, 8)]
    [InlineData(1000, 83.333, 0, 12)]
    [InlineData(1024, 100, 0, 10)]
    [InlineData(2048, 128, 0.5, 16)]
    public void FindsTheOwnSizeAndKeepsEveryDot(int unitsPerEm, double step, double offset, int size)
    {
        byte[] font = new OpenTypeFixture(unitsPerEm).Add('A', (int)(5 * step), Pixels(Letter, step, offset)).Sfnt();

        Assert.Equal((5, 0, 5, Letter), Convert(font).Glyph('A').Shape());
        Assert.Equal(Convert(font).Describe(), Convert(font, size).Describe());
        Assert.Empty(Convert(font, size).Warnings);
    }

    [Fact]
    public void IgnoresPointsInTheMiddleOfASide()
    {
        byte[] bar = Simple([new ShapePoint(0, 0), new(0, 64), new(0, 128), new(192, 128), new(384, 128), new(384, 0)]);

        Assert.Equal("###", Convert(Font().Add('-', 512, bar).Sfnt()).Glyph('-').Rows());
    }

    [Fact]
    public void EnlargesToAMultiple()
    {
        ConvertedFont font = Convert(Font().Add('/', 384, Pixels(".# #.", 128)).Sfnt(), size: 16);

        Assert.Equal((12, 16), (font.Ascent, font.LineHeight));
        Assert.Equal((6, 0, 4, "..## ..## ##.. ##.."), font.Glyph('/').Shape());
        Assert.Empty(font.Warnings);
    }

    [Fact]
    public void WarnsOfAnyOtherSize()
    {
        AssetProblem warning = Assert.Single(Convert(Font().Sfnt(), size: 12).Warnings);

        Assert.Equal(ProblemKind.SizeOffGrid, warning.Kind);
        Assert.Contains("such as 8 or 16", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void JudgesTheFontAndNotTheChosenCharacters() =>
        AssertRefused(
            ProblemKind.SizeNeeded,
            "Size = 12",
            OutlineFont().Add('A', 640, Pixels(Letter, 128)).Sfnt(),
            new FontOptions { Characters = "A" }
        );

    [Fact]
    public void AsksForASizeWhenSquareShapesShareNoGrid() =>
        AssertRefused(
            ProblemKind.SizeNeeded,
            "Size = 12",
            new OpenTypeFixture()
                .Add(
                    'E',
                    640,
                    Simple(Box(0, 0, 93, 701), Box(0, 0, 517, 77), Box(0, 331, 443, 419), Box(0, 613, 489, 701))
                )
                .Sfnt()
        );

    private static OpenTypeFixture Font() => new OpenTypeFixture().Add('A', 640, Pixels(Letter, 128));
}
