namespace Ks0108Gen.Assets.Fonts;

/// <summary>A font at one size.</summary>
internal interface ITypeface
{
    int Ascent { get; }

    int LineHeight { get; }

    /// <summary>Every character that the font has.</summary>
    ICollection<int> CodePoints { get; }

    Glyph Draw(int codePoint);

    /// <summary>The pairs among these glyphs whose adjustment is not 0, found lazily so that a limit can end the work.</summary>
    IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs);
}
