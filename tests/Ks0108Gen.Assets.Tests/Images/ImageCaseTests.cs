using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

/// <summary>The corpus's examples of pictures that decode exactly and still come out wrong.</summary>
public class ImageCaseTests
{
    [CorpusTheory]
    [InlineData("lock.png", null, null, StyleMethod.Icon)]
    [InlineData("heart.png", null, null, StyleMethod.Icon)]
    [InlineData("error.png", null, null, StyleMethod.Icon)]
    [InlineData("suncloud.png", null, null, StyleMethod.Icon)]
    [InlineData("pale-cell.png", null, 32, StyleMethod.Icon)]
    [InlineData("calendar.png", 12, null, StyleMethod.LineArt)]
    [InlineData("lineart.png", 96, null, StyleMethod.LineArt)]
    public void LostPictureNamesTheStyleThatKeepsIt(string name, int? width, int? cell, StyleMethod style)
    {
        var options = new ImageOptions { Width = width, CellWidth = cell };
        ConvertedImage plain = Still(Read(name), options);

        ImageOptions advised = Advice.Follow(Assert.Single(plain.Warnings), options);

        ConvertedImage styled = Still(Read(name), advised);
        Assert.Equal(style, advised.Style);
        Assert.Empty(styled.Warnings);
        Assert.True(Text(styled).Count('#') >= Text(plain).Count('#') + 20);
    }

    [CorpusTheory]
    [InlineData("calendar.png", 12, 1)]
    [InlineData("lineart.png", 96, 3)]
    public void StrokesStayWhole(string name, int width, int pieces)
    {
        DotPicture dots = Still(Read(name), new() { Width = width, Style = StyleMethod.LineArt }).Frames[0].Dots;

        Assert.Equal((pieces, 3), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
    }

    [CorpusTheory]
    [InlineData("rows.h")]
    [InlineData("pages.h")]
    [InlineData("b-macros.h")]
    [InlineData("no-defines.h")]
    public void ArrayLeadsToItsLayout(string name)
    {
        AssetProblem problem;
        try
        {
            problem = Assert.Single(Still(Read(name)).Warnings);
        }
        catch (AssetException e)
        {
            problem = e.Problem;
        }

        Assert.Equal(Dots(Read("arrays.expected.png")), Dots(Read(name), Advice.Follow(problem, new())));
    }

    [CorpusFact]
    public void FontHeaderIsCalledAFont() => AssertUnusable("is a font table", Read("font-header.h"));

    [CorpusFact]
    public void GapsLeadToEightEqualCells()
    {
        var options = new ImageOptions { CellWidth = 8, CellHeight = 8 };
        AssetProblem error = Assert.Throws<AssetException>(() => Still(Read("gaps.png"), options)).Problem;

        string[] cells = Text(Still(Read("gaps.png"), Advice.Follow(error, options))).Split(' ');

        Assert.Equal(Enumerable.Repeat(cells[0], 8), cells);
    }

    [CorpusFact]
    public void SpriteKeepsOnlyItsRing()
    {
        DotPicture dots = Still(Read("sprite.bmp"), new() { Transparent = "#FF00FF" }).Frames[0].Dots;

        Assert.False(dots[0, 0]);
        Assert.Equal((1, 2), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
    }

    private static byte[] Read(string name) => File.ReadAllBytes(Corpus.PathOf($"cases/images/{name}"));
}
