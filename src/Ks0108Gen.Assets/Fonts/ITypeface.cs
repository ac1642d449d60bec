namespace Ks0108Gen.Assets.Fonts;

/// <summary>A font at one size. Glyphs and pairs come one by one, so that a limit can end the work early.</summary>
internal interface ITypeface
{
    int Ascent { get; }

    int LineHeight { get; }

    /// <summary>Every character that the font has.</summary>
    ICollection<int> CodePoints { get; }

    IEnumerable<Glyph> Draw(IReadOnlyList<int> codePoints);

    /// <summary>The pairs among these characters whose adjustment is not 0.</summary>
    IEnumerable<KerningPair> Kern(IReadOnlyList<int> codePoints);
}
