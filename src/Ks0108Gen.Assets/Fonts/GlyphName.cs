namespace Ks0108Gen.Assets.Fonts;

/// <summary>A name by which a font knows one of its glyphs.</summary>
internal readonly record struct GlyphName(string Name, int GlyphId);
