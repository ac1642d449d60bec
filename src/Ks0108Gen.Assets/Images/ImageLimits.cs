namespace Ks0108Gen.Assets.Images;

/// <summary>Bounds on time and memory. All are checked from headers, before any pixel is decoded.</summary>
internal static class ImageLimits
{
    public const int MaxFrames = 1000;
    public const int MaxBitmapBytes = 256 * Kilobyte;
    public const int MaxAnimationBytes = 1024 * Kilobyte;

    private const int Kilobyte = 1024;
    private const int DotsInByte = 8;
    private const long MaxPixels = 100_000_000;

    // Keeps a row's buffer small, and the products of sides that scaling forms within 64 bits.
    private const long MaxSide = 1_000_000;

    private const long MaxAnimationPixels = 500_000_000;
    private const long MaxStillDots = MaxBitmapBytes * DotsInByte;
    private const long MaxAnimationDots = MaxAnimationBytes * DotsInByte;

    public static void CheckSource(AssetFile file, long width, long height)
    {
        if (width > MaxSide || height > MaxSide || width * height > MaxPixels)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"is too large: it has {width}x{height} pixels, and the limit is 100 megapixels, with at most a million on a side. Save a smaller copy."
            );
        }
    }

    public static void CheckStill(AssetFile file, long width, long height)
    {
        if (width > MaxStillDots / height)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"would be {width}x{height} dots, which is too large: the limit is {MaxStillDots} dots (256 KB). Set a smaller Width or Height, such as {SmallerSize()}."
            );
        }
    }

    public static void CheckSheet(AssetFile file, long cells)
    {
        // A cell takes at least a byte, however few dots it has.
        if (cells > MaxBitmapBytes)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"would have {cells} cells, which is too large a sheet: the limit is 256 KB. Set a larger CellWidth and CellHeight."
            );
        }
    }

    /// <summary>Checks the frames so far of an animation, or of a sheet that is made of frames.</summary>
    public static void CheckFrames(AssetFile file, int frames, long pixels, long width, long height, bool isSheet)
    {
        string whole = isSheet ? "sheet" : "animation";
        if (frames > MaxFrames)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"brings the {whole} to {frames} frames, and the limit is {MaxFrames}. Drop frames, or split the {whole}."
            );
        }

        long maxDots = isSheet ? MaxStillDots : MaxAnimationDots;
        string maxSize = isSheet ? "256 KB" : "1 MB";
        if (width > maxDots / frames / height)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"makes the {whole} too large: {frames} x {width}x{height} dots pass the limit of {maxDots} ({maxSize}). Set a smaller Width or Height, such as {SmallerSize(maxDots / frames)}, or drop frames."
            );
        }

        if (pixels > MaxAnimationPixels)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"makes the {whole} too large: its frames pass the limit of 500 megapixels in all. Save a smaller copy, or drop frames."
            );
        }
    }

    /// <summary>The cause, to follow a file's name.</summary>
    public static string TableTooLarge(long bytes, int limit) =>
        $"is too large: its table would take {(bytes + Kilobyte - 1) / Kilobyte} KB, and the limit is {limit / Kilobyte} KB.";

    /// <summary>The size of the usual panel, halved until it is well within the limit: a mask may double a table.</summary>
    public static string SmallerSize(long maxDots = MaxStillDots)
    {
        int width = PanelSizes.UsualWidth;
        int height = PanelSizes.UsualHeight;
        while (2 * width * height > maxDots)
        {
            width /= 2;
            height /= 2;
        }

        return $"Width = {width}, Height = {height}";
    }
}
