namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>The runtime's HorizontalAlign, with the same numbers.</summary>
public enum LineAlignment
{
    Left,
    Center,
    Right,
}

/// <summary>The options of [LcdText], under the same names. Null means not given.</summary>
public sealed record ShapedTextOptions
{
    /// <summary>Pixels per em.</summary>
    public int? Size { get; init; }

    /// <summary>Which font of a collection (TTC), from 0.</summary>
    public int Face { get; init; }

    public int? Width { get; init; }

    public LineAlignment? Align { get; init; }

    public bool? RightToLeft { get; init; }

    public int? LineHeight { get; init; }

    public int? Ascent { get; init; }

    public bool Trim { get; init; }

    public static ShapedTextOptions From(NamedOptions named) =>
        new()
        {
            Size = named.Number("Size"),
            Face = named.Number("Face") ?? 0,
            Width = named.Number("Width"),
            Align = (LineAlignment?)named.Number("Align"),
            RightToLeft = named.Flag("RightToLeft"),
            LineHeight = named.Number("LineHeight"),
            Ascent = named.Number("Ascent"),
            Trim = named.Flag("Trim") ?? false,
        };

    internal FontOptions ForFont() =>
        new()
        {
            Size = Size,
            Face = Face,
            LineHeight = LineHeight,
            Ascent = Ascent,
        };
}
