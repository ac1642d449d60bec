namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>
/// Draws glyphs that lack hints for a one-bit screen. The whole font gets one firmness, so that its diagonals are alike:
/// the tidiest at which its letters and digits still look like their outlines.
/// </summary>
internal sealed class StemFitter
{
    private const string LettersAndDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

    /// <summary>The mean share of dots that fitted letters must have in common with plain ones.</summary>
    private const double LeastLikeness = 0.83;

    /// <summary>The plain letters of an unhinted font have their stems on the grid already, so there is less to tidy.</summary>
    private const double LeastLikenessIfUnhinted = 0.92;

    private readonly FontStyle _style;
    private readonly WorkBudget _budget;
    private readonly Firmness _firmness;
    private readonly Dictionary<int, Glyph> _letters = [];

    /// <param name="style">The font's.</param>
    /// <param name="isFitted">Whether a glyph comes here, as one with hints for both axes does not.</param>
    /// <param name="budget">Pays for the work.</param>
    public StemFitter(FontStyle style, Func<GlyphSource, bool> isFitted, WorkBudget budget)
    {
        (_style, _budget, _firmness) = (style, budget, Firmness.Steps[0]);
        GlyphFit[] letters =
        [
            .. style.Letters(LettersAndDigits).Where(isFitted).Select(letter => new GlyphFit(letter, style, budget)),
        ];
        (double enough, double most) = (style.IsUnhinted ? LeastLikenessIfUnhinted : LeastLikeness, 0);
        foreach (Firmness firmness in Firmness.Steps.TakeWhile(_ => letters.Length > 0 && most < enough))
        {
            budget.AllowGlyphs(letters.Length);
            Glyph[] fitted = [.. letters.Select(letter => letter.Choose(firmness))];
            if (
                letters.Zip(fitted, (letter, glyph) => letter.Likeness(glyph)).Average() is double likeness
                && likeness > most
            )
            {
                (most, _firmness, _letters) = (likeness, firmness, fitted.ToDictionary(glyph => glyph.CodePoint));
            }
        }
    }

    public Glyph Draw(GlyphSource source)
    {
        Glyph glyph =
            _letters.TryGetValue(source.CodePoint, out Glyph? letter) ? letter
            : source.Design.IsEmpty ? GlyphInk.Scan(source.CodePoint, source.Design, dropouts: null, _budget)
            : new GlyphFit(source, _style, _budget).Choose(
                IsAlphabetic(source.CodePoint) ? _firmness : _firmness with { Unlikeness = 0 }
            );
        return _style.Spacing.Apply(glyph, source.Design);
    }

    /// <summary>Accented Latin, Greek and Cyrillic letters, which must match the ASCII ones. Signs and icons are simply made tidy.</summary>
    private static bool IsAlphabetic(int codePoint) =>
        codePoint is (>= 0xC0 and < 0x530 and not ('×' or '÷')) or (>= 0x1E00 and < 0x2000);
}
