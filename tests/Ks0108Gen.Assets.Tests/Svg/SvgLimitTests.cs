using Ks0108Gen.Assets.Tests.Images;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgLimitTests
{
    private const int Many = 20_000;

    [Theory]
    [InlineData("<use id='a' href='#a'/>")]
    [InlineData("<g id='a'><use href='#b'/></g><g id='b'><use href='#a'/></g>")]
    [InlineData("<symbol id='a'><use href='#a'/></symbol><use href='#a'/>")]
    [InlineData("<clipPath id='a' clip-path='url(#a)'/><rect width='1' height='1' clip-path='url(#a)'/>")]
    [InlineData(
        "<mask id='a'><rect width='1' height='1' mask='url(#a)'/></mask><rect width='1' height='1' mask='url(#a)'/>"
    )]
    [InlineData(
        "<linearGradient id='a' href='#b'/><radialGradient id='b' href='#a'/><rect width='1' height='1' fill='url(#a)'/>"
    )]
    public void LinksInACircleAreRefused(string content) =>
        Conversion.AssertUnusable("run in a circle: \"#a\"", Bytes(Sized(3, 2, content)));

    [Theory]
    [InlineData(
        "<marker id='a'><path d='M0 0H1' marker-end='url(#a)'/></marker><path d='M0 0H1' marker-end='url(#a)'/>"
    )]
    [InlineData(
        "<pattern id='a' href='#a'><rect fill='url(#a)'/></pattern><rect width='1' height='1' fill='url(#a)'/>"
    )]
    [InlineData("<g style='--a: var(--b); --b: var(--a); fill: var(--a)'/>")]
    public void OtherCirclesEnd(string content) =>
        Assert.Equal(CornerDots, Conversion.Dots(Bytes(Sized(3, 2, content + Corner))));

    [Fact]
    public void DeepNestingIsRefused() => AssertOverLimit("100 levels", Repeat("<g>", Many) + Repeat("</g>", Many));

    [Theory]
    [InlineData("<use id='a{0}' href='#a{1}'/>", "<use href='#a0'/>")]
    [InlineData("<clipPath id='a{0}' clip-path='url(#a{1})'/>", "<rect width='1' height='1' clip-path='url(#a0)'/>")]
    [InlineData("<mask id='a{0}' mask='url(#a{1})'/>", "<rect width='1' height='1' mask='url(#a0)'/>")]
    [InlineData("<linearGradient id='a{0}' href='#a{1}'/>", "<rect width='1' height='1' fill='url(#a0)'/>")]
    [InlineData(
        "<marker id='a{0}'><path d='M0 0H1' marker-end='url(#a{1})'/></marker>",
        "<path d='M0 0H1' marker-end='url(#a0)'/>"
    )]
    public void ALongChainOfLinksIsRefused(string link, string start) =>
        AssertOverLimit("100 levels", $"<defs>{Chain(link, 2000)}</defs>{start}");

    [Fact]
    public void TheDeepestDrawingFitsTheStackOfACompilersThread()
    {
        const string Clip = "<clipPath id='a'><rect width='3' height='2'/></clipPath>";
        string nested =
            Repeat("<svg clip-path='url(#a)' opacity='.999'><rect width='1' height='1'/>", 96)
            + Corner
            + Repeat("</svg>", 96);
        Exception failure = null;
        var thread = new Thread(
            () => failure = Record.Exception(() => AssertDraws(CornerDots, Clip + nested)),
            1024 * 1024
        );
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    [Fact]
    public void UsesThatMultiplyAreRefused()
    {
        string levels = Chain("<g id='a{0}'>" + Repeat("<use href='#a{1}'/>", 10) + "</g>", 12);
        AssertOverLimit("too many elements once its <use>", $"<defs>{levels}<g id='a12'/></defs><use href='#a0'/>");
    }

    [Fact]
    public void ALongPathThatIsUsedOftenIsRefused() =>
        AssertOverLimit(
            "4,000,000 characters",
            $"<path id='a' d='M0 0{Repeat(" ", 100_000)}h1'/>{Repeat("<use href='#a'/>", 50)}"
        );

    [Fact]
    public void TooManyElementsAreRefused() => AssertOverLimit("100,000", Repeat("<g/>", 100_000));

    [Fact]
    public void TooManyLinesAreRefused() => AssertOverLimit("250,000", $"<path d='M0 0h{Repeat(" 1", 250_000)}'/>");

    [Fact]
    public void TooManyDashesAreRefused() =>
        AssertOverLimit("dashes", "<path d='M0 1H3' stroke='black' stroke-dasharray='1e-9'/>");

    [Fact]
    public void TooMuchPaintingIsRefusedUntilThePictureIsSmaller()
    {
        string layers = Sized(3, 2, Repeat($"<g opacity='.9'>{Corner}</g>", 300));
        Conversion.AssertRefused(ProblemKind.OverLimit, "draw it smaller", () =>
            Convert(layers, new() { Width = 300 })
        );
        Assert.Equal(CornerDots, Dots(layers));
    }

    [Fact]
    public void ASelectorThatBacktracksIsRefused() =>
        AssertOverLimit(
            "too complex",
            $"<style>a {Repeat("g ", 20)} {{ fill: red }}</style>{Repeat("<g>", 60)}{Repeat("</g>", 60)}"
        );

    [Theory]
    [InlineData(":not(", "{}")]
    [InlineData("[", "{}")]
    [InlineData("g ", "{}")]
    [InlineData("@media{", "")]
    [InlineData("g{a:b(", "")]
    public void DeeplyNestedCssEnds(string opening, string end) =>
        Assert.Equal(
            CornerDots,
            Conversion.Dots(Bytes(Sized(3, 2, $"<style>{Repeat(opening, Many)}{end}</style>{Corner}")))
        );

    [Fact]
    public void ManyElementsOfOneIdAreRead() => AssertDraws(CornerDots, Repeat("<g id='a'/>", Many) + Corner);

    [Fact]
    public void EntitiesThatMultiplyAreRefused()
    {
        string entities = Chain("<!ENTITY a{0} '" + Repeat("&a{1};", 10) + "'>", 12);
        string svg = $"<!DOCTYPE svg [{entities}<!ENTITY a12 ''>]><svg><title>&a0;</title></svg>";
        Conversion.AssertRefused(ProblemKind.OverLimit, "entities", () => Convert(svg));
    }

    [Fact]
    public void ADeeplyNestedDoctypeIsRefused()
    {
        string svg = $"<!DOCTYPE svg [<!ELEMENT svg {Repeat("(", Many)}g{Repeat(")", Many)}>]><svg/>";
        Conversion.AssertRefused(ProblemKind.OverLimit, "DOCTYPE", () => Convert(svg));
    }

    [Fact]
    public void AnSvgzThatUnpacksTooFarIsRefused()
    {
        byte[] packed = SvgFileTests.Gzip(Bytes(Sized(3, 2, new string(' ', 17 * 1024 * 1024))));
        Conversion.AssertRefused(ProblemKind.OverLimit, "16 MB", () => Conversion.Still(packed));
    }

    /// <summary>Repeats a text, in which {0} is its number and {1} that of the next.</summary>
    private static string Chain(string link, int count) =>
        string.Concat(Enumerable.Range(0, count).Select(i => link.Replace("{0}", $"{i}").Replace("{1}", $"{i + 1}")));

    private static void AssertOverLimit(string words, string content) =>
        Conversion.AssertRefused(ProblemKind.OverLimit, words, () => Convert(Sized(3, 2, content)));
}
