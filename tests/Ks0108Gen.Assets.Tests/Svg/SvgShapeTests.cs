using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgShapeTests
{
    [Theory]
    [InlineData("..../.##./....", "<rect x='1' y='1' width='2' height='1'/>")]
    [InlineData("..##/..##", "<rect x='50%' width='50%' height='100%'/>")]
    [InlineData("##./##.", "<polygon points='0,0 2,0 2,2 0,2'/>")]
    [InlineData("##./##.", "<polyline points='0-0 2 0 2 2 0 2'/>")]
    [InlineData("..../####", "<line y1='1.5' x2='4' y2='1.5' stroke='black'/>")]
    [InlineData(".###./#####/#####/#####/.###.", "<circle cx='2.5' cy='2.5' r='2.5'/>")]
    [InlineData(".###./#####/#####/#####/.###.", "<ellipse cx='2.5' cy='2.5' ry='2.5'/>")]
    [InlineData(".####./######/######/.####.", "<rect width='6' height='4' rx='2'/>")]
    [InlineData(".###./#####/#####/#####/.###.", "<path d='M0 2.5a2.5 2.5 0 015 0a1 1 0 11-5 0'/>")]
    [InlineData("#.#", "<path d='m0 0h1v1H0zm2 0 1 0 0 1-1 0z'/>")]
    [InlineData("#./.#", "<path d='M1 1H0V0H1zH2V2H1z'/>")]
    public void ShapesAreFilled(string expected, string content) => AssertDraws(expected, content);

    [Theory]
    [InlineData("M0 10C0 0 10 0 10 10S20 20 20 10", "M0 10C0 0 10 0 10 10C10 20 20 20 20 10")]
    [InlineData("M0 10q5-10 10 0t10 0", "M0 10Q5 0 10 10Q15 20 20 10")]
    [InlineData("M0 0H10S20 0 20 20", "M0 0H10C10 0 20 0 20 20")]
    [InlineData("M0 0H20A0 5 0 0 1 0 20", "M0 0H20L0 20")]
    public void ShortFormsOfCurvesEqualTheLongOnes(string shortForm, string longForm) =>
        Assert.Equal(Dots(Sized(20, 20, $"<path d='{longForm}'/>")), Dots(Sized(20, 20, $"<path d='{shortForm}'/>")));

    [Theory]
    [InlineData("nonzero", "M0 0H3V3H0zM1 1H2V2H1z", "###/###/###")]
    [InlineData("nonzero", "M0 0H3V3H0zM1 1V2H2V1z", "###/#.#/###")]
    [InlineData("evenodd", "M0 0H3V3H0zM1 1H2V2H1z", "###/#.#/###")]
    public void BothFillRulesHold(string rule, string path, string expected) =>
        AssertDraws(expected, $"<path fill-rule='{rule}' d='{path}'/>");

    [Theory]
    [InlineData("butt", "....##..../....##..../....##..../....##....")]
    [InlineData("square", "..######../..######../..######../..######..")]
    [InlineData("round", "...####.../..######../..######../...####...")]
    public void CapsShapeTheEnds(string cap, string expected) =>
        AssertDraws(expected, $"<path d='M4 2H6' stroke='black' stroke-width='4' stroke-linecap='{cap}'/>");

    [Theory]
    [InlineData("stroke-linejoin='miter'", true, true)]
    [InlineData("stroke-linejoin='round'", false, true)]
    [InlineData("stroke-linejoin='bevel'", false, false)]
    [InlineData("stroke-miterlimit='1.4'", false, false)]
    public void JoinsShapeTheCorners(string join, bool hasPoint, bool passesBevel)
    {
        DotPicture dots = Draw(
            Sized(96, 96, $"<path d='M20 90V20H90' fill='none' stroke='black' stroke-width='40' {join}/>")
        );
        Assert.Equal((hasPoint, passesBevel, true), (dots[1, 1], dots[7, 7], dots[11, 11]));
    }

    [Theory]
    [InlineData("stroke-dasharray='2 1'", "##.##.##.#")]
    [InlineData("stroke-dasharray='2'", "##..##..##")]
    [InlineData("stroke-dasharray='3,1,1'", "###.#...#.")]
    [InlineData("stroke-dasharray='2 2' stroke-dashoffset='1'", "#..##..##.")]
    [InlineData("stroke-dasharray='2 2' stroke-dashoffset='-1'", ".##..##..#")]
    [InlineData("stroke-dasharray='70 100' pathLength='100'", "#######...")]
    [InlineData("stroke-dasharray='0 0'", "##########")]
    public void DashesFollowTheirPattern(string dashes, string expected) =>
        AssertDraws(expected, $"<path d='M0 .5H10' stroke='black' {dashes}/>");

    [Fact]
    public void AStrokeOfNoLengthIsItsCaps() =>
        AssertDraws("#.#.#.", "<path d='M.5 .5H5' stroke='black' stroke-dasharray='0 2' stroke-linecap='round'/>");

    [Theory]
    [InlineData("translate(1)", ".#../.###/....")]
    [InlineData("translate(2 2)translate(-1-1)", "..../.#../.###")]
    [InlineData("scale(2,1)", "##..../######")]
    [InlineData("rotate(90 1 1)", "##/#./#.")]
    [InlineData("translate(3), scale(-1 1)", "..#/###")]
    [InlineData("matrix(0 1 1 0 0 0)", "##/.#/.#")]
    public void TransformsMoveShapes(string transform, string expected) =>
        AssertDraws(expected, $"<g transform='{transform}'>{Corner}</g>");

    [Fact]
    public void ASkewSlantsAShape() =>
        Assert.Equal(
            Dots(Sized(20, 10, "<path d='M0 0H10L20 10H10z'/>")),
            Dots(Sized(20, 10, "<rect width='10' height='10' transform='skewX(45)'/>"))
        );

    [Theory]
    [InlineData("", ".###./.###./.###.")]
    [InlineData("vector-effect='non-scaling-stroke'", "..#../..#../..#..")]
    public void AStrokeScalesWithItsShapeUnlessToldNotTo(string effect, string expected) =>
        AssertDraws(expected, $"<path d='M0 0V1' stroke='black' transform='translate(2.5) scale(3)' {effect}/>");

    [Theory]
    [InlineData("#.#", "<rect id='a' width='1' height='1'/><use href='#a' x='2'/>")]
    [InlineData("..#", "<use xlink:href='#a' x='2'/><defs><rect id='a' width='1' height='1'/></defs>")]
    [InlineData(
        "#.#",
        "<path d='M0 0h3v1H0z'/><use href='#a' fill='white'/><defs><path id='a' d='M1 0h1v1H1z'/></defs>"
    )]
    [InlineData(
        ".##./.##.",
        "<symbol id='a' viewBox='0 0 9 9'><path d='M0 0H90V9H0z'/></symbol><use href='#a' x='1' width='2' height='2'/>"
    )]
    [InlineData("..#./....", "<svg x='2' width='2' viewBox='0 0 4 4'><rect width='50%' height='2'/></svg>")]
    [InlineData("...#", "<svg viewBox='0 0 1 1' preserveAspectRatio='xMaxYMid'><rect width='1' height='1'/></svg>")]
    [InlineData("##..", "<svg viewBox='0 0 2 2' preserveAspectRatio='none'><rect width='1' height='2'/></svg>")]
    [InlineData("###.", "<svg width='1' overflow='visible'><rect width='3' height='1'/></svg>")]
    [InlineData(
        ".#.",
        "<switch><path systemLanguage='de' d='M0 0h1v1H0z'/><path d='M1 0h1v1H1z'/><path d='M2 0h1v1H2z'/></switch>"
    )]
    public void ElementsAreReusedAndNested(string expected, string content) => AssertDraws(expected, content);

    [Theory]
    [InlineData(
        "#.#.",
        "<clipPath id='a'><rect width='1' height='1'/><rect x='2' width='1' height='1' fill='none'/></clipPath>",
        "clip-path"
    )]
    [InlineData(
        "..##",
        "<clipPath id='a' clipPathUnits='objectBoundingBox'><rect x='.5' width='1' height='1'/></clipPath>",
        "clip-path"
    )]
    [InlineData(
        "#..#",
        "<clipPath id='a'><path d='M0 0H4V1H0zM1 0H3V1H1z' clip-rule='evenodd'/></clipPath>",
        "clip-path"
    )]
    [InlineData(
        "#.##",
        "<mask id='a'><rect width='4' height='1' fill='white'/><rect x='1' width='1' height='1'/></mask>",
        "mask"
    )]
    [InlineData(".#..", "<mask id='a' style='mask-type:alpha'><rect x='1' width='1' height='1'/></mask>", "mask")]
    [InlineData("##..", "<mask id='a' x='0' width='50%'><rect width='4' height='1' fill='white'/></mask>", "mask")]
    [InlineData("####", "", "clip-path")]
    public void ClipsAndMasksCutShapes(string expected, string definition, string property) =>
        AssertDraws(expected, $"{definition}<rect width='4' height='1' {property}='url(#a)'/>");

    [Fact]
    public void MarkersTurnWithThePath() =>
        AssertDraws(
            "###./..#./..#./.###",
            """
            <g marker-end='url(#bar)'>
              <marker id='bar' orient='auto' overflow='visible'><path d='M0-1.5h1v3H0z'/></marker>
              <path d='M0 .5H2.5V3' fill='none' stroke='black'/>
            </g>
            """
        );
}
