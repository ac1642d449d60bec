using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Tests.Images;

/// <summary>Runs the converter on bytes, and checks what every message must hold.</summary>
internal static class Conversion
{
    public static AssetFile Named(byte[] bytes) => new("art.bin", bytes);

    public static ConvertedImage Still(byte[] bytes, ImageOptions options = null) =>
        ImageConverter.ConvertStill(Named(bytes), options ?? new(), default);

    public static ConvertedImage Animation(byte[] bytes, ImageOptions options = null) =>
        ImageConverter.ConvertAnimation([Named(bytes)], options ?? new(), default);

    public static ConvertedImage Series(ImageOptions options, params byte[][] files) =>
        ImageConverter.ConvertAnimation(files.Select(Named), options, default);

    public static ConvertedImage Sheet(ImageOptions options, params byte[][] files) =>
        ImageConverter.ConvertSheet(files.Select(Named), options, default);

    /// <summary>The dots of a still, with '/' between its rows.</summary>
    public static string Dots(byte[] bytes, ImageOptions options = null) =>
        Text(Assert.Single(Still(bytes, options).Frames).Dots);

    public static string Text(DotPicture picture) => picture.ToString().Replace('\n', '/');

    /// <summary>The dots of every frame, with a space between them.</summary>
    public static string Text(ConvertedImage image) => string.Join(' ', image.Frames.Select(frame => Text(frame.Dots)));

    public static void AssertRefused(ProblemKind kind, string words, Func<ConvertedImage> convert)
    {
        AssetProblem problem = Assert.Throws<AssetException>(convert).Problem;
        Assert.Contains(words, problem.Message);
        Assert.Equal(kind, problem.Kind);
        AssertWellWorded(problem);
    }

    public static void AssertUnusable(string words, byte[] bytes) =>
        AssertRefused(ProblemKind.UnusableFile, words, () => Still(bytes));

    /// <summary>One line: the file, then a sentence for the cause and one for the fix.</summary>
    public static void AssertWellWorded(AssetProblem problem) =>
        Assert.Matches(@"\A'[^']+' [^\r\n]+\. [A-Z][^\r\n]+\.\z", problem.Message);

    /// <summary>Compares with the defaults worked out in floating point, at several thresholds so that greys count.</summary>
    public static void AssertShows(Rgba32[][] expected, byte[] bytes, double tolerance = 1)
    {
        foreach (int threshold in (int[])[40, 128, 215])
        {
            DotPicture dots = Assert.Single(Still(bytes, new() { Threshold = threshold }).Frames).Dots;
            IEnumerable<string> rows = expected.Select(
                (row, y) =>
                    string.Concat(
                        row.Select(
                            (pixel, x) =>
                            {
                                double luma =
                                    255
                                    - (
                                        (255 - (0.299 * pixel.R) - (0.587 * pixel.G) - (0.114 * pixel.B))
                                        * pixel.A
                                        / 255
                                    );
                                return (Math.Abs(luma - threshold + 0.5) <= tolerance ? dots[x, y] : luma < threshold)
                                    ? '#'
                                    : '.';
                            }
                        )
                    )
            );
            Assert.Equal(string.Join('/', rows), Text(dots));
        }
    }
}
