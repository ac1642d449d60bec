namespace Ks0108Gen;

/// <summary>
/// Turns a font file into a static partial property of type <see cref="LcdFont"/>. Several of these attributes on one
/// property make one font on a common baseline, and the first that has a character draws it.
/// </summary>
/// <param name="path">A BDF, PCF (also gzipped), TTF, OTF, OTB, TTC or WOFF file.</param>
[AttributeUsage(
    AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method,
    AllowMultiple = true,
    Inherited = false
)]
public sealed class LcdFontAttribute(string path) : Attribute
{
    /// <summary>The file, looked up beside the source file and then from the project's folder.</summary>
    public string Path { get; } = path;

    /// <summary>Pixels per em. Outline fonts need it; bitmap and pixel fonts have a size of their own.</summary>
    public int Size { get; set; }

    /// <summary>The characters to keep, as in "0123456789:°". By default a font keeps its ASCII and Latin-1.</summary>
    public string? Characters { get; set; }

    /// <summary>Code points to keep, as in "U+0400-U+04FF, U+20AC". They add to <see cref="Characters"/>.</summary>
    public string? Ranges { get; set; }

    /// <summary>
    /// The .resx or text files whose characters to keep, as in "Strings*.resx". Printable ASCII is kept too, for numbers
    /// and units. The characters add to <see cref="Characters"/>, and any font of the property may supply them.
    /// </summary>
    public string? CharactersFrom { get; set; }

    /// <summary>
    /// Icons to keep, by their names in the font, as in "wifi, battery-full". For a property Body, each becomes a
    /// constant such as BodyGlyphs.BatteryFull.
    /// </summary>
    public string? Glyphs { get; set; }

    /// <summary>Which font of a collection (TTC) to take, from 0.</summary>
    public int Face { get; set; }

    /// <summary>Whether to keep the kerning pairs; by default, true.</summary>
    public bool Kerning { get; set; } = true;

    /// <summary>Whether to give all figures one width, so that a clock or a reading holds still.</summary>
    public bool TabularFigures { get; set; }

    /// <summary>Rows from one line to the next, in place of the font's own.</summary>
    public int LineHeight { get; set; }

    /// <summary>Rows from the top of a line to its baseline, in place of the font's own.</summary>
    public int Ascent { get; set; }
}
