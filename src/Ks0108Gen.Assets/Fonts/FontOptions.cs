namespace Ks0108Gen.Assets.Fonts;

/// <summary>The options of [LcdFont], under the same names. Null means not given.</summary>
public sealed record FontOptions
{
    /// <summary>Pixels per em.</summary>
    public int? Size { get; init; }

    public string? Characters { get; init; }

    public string? Ranges { get; init; }

    /// <summary>Which font of a collection (TTC), from 0.</summary>
    public int Face { get; init; }

    public bool Kerning { get; init; } = true;

    public static FontOptions From(NamedOptions named) =>
        new()
        {
            Size = named.Number("Size"),
            Characters = named.Text("Characters"),
            Ranges = named.Text("Ranges"),
            Face = named.Number("Face") ?? 0,
            Kerning = named.Flag("Kerning") ?? true,
        };
}
