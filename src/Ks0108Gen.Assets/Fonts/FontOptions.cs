namespace Ks0108Gen.Assets.Fonts;

/// <summary>The options of [LcdFont], under the same names. Null means not given.</summary>
public sealed record FontOptions
{
    /// <summary>Pixels per em.</summary>
    public int? Size { get; init; }

    public string? Characters { get; init; }

    public string? Ranges { get; init; }

    /// <summary>The files as the user named them. The caller reads them into <see cref="FontSource.CharacterFiles"/>.</summary>
    public string? CharactersFrom { get; init; }

    /// <summary>Names of glyphs, apart by commas.</summary>
    public string? Glyphs { get; init; }

    /// <summary>Which font of a collection (TTC), from 0.</summary>
    public int Face { get; init; }

    public bool Kerning { get; init; } = true;

    public bool TabularFigures { get; init; }

    public int? LineHeight { get; init; }

    public int? Ascent { get; init; }

    public static FontOptions From(NamedOptions named) =>
        new()
        {
            Size = named.Number("Size"),
            Characters = named.Text("Characters"),
            Ranges = named.Text("Ranges"),
            CharactersFrom = named.Text("CharactersFrom"),
            Glyphs = named.Text("Glyphs"),
            Face = named.Number("Face") ?? 0,
            Kerning = named.Flag("Kerning") ?? true,
            TabularFigures = named.Flag("TabularFigures") ?? false,
            LineHeight = named.Number("LineHeight"),
            Ascent = named.Number("Ascent"),
        };
}
