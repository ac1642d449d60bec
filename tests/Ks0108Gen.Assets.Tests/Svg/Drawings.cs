using System.Text;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images;

namespace Ks0108Gen.Assets.Tests.Svg;

/// <summary>Makes and converts small SVG files.</summary>
internal static class Drawings
{
    public const string Namespace = "xmlns='http://www.w3.org/2000/svg'";

    /// <summary>An L, which every turn and flip changes.</summary>
    public const string Corner = "<path d='M0 0h1v1h2v1H0z'/>";

    public const string CornerDots = "#../###";

    public static string Sized(int width, int height, string content) =>
        $"<svg {Namespace} width='{width}' height='{height}'>{content}</svg>";

    /// <summary>An icon in the manner of the common sets: round strokes of 2 on a grid of 24.</summary>
    public static string Icon(string content) =>
        $"<svg {Namespace} viewBox='0 0 24 24' fill='none' stroke='currentColor' stroke-width='2' stroke-linecap='round' stroke-linejoin='round'>{content}</svg>";

    public static byte[] Bytes(string svg) => Encoding.UTF8.GetBytes(svg);

    public static ConvertedImage Convert(string svg, ImageOptions options = null) =>
        Conversion.Still(Bytes(svg), options);

    /// <summary>The dots of a drawing that must give no warning.</summary>
    public static DotPicture Draw(string svg, ImageOptions options = null)
    {
        ConvertedImage image = Convert(svg, options);
        Assert.Empty(image.Warnings);
        return Assert.Single(image.Frames).Dots;
    }

    /// <summary>The same, with '/' between the rows.</summary>
    public static string Dots(string svg, ImageOptions options = null) => Conversion.Text(Draw(svg, options));

    /// <summary>Draws content in a drawing that has the size of the expected picture.</summary>
    public static void AssertDraws(string expected, string content)
    {
        string[] rows = expected.Split('/');
        Assert.Equal(expected, Dots(Sized(rows[0].Length, rows.Length, content)));
    }

    public static void AssertWarns(ProblemKind kind, string words, ConvertedImage image)
    {
        AssetProblem warning = Assert.Single(image.Warnings);
        Assert.Contains(words, warning.Message);
        Assert.Equal(kind, warning.Kind);
        Conversion.AssertWellWorded(warning);
    }

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
