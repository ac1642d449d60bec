using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Fitting;
using Ks0108Gen.Assets.Outlines.Painting;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Chooses which samples of a drawing are its subject, whose strokes are kept whole, and which its background.</summary>
internal static class Subject
{
    /// <summary>Tells whether a sample would be a dark dot.</summary>
    public static SampleTest DarkDots(ImageOptions options)
    {
        var halftone = new Halftone(options);
        int threshold = options.Threshold ?? Raster.Half;
        return (ink, alpha) =>
            options.Invert ? halftone.Brightness(ink, alpha) >= threshold : halftone.Brightness(ink, alpha) < threshold;
    }

    /// <summary>The first of these that any sample passes is the subject.</summary>
    public static SampleTest[] Candidates(Layer samples, ImageOptions options)
    {
        // With no transparency, Invert must only swap the dots, so it has no say in the fit.
        if (Array.TrueForAll(samples.Alpha, alpha => alpha == Raster.Full))
        {
            SampleTest isDark = DarkDots(options with { Invert = false });
            return [HasDarkBackground(samples, isDark) ? DarkDots(options with { Invert = true }) : isDark];
        }

        // The Icon style starts from the silhouette. So does a mask, if nothing is dark.
        return options.Style == StyleMethod.Icon ? [IsOpaque] : [DarkDots(options), IsOpaque];
    }

    private static bool IsOpaque(int ink, int alpha) => alpha >= Halftone.Opaque;

    private static bool HasDarkBackground(Layer samples, SampleTest isDark)
    {
        byte[] inks = samples.Ink;
        byte[] corners = [inks[0], inks[samples.Width - 1], inks[^samples.Width], inks[^1]];
        return corners.All(IsDark) && inks.Count(IsDark) > inks.Length / 2;

        bool IsDark(byte ink) => isDark(ink, Raster.Full);
    }
}
