namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>What BDF and PCF files have in common.</summary>
/// <param name="Properties">The X11 font properties, such as PIXEL_SIZE, with the font's name under FONT.</param>
/// <param name="Glyphs">By their code in the font's own character set.</param>
internal sealed record BitmapFont(Dictionary<string, string> Properties, Dictionary<int, BitmapGlyph> Glyphs);

/// <summary>A glyph's box, which may have a clear margin. Its dots are only read if the glyph is chosen.</summary>
internal sealed record BitmapGlyph(int Advance, int Left, int Top, int Width, int Height, Func<DotPicture> ReadDots);
