namespace Ks0108Gen;

/// <summary>Turns a font file into a static partial property of type <see cref="LcdFont"/>.</summary>
/// <param name="path">A BDF, PCF (also gzipped), TTF, OTF, TTC or WOFF file.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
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

    /// <summary>Which font of a collection (TTC) to take, from 0.</summary>
    public int Face { get; set; }

    /// <summary>Whether to keep the kerning pairs; by default, true.</summary>
    public bool Kerning { get; set; } = true;
}
