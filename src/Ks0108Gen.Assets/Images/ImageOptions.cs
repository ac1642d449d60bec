namespace Ks0108Gen.Assets.Images;

/// <summary>The options of [LcdBitmap] and [LcdAnimation], under the same names. Null means not given.</summary>
public sealed record ImageOptions
{
    public ArrayOrder? ArrayLayout { get; init; }

    /// <summary>The colour key, as "#RRGGBB".</summary>
    public string? Transparent { get; init; }

    public int? Width { get; init; }

    public int? Height { get; init; }

    public FitMode? Fit { get; init; }

    public int? CropX { get; init; }

    public int? CropY { get; init; }

    public int? CropWidth { get; init; }

    public int? CropHeight { get; init; }

    /// <summary>Degrees clockwise, in quarter turns.</summary>
    public int Rotate { get; init; }

    public bool FlipX { get; init; }

    public bool FlipY { get; init; }

    public StyleMethod Style { get; init; }

    public int? Threshold { get; init; }

    public DitherMethod Dither { get; init; }

    public bool Invert { get; init; }

    public bool Mask { get; init; }

    public int? CellWidth { get; init; }

    public int? CellHeight { get; init; }

    public int? CellSpacing { get; init; }

    /// <summary>Whether a cell size is given. A sheet of frames needs none.</summary>
    public bool IsSheet => CellWidth is not null || CellHeight is not null;

    public static ImageOptions From(NamedOptions named) =>
        new()
        {
            ArrayLayout = (ArrayOrder?)named.Number("ArrayLayout"),
            Transparent = named.Text("Transparent"),
            Width = named.Number("Width"),
            Height = named.Number("Height"),
            Fit = (FitMode?)named.Number("Fit"),
            CropX = named.Number("CropX"),
            CropY = named.Number("CropY"),
            CropWidth = named.Number("CropWidth"),
            CropHeight = named.Number("CropHeight"),
            Rotate = named.Number("Rotate") ?? 0,
            FlipX = named.Flag("FlipX") ?? false,
            FlipY = named.Flag("FlipY") ?? false,
            Style = (StyleMethod)(named.Number("Style") ?? 0),
            Threshold = named.Number("Threshold"),
            Dither = (DitherMethod)(named.Number("Dither") ?? 0),
            Invert = named.Flag("Invert") ?? false,
            Mask = named.Flag("Mask") ?? false,
            CellWidth = named.Number("CellWidth"),
            CellHeight = named.Number("CellHeight"),
            CellSpacing = named.Number("CellSpacing"),
        };
}

/// <summary>Has the values of the runtime's Fit.</summary>
public enum FitMode
{
    Contain,
    Cover,
    Stretch,
}

/// <summary>Has the values of the runtime's Dither.</summary>
public enum DitherMethod
{
    None,
    FloydSteinberg,
    Atkinson,
    Bayer,
}

/// <summary>Has the values of the runtime's ImageStyle.</summary>
public enum StyleMethod
{
    Plain,
    Icon,
    LineArt,
    Photo,
}

/// <summary>Has the values of the runtime's ArrayLayout.</summary>
public enum ArrayOrder
{
    Xbm,
    Rows,
    Pages,
}
