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
    private readonly Dictionary<GlyphSource, Glyph> _letters = [];

    /// <param name="style">The font's.</param>
    /// <param name="isFitted">Whether a glyph comes here, as one with hints for both axes does not.</param>
    /// <param name="budget">Pays for the work.</param>
    public StemFitter(FontStyle style, Func<GlyphSource, bool> isFitted, WorkBudget budget)
    {
        _style = style;
        _budget = budget;
        _firmness = Firmness.Steps[0];
        GlyphFit[] letters =
        [
            .. style.Letters(LettersAndDigits).Where(isFitted).Select(letter => new GlyphFit(letter, style, budget)),
        ];
        if (letters.Length == 0)
        {
            return;
        }

        double enough = style.IsUnhinted ? LeastLikenessIfUnhinted : LeastLikeness;
        double bestLikeness = 0;
        foreach (Firmness firmness in Firmness.Steps)
        {
            budget.AllowGlyphs(letters.Length);
            Dictionary<GlyphSource, Glyph> fitted = letters.ToDictionary(
                letter => letter.Source,
                letter => letter.Choose(firmness)
            );
            double likeness = letters.Average(letter => letter.Likeness(fitted[letter.Source]));
            if (likeness > bestLikeness)
            {
                bestLikeness = likeness;
                _firmness = firmness;
                _letters = fitted;
            }

            if (likeness >= enough)
            {
                break;
            }
        }
    }

    public Glyph Draw(GlyphSource source) => _style.Spacing.Apply(Fit(source), source.Design);

    private Glyph Fit(GlyphSource source)
    {
        if (_letters.TryGetValue(source, out Glyph? letter))
        {
            return letter;
        }

        if (source.Design.IsEmpty)
        {
            return GlyphInk.Scan(source.CodePoint, source.Design, dropouts: null, _budget);
        }

        Firmness firmness = IsAlphabetic(source.CodePoint) ? _firmness : _firmness with { Unlikeness = 0 };
        return new GlyphFit(source, _style, _budget).Choose(firmness);
    }

    /// <summary>Accented Latin, Greek and Cyrillic letters, which must match the ASCII ones. Signs and icons are simply made tidy.</summary>
    private static bool IsAlphabetic(int codePoint)
    {
        bool isLatinToCyrillic = codePoint is >= 'À' and < LetterSpacing.EndOfAlphabets and not ('×' or '÷');
        bool isExtendedLatinOrGreek = codePoint is >= '\u1E00' and <= '\u1FFF';
        return isLatinToCyrillic || isExtendedLatinOrGreek;
    }
}
