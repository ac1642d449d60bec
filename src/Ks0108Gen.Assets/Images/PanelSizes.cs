using Ks0108Gen.Planning;

namespace Ks0108Gen.Assets.Images;

/// <summary>The panels that four chips can make.</summary>
internal static class PanelSizes
{
    public const int UsualWidth = 128;
    public const int UsualHeight = 64;

    private const int ChipSide = 64;

    /// <summary>The smallest panel that holds so many dots, if any does.</summary>
    public static ChipGrid? Holding(long width, long height)
    {
        long chips = ChipsAlong(width) * ChipsAlong(height);
        return chips <= ChipGrid.MaxChips ? ChipGrid.Holding((int)width, (int)height) : null;

        static long ChipsAlong(long dots) => (dots + ChipSide - 1) / ChipSide;
    }

    /// <summary>Adds a hint for a picture that nobody sized and that no panel can show whole.</summary>
    public static ConvertedImage AddHint(ConvertedImage image, AssetFile file, ImageOptions options)
    {
        DotPicture picture = image.Frames[0].Dots;
        bool isSized = options.Width is not null || options.Height is not null;
        if (isSized || Holding(picture.Width, picture.Height) is not null)
        {
            return image;
        }

        string size = $"{picture.Width}x{picture.Height} dots";
        AssetProblem hint = file.Problem(
            ProblemKind.LargerThanPanel,
            options.IsSheet
                ? $"gives cells of {size}, which is larger than any panel. Set a smaller CellWidth and CellHeight."
                : $"gives a picture of {size}, which is larger than any panel. Set Width or Height to scale it, such as {ImageLimits.SmallerSize()}."
        );
        return image with { Warnings = [.. image.Warnings, hint] };
    }
}
