namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>What BDF and PCF files have in common. A glyph's id is its place in the file.</summary>
/// <param name="Properties">The X11 font properties, such as PIXEL_SIZE, with the font's name under FONT.</param>
/// <param name="GlyphIds">By the glyph's code in the font's own character set.</param>
/// <param name="ReadGlyph">Given a glyph's id.</param>
/// <param name="Names">Read only when they are enumerated.</param>
internal sealed record BitmapFont(
    Dictionary<string, string> Properties,
    Dictionary<int, int> GlyphIds,
    Func<int, BitmapGlyph> ReadGlyph,
    IEnumerable<GlyphName> Names
);
