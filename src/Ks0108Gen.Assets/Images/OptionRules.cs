using static System.FormattableString;

namespace Ks0108Gen.Assets.Images;

/// <summary>Refuses options that are wrong whatever the picture.</summary>
internal static class OptionRules
{
    public static void Check(AssetFile file, ImageOptions options)
    {
        AtLeast(1, options.Width, nameof(options.Width));
        AtLeast(1, options.Height, nameof(options.Height));
        AtLeast(0, options.CropX, nameof(options.CropX));
        AtLeast(0, options.CropY, nameof(options.CropY));
        AtLeast(1, options.CropWidth, nameof(options.CropWidth));
        AtLeast(1, options.CropHeight, nameof(options.CropHeight));
        AtLeast(1, options.CellWidth, nameof(options.CellWidth));
        AtLeast(1, options.CellHeight, nameof(options.CellHeight));
        AtLeast(0, options.CellSpacing, nameof(options.CellSpacing));

        string? fault = options switch
        {
            { Threshold: < 1 or > 255 } => Invariant(
                $"has Threshold = {options.Threshold}, which is out of range. Give 1 to 255: a dot is dark where its brightness is below that."
            ),
            { Rotate: not (0 or 90 or 180 or 270 or -90 or -180 or -270) } => Invariant(
                $"has Rotate = {options.Rotate}, which is not one to three quarter turns. Give 90, 180 or 270 degrees clockwise."
            ),
            { Dither: < DitherMethod.None or > DitherMethod.Bayer } =>
                "has an unknown Dither. Give None, FloydSteinberg, Atkinson or Bayer.",
            { Fit: < FitMode.Contain or > FitMode.Stretch } => "has an unknown Fit. Give Contain, Cover or Stretch.",
            { Fit: not null } and ({ Width: null } or { Height: null }) =>
                "has a Fit, which needs both Width and Height. Give both, or remove Fit.",
            { Style: < StyleMethod.Plain or > StyleMethod.Photo } =>
                "has an unknown Style. Give Plain, Icon, LineArt or Photo.",
            { ArrayLayout: < ArrayOrder.Xbm or > ArrayOrder.Pages } =>
                "has an unknown ArrayLayout. Give Xbm, Rows or Pages.",
            { CellSpacing: > 0, IsSheet: false } =>
                "has a CellSpacing, but no cell size. Set CellWidth and CellHeight on an LcdSheet, or remove CellSpacing.",
            _ => null,
        };
        if (fault is not null)
        {
            throw file.Error(ProblemKind.BadOption, fault);
        }

        void AtLeast(int least, int? value, string option)
        {
            if (value < least)
            {
                throw file.Error(
                    ProblemKind.BadOption,
                    Invariant(
                        $"has {option} = {value}, which is out of range. Give {least} or more, or remove {option}."
                    )
                );
            }
        }
    }

    public static void CheckForAnimation(AssetFile file, ImageOptions options)
    {
        Check(file, options);
        if (options.Mask)
        {
            throw file.Error(
                ProblemKind.BadOption,
                "is used as an animation, which cannot have a mask. Remove Mask, or use [LcdBitmap] on an LcdSheet to get the frames as sprites."
            );
        }

        if (options.IsSheet)
        {
            throw file.Error(
                ProblemKind.BadOption,
                "is used as an animation, which cannot be cut into cells. Remove CellWidth and CellHeight, or use [LcdBitmap] on an LcdSheet."
            );
        }
    }
}
