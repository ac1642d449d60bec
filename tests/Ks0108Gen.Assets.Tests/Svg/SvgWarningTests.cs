using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgWarningTests
{
    private const string Square = "<rect x='2' width='1' height='1'/>";

    [Theory]
    [InlineData("<text>21 <tspan>°C</tspan></text>", "drawn: text. In an editor, convert the text to paths")]
    [InlineData("<flowRoot><flowPara>Hello</flowPara></flowRoot>", "text")]
    [InlineData("<foreignObject><p xmlns='http://www.w3.org/1999/xhtml'>Hi</p></foreignObject>", "foreignObject")]
    [InlineData("<image href='data:image/png;base64,AAAA'/>", "picture")]
    [InlineData("<pattern id='p'/><rect width='3' height='2' fill='url(#p)'/>", "a pattern")]
    [InlineData("<rect width='1' height='1' filter='url(#f)'/>", "a filter")]
    [InlineData("<rect width='1' height='1' style='mix-blend-mode:multiply'/>", "a blend mode")]
    [InlineData("<use href='#gone'/>", "a link to nothing (\"#gone\")")]
    [InlineData("<use href='other.svg#a'/>", "a link to another file (\"other.svg#a\")")]
    [InlineData("<rect width='1' height='1' fill='oklch(0 0 0)'/>", "not understood (fill \"oklch(0 0 0)\")")]
    [InlineData("<rect width='1' height='1' transform='rotate3d(1)'/>", "transform")]
    [InlineData("<rect width='1furlong' height='1'/>", "width")]
    [InlineData("<path d='M0 0h1v1H0z NaN 1'/>", "(d \"NaN 1\")")]
    [InlineData("<path d='M0 0H1e30V1z'/>", "coordinates")]
    [InlineData("<style>rect:not(.a) { fill: red }</style>", "selector")]
    [InlineData("<text>A</text><image/><text>B</text>", "drawn: text, an embedded or linked picture.")]
    public void WhatIsNotDrawnIsNamedAndTheRestIsDrawn(string content, string words)
    {
        ConvertedImage image = Convert(Sized(3, 2, content + Corner));
        AssertWarns(ProblemKind.NotDrawn, words, image);
        Assert.Equal(CornerDots, Conversion.Text(image));
    }

    [Theory]
    [InlineData("<title>Corner</title><desc>A shape</desc><metadata>Notes</metadata>")]
    [InlineData("<defs><text>Unused</text><filter id='f'/><image/></defs>")]
    [InlineData("<g display='none'><text>Hidden</text></g><text opacity='0'>Hidden</text><text> </text>")]
    [InlineData("<script>alert(1)</script><animate attributeName='opacity' to='0'/>")]
    public void WhatWouldNotShowAnywayIsNotNamed(string content) => AssertDraws(CornerDots, content + Corner);

    [Theory]
    [InlineData("<text>L</text>", Corner, "convert the text to paths")]
    [InlineData("<use href='#conrer'/>", "<use href='#corner'/>", "correct the link")]
    [InlineData("<use href='parts.svg#corner'/>", "<use href='#corner'/>", "copy what is linked")]
    [InlineData("<use href='#corner' filter='blur(1px)'/>", "<use href='#corner'/>", "remove the effect")]
    [InlineData("<use href='#corner' fill='lab(0 0 0)'/>", "<use href='#corner' fill='#000'/>", "plain SVG 1.1")]
    [InlineData("<use href='#corner' fill='none'/>", "<use href='#corner' fill='black'/>", "a fill or a stroke")]
    [InlineData("", "<use href='#corner'/>", "show any <symbol> with a <use>")]
    public void FollowingTheAdviceGivesThePicture(string before, string after, string advice)
    {
        const string Symbol = $"<symbol id='corner'>{Corner}</symbol>";
        Assert.Contains(advice, Assert.Single(Convert(Sized(3, 2, Symbol + before)).Warnings).Message);
        AssertDraws(CornerDots, Symbol + after);
    }

    [Fact]
    public void ShapesOutsideTheViewAreExplained()
    {
        AssertWarns(ProblemKind.FlatPicture, "Correct its viewBox", Convert($"<svg viewBox='0 0 1 1'>{Square}</svg>"));
        Assert.Equal("..#", Dots($"<svg viewBox='0 0 3 1'>{Square}</svg>"));
    }

    [Fact]
    public void AShapeTooSmallToShowIsExplained()
    {
        string speck = Sized(200, 200, Square);
        AssertWarns(ProblemKind.FlatPicture, "larger Width", Convert(speck, new() { Width = 4 }));
        Assert.Equal(1, Dots(speck, new() { Width = 200 }).Count('#'));
    }

    [Fact]
    public void AWhiteIconIsToldToInvert()
    {
        string dark = Icon("<circle cx='12' cy='12' r='9'/>");
        string white = dark.Replace("currentColor", "#fff");
        AssertWarns(ProblemKind.FlatPicture, "Invert = true", Convert(white, new() { Width = 16 }));
        Assert.Equal(Dots(dark, new() { Width = 16 }), Dots(white, new() { Width = 16, Invert = true }));
    }

    [Fact]
    public void APaleIconIsToldOfAThresholdThatFitsIt()
    {
        string dark = Icon("<circle cx='12' cy='12' r='9'/>");
        string faint = Icon("<circle cx='12' cy='12' r='9' opacity='.2'/>");
        AssertWarns(ProblemKind.FlatPicture, "Threshold = 230", Convert(faint, new() { Width = 16 }));
        Assert.Equal(Dots(dark, new() { Width = 16 }), Dots(faint, new() { Width = 16, Threshold = 230 }));
    }

    [Fact]
    public void ADrawingOfOneLightToneIsNotSilent()
    {
        string paper = Sized(3, 1, "<rect width='3' height='1' fill='white'/>");
        AssertWarns(ProblemKind.FlatPicture, "Invert", Convert(paper));
        Assert.Equal("###", Dots(paper, new() { Invert = true }));
    }

    [Fact]
    public void APalePartOfAColourIconIsNotLostInSilence()
    {
        string sunAndHill = Sized(32, 32, "<circle cx='16' cy='12' r='11' fill='gold'/><path d='M0 32l16-6 16 6z'/>");
        AssertWarns(ProblemKind.LostPicture, "ImageStyle.Icon", Convert(sunAndHill));
        Assert.True(Draw(sunAndHill, new() { Style = StyleMethod.Icon })[16, 1]);
    }
}
