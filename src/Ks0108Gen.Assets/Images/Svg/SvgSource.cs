using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Recognises an SVG file.</summary>
internal static class SvgSource
{
    private const int SniffBytes = 1024;

    public static bool Matches(AssetFile file)
    {
        string start = file.ReadText(SniffBytes).TrimStart().ToUpperInvariant();
        return start is ['<', ..] && start.Contains("<SVG") && !start.Contains("HTML");
    }

    public static ImageSource Open(AssetFile file) =>
        throw file.Error(
            ProblemKind.UnusableFile,
            "is an SVG drawing, which has no pixels. Export it as PNG at the size that you want."
        );
}
