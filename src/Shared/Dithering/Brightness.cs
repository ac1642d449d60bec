namespace Ks0108Gen.Dithering;

/// <summary>Turns colours into the brightness that a <see cref="Ditherer"/> takes: 0 for black, 255 for white.</summary>
internal static class Brightness
{
    public const int White = 255;

    /// <summary>The least alpha at which a pixel counts as part of the picture.</summary>
    public const int LeastOpaqueAlpha = 128;

    /// <summary>Rec. 601 luma, which is also what a JPEG stores.</summary>
    public static int Of(int red, int green, int blue) => ((299 * red) + (587 * green) + (114 * blue) + 500) / 1000;

    /// <summary>How bright a partly transparent pixel looks on white paper.</summary>
    public static int OverWhite(int brightness, int alpha) =>
        White - ((((White - brightness) * alpha) + (White / 2)) / White);
}
