namespace Ks0108Gen.Assets.Fonts;

/// <summary>A font at one size.</summary>
internal interface ITypeface
{
    int Ascent { get; }

    int LineHeight { get; }

    /// <summary>Every character that the font has.</summary>
    ICollection<int> CodePoints { get; }

    /// <summary>The glyph of one of <see cref="CodePoints"/>.</summary>
    int GlyphId(int codePoint);

    /// <summary>Draws any glyph of the font, to stand for a character.</summary>
    Glyph DrawGlyph(int glyphId, int codePoint);

    /// <summary>The pairs among these glyphs whose adjustment is not 0, found lazily so that a limit can end the work.</summary>
    IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs);
}

internal static class TypefaceExtensions
{
    /// <summary>Draws one of the font's characters.</summary>
    public static Glyph Draw(this ITypeface face, int codePoint) => face.DrawGlyph(face.GlyphId(codePoint), codePoint);
}
