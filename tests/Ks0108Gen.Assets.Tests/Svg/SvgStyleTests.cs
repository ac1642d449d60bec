using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgStyleTests
{
    private const string Squares = """
        <rect id='first' class='a' width='1' height='1'/>
        <g class='group'><rect class='a b' x='1' width='1' height='1'/><path data-on='yes' d='M2 0h1v1H2z'/></g>
        <rect x='3' width='1' height='1'/>
        """;

    [Theory]
    [InlineData("currentColor", 0)]
    [InlineData("red", 76)]
    [InlineData("DarkGrey", 169)]
    [InlineData("#0f0", 150)]
    [InlineData("#336699", 93)]
    [InlineData("#00000040", 191)]
    [InlineData("#000c", 51)]
    [InlineData("rgb(0, 0, 255)", 29)]
    [InlineData("rgb(20% 20% 20%)", 51)]
    [InlineData("rgba(0,0,0,.25)", 191)]
    [InlineData("rgb(0 0 0 / 75%)", 64)]
    [InlineData("hsl(120, 100%, 50%)", 150)]
    [InlineData("var(--unset, #444)", 68)]
    [InlineData("url(#gone) #444", 68)]
    public void AColourHasItsBrightness(string colour, int brightness) =>
        AssertBrightness(brightness, $"<rect width='1' height='1' fill='{colour}'/>");

    [Theory]
    [InlineData("<rect width='1' height='1' fill-opacity='.2'/>", 204)]
    [InlineData("<g opacity='.2'><rect width='1' height='1'/><rect width='1' height='1'/></g>", 204)]
    [InlineData("<g fill-opacity='50%'><rect width='1' height='1'/><rect width='1' height='1'/></g>", 63)]
    [InlineData("<g color='#444'><rect width='1' height='1' fill='currentColor'/></g>", 68)]
    [InlineData("<g color='currentColor'><rect width='1' height='1' fill='currentColor'/></g>", 0)]
    [InlineData("<g style='--ink: #444'><rect width='1' height='1' style='fill: var(--ink)'/></g>", 68)]
    public void OpacityAndColourAreHandedDown(string content, int brightness) => AssertBrightness(brightness, content);

    [Theory]
    [InlineData("<linearGradient id='g'><stop/><stop offset='1' stop-color='#888'/></linearGradient>", 68)]
    [InlineData("<linearGradient id='g'><stop offset='75%'/><stop offset='0' stop-color='#888'/></linearGradient>", 34)]
    [InlineData(
        "<radialGradient id='g'><stop offset='.5'/><stop offset='.5' stop-color='#888'/></radialGradient>",
        102
    )]
    [InlineData(
        "<radialGradient id='g' href='#h'/><linearGradient id='h'><stop stop-opacity='.2'/></linearGradient>",
        204
    )]
    public void AGradientIsItsMeanTone(string gradient, int brightness) =>
        AssertBrightness(brightness, $"{gradient}<rect width='1' height='1' fill='url(#g)'/>");

    [Theory]
    [InlineData(".a { fill: none }", "..##")]
    [InlineData(".a.b, path { fill: none }", "#..#")]
    [InlineData("#first { fill: black } rect { fill: none }", "#.#.")]
    [InlineData("rect { fill: none !important } #first { fill: black }", "..#.")]
    [InlineData(".a { fill: none } .b { fill: black }", ".###")]
    [InlineData("svg > rect { display: none }", ".##.")]
    [InlineData("svg .group * { visibility: hidden }", "#..#")]
    [InlineData("g + rect, [data-on=yes] { opacity: 0 }", "##..")]
    [InlineData("g :first-child { fill: none } rect:hover { fill: none }", "#.##")]
    [InlineData("g :nth-child(2n) { fill: none }", "##.#")]
    [InlineData(":root { --paper: white } .b { fill: var(--paper) }", "#.##")]
    [InlineData("/* } */ @media (prefers-color-scheme: dark) { * { fill: white } } .b { FILL: none; }", "#.##")]
    [InlineData(
        "@font-face { src: url(data:font/woff;base64,AA==) } <![CDATA[ .b { font: 'a;}'; fill: none } ]]>",
        "#.##"
    )]
    public void AStyleSheetSelectsElements(string css, string expected) =>
        AssertDraws(expected, $"{Squares}<style>{css}</style>");

    [Fact]
    public void AStyleAttributeBeatsASheetWhichBeatsAnAttribute() =>
        AssertDraws(
            ".#",
            """
            <style>rect { fill: white }</style>
            <rect width='1' height='1' fill='black'/><rect x='1' width='1' height='1' style='fill: black'/>
            """
        );

    [Fact]
    public void AChildOfAHiddenGroupCanBeVisible() =>
        AssertDraws(
            ".#",
            "<g visibility='hidden'><rect width='1' height='1'/><rect x='1' width='1' height='1' visibility='visible'/></g>"
        );

    [Theory]
    [InlineData("normal", "####/####/####/####")]
    [InlineData("stroke", "####/#..#/#..#/####")]
    public void PaintOrderPutsTheStrokeBelow(string order, string expected) =>
        AssertDraws(
            expected,
            $"<path d='M1 1H3V3H1z' fill='white' stroke='black' stroke-width='2' paint-order='{order}'/>"
        );

    [Fact]
    public void CssTransformsHaveUnitsAndAnOrigin() =>
        AssertDraws("###/..#", $"<g style='transform: rotate(180deg); transform-origin: center'>{Corner}</g>");

    /// <summary>The first dot turns dark between two thresholds.</summary>
    private static void AssertBrightness(int brightness, string content)
    {
        string svg = Sized(1, 1, content);
        Assert.True(IsDarkAt(brightness + 1));
        Assert.True(brightness == 0 || !IsDarkAt(brightness));

        bool IsDarkAt(int threshold) => Convert(svg, new() { Threshold = threshold }).Frames[0].Dots[0, 0];
    }
}
