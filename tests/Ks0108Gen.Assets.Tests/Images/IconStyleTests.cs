using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class IconStyleTests
{
    private const string Tile = "_yyyyyyy_/yyyyyyyyy/yyyyyyyyy/yyyoooyyy/yyyyyyyyy/yyyyyyyyy/_yyyyyyy_";
    private const string Outlined = ".#######./#.......#/#.......#/#..###..#/#.......#/#.......#/.#######.";

    private static readonly ImageOptions Icon = new() { Style = StyleMethod.Icon };

    [Fact]
    public void PaleShapeGetsItsOutlineAndItsDetail() => Assert.Equal(Outlined, Dots(Art.Coloured(Tile), Icon));

    [Fact]
    public void ThresholdReplacesTheChosenOne() =>
        Assert.Equal(
            Outlined.Replace("..###..", ".......", StringComparison.Ordinal),
            Dots(Art.Coloured(Tile), Icon with { Threshold = 100 })
        );

    [Fact]
    public void InvertKeepsTheOutlineOnTransparency() =>
        Assert.Equal(
            ".#######./#########/#########/###...###/#########/#########/.#######.",
            Dots(Art.Coloured(Tile), Icon with { Invert = true })
        );

    [Fact]
    public void MaskHoldsTheWholeShape() =>
        Assert.Equal(
            Tile.Replace('_', '.').Replace('y', '#').Replace('o', '#'),
            Text(Still(Art.Coloured(Tile), Icon with { Mask = true }).Frames[0].Mask)
        );

    [Fact]
    public void EvenBackgroundServesAsTransparency()
    {
        string onTransparency = Dots(PngFile.Of(Art.Disc(Art.Yellow)), Icon);
        byte[] onWhite = PngFile.Of(Art.Disc(Art.Yellow, Art.White));
        byte[] onBlack = PngFile.Of(Art.Disc(Art.Slate, Art.Black));

        Assert.Equal(onTransparency, Dots(onWhite, Icon));
        Assert.Equal(onTransparency, Dots(onBlack, Icon with { Invert = true }));
    }

    [Fact]
    public void ShadingOfOneSurfaceIsNotSplit()
    {
        byte[] shaded = PngFile.Of(
            Pictures.Paint(16, 16, (x, y) => Art.Distance(x, y, 8, 8) < 7 ? Pictures.Grey(180 + (3 * y)) : default)
        );

        Assert.Equal(Dots(PngFile.Of(Art.Disc(Art.Yellow)), Icon), Dots(shaded, Icon));
    }

    [Fact]
    public void PaddingGetsNoOutline() =>
        Assert.Equal("..../#..#/.##./....", Dots(Art.Coloured("#..#/.##."), Icon with { Width = 4, Height = 4 }));

    [Fact]
    public void EachCellHasItsOwnOutlineAndThreshold()
    {
        var pale = Art.Disc(Art.Yellow);
        var dark = Art.Disc(Art.Slate);

        Assert.Equal(
            $"{Dots(PngFile.Of(pale), Icon)} {Dots(PngFile.Of(dark), Icon)}",
            Text(Still(PngFile.Of(Art.SideBySide(pale, dark)), Icon with { CellWidth = 16 }))
        );
    }

    [Fact]
    public void PartsThinnerThanADotStayWhole()
    {
        DotPicture dots = Still(PngFile.Of(Art.Ring(96, Art.Yellow, default)), Icon with { Width = 16 }).Frames[0].Dots;

        Assert.Equal((1, 2), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
    }

    [Theory]
    [InlineData(StyleMethod.Icon, '.')]
    [InlineData(StyleMethod.Icon, '_')]
    [InlineData(StyleMethod.LineArt, '.')]
    [InlineData(StyleMethod.LineArt, '_')]
    [InlineData(StyleMethod.Photo, '.')]
    [InlineData(StyleMethod.Photo, '_')]
    public void NoStyleChangesOneBitArt(StyleMethod style, char paper)
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            (int width, int height, int percent) = (random.Next(1, 20), random.Next(1, 20), random.Next(101));
            string rows = string.Join(
                '/',
                Enumerable
                    .Range(0, width * height)
                    .Select(_ => random.Next(100) < percent ? '#' : paper)
                    .Chunk(width)
                    .Select(row => new string(row))
            );

            Assert.Equal(rows.Replace('_', '.'), Dots(PngFile.Of(rows), new() { Style = style }));
        }
    }
}
