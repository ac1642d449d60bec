using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Explains a drawing that comes out blank and in one tone. One with several is checked like any other picture.</summary>
internal static class BlankDrawing
{
    public static AssetProblem? Warning(
        AssetFile file,
        Part? content,
        Raster drawn,
        Layout layout,
        ImageOptions options
    )
    {
        PixelRectangle area = layout.Content;
        int first = (area.Y * drawn.Width) + area.X;
        int ink = drawn.Ink[first];
        int alpha = drawn.Alpha![first];
        for (int y = area.Y; y < area.Bottom; y++)
        {
            for (int index = (y * drawn.Width) + area.X; index < (y * drawn.Width) + area.Right; index++)
            {
                if (drawn.Ink[index] != ink || drawn.Alpha[index] != alpha)
                {
                    return null;
                }
            }
        }

        // A dither, a style or a mask makes something even of one tone.
        bool isPlain = options is { Dither: DitherMethod.None, Style: StyleMethod.Plain, Mask: false };
        if (alpha > 0 && (!isPlain || Subject.DarkDots(options)(ink, alpha)))
        {
            return null;
        }

        string causeAndFix =
            alpha > 0 ? OneTone(alpha, options) : NothingPainted(content, new Placement(layout, options).ViewOf(area));
        return file.Problem(ProblemKind.FlatPicture, $"comes out blank (all clear): {causeAndFix}");
    }

    private static string OneTone(int alpha, ImageOptions options)
    {
        if (alpha < Halftone.Opaque)
        {
            return "it is faint all over. Make it more opaque.";
        }

        string invert = options.Invert ? "remove Invert" : "set Invert = true";
        return $"one tone covers all of it. Give it a shape in another tone, or {invert}.";
    }

    private static string NothingPainted(Part? content, DotView view)
    {
        if (content is null)
        {
            return "it has no visible shape. Give its shapes a fill or a stroke, and show any <symbol> with a <use>.";
        }

        Box shown = view.ToDots.Apply(content.Bounds).Intersect(new Box(0, 0, view.Width, view.Height));
        return shown.HasArea
            ? "its shapes are too small to show, or are clipped away. Try a larger Width or Height."
            : "its shapes lie outside the area that is shown. Correct its viewBox, or the crop.";
    }
}
