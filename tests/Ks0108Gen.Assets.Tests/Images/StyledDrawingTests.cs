using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

/// <summary>The styles and the checks, on the raster that an SVG draws.</summary>
public class StyledDrawingTests
{
    [Theory]
    [InlineData(StyleMethod.Icon)]
    [InlineData(StyleMethod.LineArt)]
    [InlineData(StyleMethod.Photo)]
    public void DarkStrokesAreTheSameInEveryStyle(StyleMethod style)
    {
        byte[] ring = Svg("<circle cx='12' cy='12' r='9' fill='none' stroke='black' stroke-width='2'/>");

        Assert.Equal(Dots(ring, new() { Width = 16 }), Dots(ring, new() { Width = 16, Style = style }));
    }

    [Fact]
    public void PalePartLeadsToItsOutline()
    {
        byte[] file = Svg("<circle cx='14' cy='9' r='8' fill='gold'/><rect y='19' width='24' height='5'/>");

        ConvertedImage icon = Still(file, Advice.Follow(Assert.Single(Still(file).Warnings), new()));

        Assert.Empty(icon.Warnings);
        Assert.Equal(
            (2, 2),
            (Art.Pieces(icon.Frames[0].Dots, dark: true), Art.Pieces(icon.Frames[0].Dots, dark: false))
        );
    }

    [Fact]
    public void PaleHairlineIsWholeAsLineArt()
    {
        byte[] file = Svg("<circle cx='12' cy='12' r='9' fill='none' stroke='silver' stroke-width='0.4'/>");

        DotPicture dots = Still(file, new() { Style = StyleMethod.LineArt }).Frames[0].Dots;

        Assert.Equal((1, 2), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
    }

    [Fact]
    public void ColourKeyIsRefusedAndItsRemovalWorks()
    {
        byte[] file = Svg("<rect width='9' height='9'/>");
        var options = new ImageOptions { Transparent = "#FFF" };

        AssetProblem error = Assert.Throws<AssetException>(() => Still(file, options)).Problem;

        Assert.Empty(Still(file, Advice.Follow(error, options)).Warnings);
    }

    private static byte[] Svg(string shapes) =>
        Bytes.Latin1($"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>{shapes}</svg>");
}
