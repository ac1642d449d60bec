using System.IO.Compression;
using System.Text;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgFileTests
{
    private static readonly string Plain = Sized(3, 2, Corner);

    public static TheoryData<string> Exports =>
        [
            """
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <svg width="0.79375mm" height="0.52917mm" viewBox="0 0 0.79375 0.52917" version="1.1"
                   xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"
                   xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" xmlns="http://www.w3.org/2000/svg">
                  <sodipodi:namedview pagecolor="#ffffff"><inkscape:grid type="xygrid"/></sodipodi:namedview>
                  <g inkscape:label="Layer 1" transform="translate(-10,-20) scale(0.264583)">
                    <path style="font-size:medium;-inkscape-stroke:none;fill:#000000;stroke:#000000;stroke-width:0.1;marker:none"
                       d="m 37.7953,75.5906 h 1 v 1 h 2 v 1 h -3 z"/>
                    <text xml:space="preserve"><tspan sodipodi:role="line"></tspan></text>
                  </g>
                  <g style="display:none"><image href="sketch.png"/></g>
                </svg>
                """,
            """
                <?xml version="1.0" encoding="utf-8"?>
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
                  <!ENTITY ns_svg "http://www.w3.org/2000/svg">
                  <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
                  <!ENTITY st1 "fill:#1D1D1B;">
                ]>
                <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" xmlns:xlink="http://www.w3.org/1999/xlink" x="0px" y="0px"
                     viewBox="0 0 3 2" style="enable-background:new 0 0 3 2;" xml:space="preserve">
                  <style type="text/css">.st0{clip-path:url(#SVGID_2_);}</style>
                  <switch>
                    <foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef/></foreignObject>
                    <g i:extraneous="self">
                      <defs><polygon id="SVGID_1_" points="0,0 1,0 1,1 3,1 3,2 0,2 "/></defs>
                      <clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_" style="overflow:visible;"/></clipPath>
                      <rect class="st0" style="&st1;" width="3" height="2"/>
                    </g>
                  </switch>
                  <i:pgf><![CDATA[eJzs]]></i:pgf>
                </svg>
                """,
            """
                <svg width="3" height="2" viewBox="0 0 3 2" fill="none" xmlns="http://www.w3.org/2000/svg">
                <g clip-path="url(#clip0_1_2)">
                <mask id="mask0" style="mask-type:luminance" maskUnits="userSpaceOnUse" x="0" y="0" width="3" height="2">
                <path d="M0 0H1V1H3V2H0V0Z" fill="white"/>
                </mask>
                <g mask="url(#mask0)"><rect width="3" height="2" fill="#1E1E1E"/></g>
                </g>
                <defs><clipPath id="clip0_1_2"><rect width="3" height="2" fill="white"/></clipPath></defs>
                </svg>
                """,
            $"\r\n <?xml version='1.0'?>{Plain}\n",
            $"<!-- <html> {Repeat("licence ", 2000)} -->{Plain}",
            $"<svg viewBox='0,0,3,2'>{Corner}</svg>",
            "<s:svg xmlns:s='http://www.w3.org/2000/svg' width='3' height='2'><s:path d='M0 0h1v1h2v1H0z'/></s:svg>",
        ];

    public static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    [Theory]
    [MemberData(nameof(Exports))]
    public void FilesInTheMannerOfEditorsAndWebPagesAreRead(string svg) => Assert.Equal(CornerDots, Dots(svg));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void AnyCommonEncodingIsRead(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        string content = $"<defs><g id='é'/><g id='ü'>{Corner}</g></defs><use href='#ü'/>";
        string svg = $"<?xml version='1.0' encoding='{name}'?>{Sized(3, 2, content)}";
        Assert.Equal(
            CornerDots,
            Conversion.Dots([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(svg)])
        );
    }

    [Fact]
    public void AnSvgzIsUnpacked() => Assert.Equal(CornerDots, Conversion.Dots(Gzip(Bytes(Plain))));

    [Theory]
    [InlineData("<svg/>", true)]
    [InlineData("<!DOCTYPE html><svg/>", false)]
    [InlineData("<resources><svg/></resources>", false)]
    [InlineData("<svgs/>", false)]
    public void TheFirstElementDecidesWhetherAFileIsAnSvg(string text, bool isImage) =>
        Assert.Equal(isImage, ImageConverter.IsImage(Conversion.Named(Bytes(text))));

    [Theory]
    [InlineData("width='20' height='10' viewBox='0 0 2 2'", 20, 10)]
    [InlineData("viewBox='-5 -5 30 20'", 30, 20)]
    [InlineData("width='100%' height='100%' viewBox='0 0 30 20'", 30, 20)]
    [InlineData("height='10' viewBox='0 0 30 20'", 15, 10)]
    [InlineData("width='1em' height='1.5rem' viewBox='0 0 9 9'", 16, 24)]
    [InlineData("width='.5in' height='12pt'", 48, 16)]
    [InlineData("width='1.27cm' height='1pc'", 48, 16)]
    [InlineData("width='23.6' height='24.4px'", 24, 24)]
    [InlineData("viewBox='0 0 1 .5'", 64, 32)]
    [InlineData("", 12, 8)]
    public void WithNoSizeGivenADrawingTakesItsOwn(string attributes, int width, int height)
    {
        DotPicture dots = Draw(
            $"<svg {attributes}><rect width='10' height='6' stroke='black' stroke-width='2'/></svg>"
        );
        Assert.Equal((width, height), (dots.Width, dots.Height));
    }

    [Fact]
    public void AHugeDrawingCanBeDrawnSmall() =>
        Assert.Equal(
            CornerDots,
            Dots($"<svg viewBox='0 0 3e7 2e7'><g transform='scale(1e7)'>{Corner}</g></svg>", new() { Width = 3 })
        );

    [Theory]
    [InlineData("<svg><path d='M0 0", "not well-formed XML")]
    [InlineData("<svg>\n<g></svg>", "Line 2")]
    [InlineData("<svg xmlns='https://www.w3.org/2000/svg'/>", "xmlns=\"http://www.w3.org/2000/svg\"")]
    public void ADamagedFileIsRefused(string svg, string words) => Conversion.AssertUnusable(words, Bytes(svg));

    [Fact]
    public void AnSvgzThatIsCutShortIsRefused()
    {
        string shapes = string.Concat(Enumerable.Range(0, 200).Select(i => $"<rect width='{i * i}'/>"));
        Conversion.AssertUnusable("damaged SVG", Gzip(Bytes(Sized(3, 2, shapes)))[..^200]);
    }
}
