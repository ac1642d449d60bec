namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>A level stem that a glyph's hints name, in font units. A lone top or bottom has no thickness.</summary>
internal readonly record struct StemHint(double Low, double High, bool HasBottom, bool HasTop)
{
    /// <summary>The most that a charstring may have.</summary>
    public const int MaxCount = 96;

    /// <summary>The thicknesses by which a charstring marks a lone top and a lone bottom.</summary>
    private const double LoneTop = -20;
    private const double LoneBottom = -21;

    public static StemHint Top(double height) => new(height, height, HasBottom: false, HasTop: true);

    public static StemHint Bottom(double height) => new(height, height, HasBottom: true, HasTop: false);

    public static StemHint Between(double first, double second) =>
        (second - first) switch
        {
            LoneTop => Top(first),
            LoneBottom => Bottom(second),
            _ => new(Math.Min(first, second), Math.Max(first, second), HasBottom: true, HasTop: true),
        };
}
