using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Dithering;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Decides which dots are dark: by threshold or dither, then inversion.</summary>
internal sealed class Halftone(ImageOptions options)
{
    /// <summary>The least alpha at which a dot counts as part of the picture.</summary>
    public const int Opaque = Raster.Half;

    /// <summary>The brightness that is compared with the threshold, or null for a dot that stays clear whatever that is.</summary>
    public int? Brightness(int ink, int alpha)
    {
        if (!options.Invert)
        {
            return alpha == 0 ? null : Raster.Full - ink;
        }

        // Laid over white, the soft edge of a dark shape would be light, and inverting would draw it as a halo.
        return alpha < Opaque ? null : Raster.Full - Raster.ToByte(ink, alpha);
    }

    /// <param name="picture">One pixel for each dot.</param>
    /// <param name="delayMilliseconds">Passed on to the frame.</param>
    /// <param name="ct">Ends the work early.</param>
    public DotFrame Render(Raster picture, int? delayMilliseconds, CancellationToken ct)
    {
        var dots = new DotPicture(picture.Width, picture.Height);
        DotPicture? mask = options.Mask ? new DotPicture(picture.Width, picture.Height) : null;
        var kind = (DitherKind)options.Dither;
        short[] errors = new short[Ditherer.ErrorCount(kind, picture.Width)];
        var ditherer = new Ditherer(kind, options.Threshold ?? Ditherer.Middle, errors);
        for (int y = 0; y < picture.Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < picture.Width; x++)
            {
                int index = (y * picture.Width) + x;
                int alpha = picture.AlphaAt(index);
                if (Brightness(picture.Ink[index], alpha) is { } brightness)
                {
                    dots[x, y] = ditherer.IsDark(x, brightness) != options.Invert;
                    mask?[x, y] = alpha >= Opaque || dots[x, y];
                }
            }

            ditherer.NextRow();
        }

        return new DotFrame(dots, mask, delayMilliseconds);
    }
}
