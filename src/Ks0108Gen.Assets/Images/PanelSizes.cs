namespace Ks0108Gen.Assets.Images;

/// <summary>The largest panels that four chips can make.</summary>
internal static class PanelSizes
{
    /// <summary>A hint for a picture that nobody sized and that no panel can show whole.</summary>
    public static AssetProblem? Hint(AssetFile file, ImageOptions options, DotPicture picture) =>
        options is { Width: null, Height: null } && (picture.Width, picture.Height) is not ( <= 256, <= 64) and not ( <= 128, <= 128) and not ( <= 64, <= 256)
            ? file.Problem(ProblemKind.LargerThanPanel, $"gives a picture of {picture.Width}x{picture.Height} dots, which is larger than any panel. Set Width or Height to scale it, such as Width = 128, Height = 64.")
            : null;
}
