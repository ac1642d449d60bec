namespace Ks0108Gen.Assets.Fonts;

/// <param name="Ascent">Rows from the top of a line to its baseline.</param>
/// <param name="LineHeight">Rows from one line to the next.</param>
/// <param name="Glyphs">At least one, in order of code point.</param>
/// <param name="Kerning">Pairs of the glyphs above whose adjustment is not 0.</param>
/// <param name="Warnings">What the user should know.</param>
public sealed record ConvertedFont(
    int Ascent,
    int LineHeight,
    IReadOnlyList<Glyph> Glyphs,
    IReadOnlyList<KerningPair> Kerning,
    IReadOnlyList<AssetProblem> Warnings
)
{
    /// <summary>The glyphs that were chosen by name: each name as the user wrote it, and the character that draws it.</summary>
    public IReadOnlyList<(string Name, int CodePoint)> Names { get; init; } = [];
}

/// <param name="CodePoint">The Unicode character.</param>
/// <param name="Advance">How far the pen moves.</param>
/// <param name="Left">The ink's offset from the pen.</param>
/// <param name="Top">How many rows above the baseline the ink begins.</param>
/// <param name="Ink">The dots, with no clear margin; 0×0 for a space.</param>
public sealed record Glyph(int CodePoint, int Advance, int Left, int Top, DotPicture Ink);

/// <summary>Columns added to the pen between two characters.</summary>
public readonly record struct KerningPair(int First, int Second, int Adjustment);
