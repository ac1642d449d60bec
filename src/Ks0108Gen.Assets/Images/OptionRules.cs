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
        Known(options.Fit ?? default, nameof(options.Fit));
        Known(options.Style, nameof(options.Style));
        Known(options.Dither, nameof(options.Dither));
        Known(options.ArrayLayout ?? default, nameof(options.ArrayLayout));

        string? fault = FaultOf(options);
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

        void Known(Enum value, string option)
        {
            if (!Enum.IsDefined(value.GetType(), value))
            {
                string[] names = Enum.GetNames(value.GetType());
                string allButLast = string.Join(", ", names.Take(names.Length - 1));
                throw file.Error(ProblemKind.BadOption, $"has an unknown {option}. Give {allButLast} or {names[^1]}.");
            }
        }
    }

    /// <summary>Refuses the options that only a bitmap or a sheet can have.</summary>
    public static void CheckForAnimation(AssetFile file, ImageOptions options)
    {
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

    private static string? FaultOf(ImageOptions options)
    {
        if (options.Threshold is < 1 or > byte.MaxValue)
        {
            return Invariant(
                $"has Threshold = {options.Threshold}, which is out of range. Give 1 to 255: a dot is dark where its brightness is below that."
            );
        }

        if (options.Rotate is not (0 or 90 or 180 or 270 or -90 or -180 or -270))
        {
            return Invariant(
                $"has Rotate = {options.Rotate}, which is not one to three quarter turns. Give 90, 180 or 270 degrees clockwise."
            );
        }

        if (options.Fit is not null && (options.Width is null || options.Height is null))
        {
            return "has a Fit, which needs both Width and Height. Give both, or remove Fit.";
        }

        if (options.CellSpacing > 0 && !options.IsSheet)
        {
            return "has a CellSpacing, but no cell size. Set CellWidth and CellHeight on an LcdSheet, or remove CellSpacing.";
        }

        if (options.Transparent is not null && RgbText.Parse(options.Transparent) is null)
        {
            return $"has Transparent = \"{PlainText.OneLine(options.Transparent)}\", which is not a colour. Give its red, green and blue in hexadecimal, such as Transparent = \"#FF00FF\".";
        }

        return null;
    }
}
