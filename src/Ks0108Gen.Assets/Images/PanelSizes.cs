using Ks0108Gen.Planning;

namespace Ks0108Gen.Assets.Images;

/// <summary>The panels that four chips can make.</summary>
internal static class PanelSizes
{
    /// <summary>The smallest panel that holds so many dots, if any does.</summary>
    public static ChipGrid? Holding(long width, long height) =>
        (width + 63) / 64 * ((height + 63) / 64) <= ChipGrid.MaxChips
            ? ChipGrid.Holding((int)width, (int)height)
            : null;

    /// <summary>A hint for a picture that nobody sized and that no panel can show whole.</summary>
    public static AssetProblem? Hint(AssetFile file, ImageOptions options, DotPicture picture) =>
        options is { Width: null, Height: null } && Holding(picture.Width, picture.Height) is null
            ? file.Problem(
                ProblemKind.LargerThanPanel,
                $"gives a picture of {picture.Width}x{picture.Height} dots, which is larger than any panel. Set Width or Height to scale it, such as Width = 128, Height = 64."
            )
            : null;
}
