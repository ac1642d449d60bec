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
                "is used as an animation, which cannot have a mask. Remove Mask, or use a sheet for a moving sprite."
            );
        }

        if (options.IsSheet)
        {
            throw file.Error(
                ProblemKind.BadOption,
                "is used as an animation, which cannot be cut into cells. Remove CellWidth and CellHeight, or use a sheet."
            );
        }
    }
}
