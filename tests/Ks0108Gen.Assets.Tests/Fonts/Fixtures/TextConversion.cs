using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Shapes a text in a fixture.</summary>
internal static class TextConversion
{
    public static ConvertedImage Shape(byte[] font, string text, ShapedTextOptions options = null) =>
        ShapedText.Convert(new AssetFile("test.font", font), text, options ?? new(), CancellationToken.None);

    public static DotPicture Draw(byte[] font, string text, ShapedTextOptions options = null)
    {
        ConvertedImage image = Shape(font, text, options);
        Assert.Empty(image.Warnings);
        return Assert.Single(image.Frames).Dots;
    }

    /// <summary>The ink alone, with rows apart by spaces.</summary>
    public static string Ink(byte[] font, string text, int? size = null) =>
        Draw(font, text, new() { Size = size, Trim = true }).Rows();

    public static string Rows(this DotPicture picture) => picture.ToString().Replace('\n', ' ');

    public static int Pieces(string rows) => new GlyphRows(0, 0, 0, rows.Split(' ')).Topology().Pieces;

    public static void AssertTextRefused(
        ProblemKind kind,
        string part,
        byte[] font,
        string text,
        ShapedTextOptions options = null
    )
    {
        AssetProblem problem = Assert.Throws<AssetException>(() => Shape(font, text, options)).Problem;
        Assert.Contains(part, problem.Message, StringComparison.Ordinal);
        Assert.Equal(kind, problem.Kind);
        Assert.StartsWith("'test.font' ", problem.Message, StringComparison.Ordinal);
    }
}
