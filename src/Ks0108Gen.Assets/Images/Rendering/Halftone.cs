using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Decides which dots are dark: by threshold or dither, then inversion.</summary>
internal sealed class Halftone(ImageOptions options)
{
    /// <summary>The least alpha at which a dot counts as part of the picture.</summary>
    public const int Opaque = 128;

    private const int Middle = 128;

    // Errors are kept in sixteenths, so that faint tones are not rounded away.
    private const int Unit = 16;
    private const int Margin = 2;

    private static readonly Share[] FloydSteinberg = [new(1, 0, 7), new(-1, 1, 3), new(0, 1, 5), new(1, 1, 1)];
    private static readonly Share[] Atkinson =
    [
        new(1, 0, 2),
        new(2, 0, 2),
        new(-1, 1, 2),
        new(0, 1, 2),
        new(1, 1, 2),
        new(0, 2, 2),
    ];

    private readonly int _threshold = options.Threshold ?? Middle;
    private readonly Share[] _shares = options.Dither switch
    {
        DitherMethod.FloydSteinberg => FloydSteinberg,
        DitherMethod.Atkinson => Atkinson,
        _ => [],
    };

    /// <summary>The brightness that is compared with the threshold, or null for a dot that stays clear whatever that is.</summary>
    public int? Brightness(int ink, int alpha)
    {
        if (!options.Invert)
        {
            return alpha == 0 ? null : 255 - ink;
        }

        // Laid over white, the soft edge of a dark shape would be light, and inverting would draw it as a halo.
        return alpha < Opaque ? null : 255 - Raster.ToByte(ink, alpha);
    }

    /// <summary>Renders one cell as if nothing lay around it.</summary>
    public DotFrame Render(Raster picture, PixelRectangle cell, int? delayMilliseconds, CancellationToken ct)
    {
        var dots = new DotPicture(cell.Width, cell.Height);
        DotPicture? mask = options.Mask ? new DotPicture(cell.Width, cell.Height) : null;
        int stride = cell.Width + Margin;
        int[]? errors = _shares.Length > 0 ? new int[stride * (cell.Height + Margin)] : null;
        for (int y = 0; y < cell.Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0, index = ((cell.Y + y) * picture.Width) + cell.X; x < cell.Width; x++, index++)
            {
                int alpha = picture.Alpha![index];
                if (Brightness(picture.Ink[index], alpha) is { } brightness)
                {
                    bool dark =
                        errors is not null ? Diffuse(Centre(brightness), errors, (y * stride) + x, stride)
                        : options.Dither == DitherMethod.Bayer ? Centre(brightness) < BayerLevel(x, y)
                        : brightness < _threshold;
                    dots[x, y] = dark != options.Invert;
                    mask?[x, y] = alpha >= Opaque || dots[x, y];
                }
            }
        }

        return new DotFrame(dots, mask, delayMilliseconds);
    }

    /// <summary>The 8x8 ordered matrix, as levels from 2 to 254. The lowest bits of the position weigh most.</summary>
    private static int BayerLevel(int x, int y)
    {
        int rank = 0;
        for (int bit = 0; bit < 3; bit++)
        {
            rank = (rank << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1);
        }

        return (4 * rank) + 2;
    }

    /// <summary>Bends the tones so that the threshold becomes mid-grey, while black and white stay free of stray dots.</summary>
    private int Centre(int brightness) =>
        brightness < _threshold
            ? brightness * Middle / _threshold
            : 255 - ((255 - brightness) * (255 - Middle) / Math.Max(1, 255 - _threshold));

    private bool Diffuse(int brightness, int[] errors, int index, int stride)
    {
        int wanted = (brightness * Unit) + errors[index];
        bool dark = wanted < Middle * Unit;
        int error = dark ? wanted : wanted - (255 * Unit);
        foreach (Share share in _shares)
        {
            errors[index + (share.Down * stride) + share.Right] += error * share.Sixteenths / 16;
        }

        return dark;
    }

    private readonly record struct Share(int Right, int Down, int Sixteenths);
}
