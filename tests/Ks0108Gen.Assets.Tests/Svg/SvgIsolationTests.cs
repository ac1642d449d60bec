using System.Net;
using System.Net.Sockets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

/// <summary>Each drawing links to a file or to a port of the test's own. A file that was read would change the dots.</summary>
public sealed class SvgIsolationTests : IDisposable
{
    private const string Cover = $"<rect {Namespace} id='a' width='3' height='2'/>";

    private readonly ScratchFolder _folder = new();
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public SvgIsolationTests()
    {
        _listener.Start();
        _folder.Write("cover.svg", Sized(3, 2, Cover));
        _folder.Write("cover.xml", Cover);
        _folder.Write("hide.css", "path { fill: none }");
        _folder.Write("hide.dtd", "<!ATTLIST path fill CDATA 'none'>");
    }

    public void Dispose()
    {
        _listener.Dispose();
        _folder.Dispose();
    }

    [Theory]
    [InlineData("", "<image width='3' height='2' href='PLACE/cover.svg'/>", true)]
    [InlineData("", "<use href='PLACE/cover.svg#a'/>", true)]
    [InlineData("", "<g xml:base='PLACE/'><use xlink:href='cover.svg#a'/></g>", true)]
    [InlineData("", "<rect width='3' height='2' fill='url(PLACE/cover.svg#a)'/>", true)]
    [InlineData(
        "",
        "<rect width='1' height='1' clip-path='url(PLACE/cover.svg#a)' mask='url(PLACE/cover.svg#a)'/>",
        true
    )]
    [InlineData("", "<path d='M0 0H1' marker-end='url(PLACE/cover.svg#a)'/>", true)]
    [InlineData(
        "",
        "<filter id='f'><feImage href='PLACE/cover.svg'/></filter><rect width='1' height='1' filter='url(#f)'/>",
        true
    )]
    [InlineData("", "<style>@import url('PLACE/hide.css');</style>", true)]
    [InlineData(
        "",
        "<style>@font-face { font-family: a; src: url(PLACE/cover.svg) }</style><text font-family='a'>A</text>",
        true
    )]
    [InlineData("<?xml-stylesheet href='PLACE/hide.css'?>", "", true)]
    [InlineData("<!DOCTYPE svg [<!ENTITY cover SYSTEM 'PLACE/cover.xml'>]>", "&cover;", true)]
    [InlineData("<!DOCTYPE svg [<!ENTITY % hide SYSTEM 'PLACE/hide.dtd'> %hide;]>", "", true)]
    [InlineData("<!DOCTYPE svg SYSTEM 'PLACE/hide.dtd'>", "", false)]
    [InlineData("", "<include xmlns='http://www.w3.org/2001/XInclude' href='PLACE/cover.xml'/>", false)]
    public void NoLinkLeavesTheFile(string prolog, string content, bool isNamed)
    {
        foreach (
            string place in (string[])
                [_folder.Root, new Uri(_folder.Root).AbsoluteUri, $"http://{_listener.LocalEndpoint}"]
        )
        {
            ConvertedImage image = Convert((prolog + Sized(3, 2, content + Corner)).Replace("PLACE", place));
            Assert.Equal(CornerDots, Conversion.Text(image));
            Assert.Equal(isNamed, image.Warnings.Any(warning => warning.Kind == ProblemKind.NotDrawn));
        }

        Assert.False(_listener.Pending());
    }
}
