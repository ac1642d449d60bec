using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>
/// Gives fitted glyphs their side bearings. Rounding ink and advance apart would leave gaps of 0 to 3 dots within one word,
/// so bearings are rounded by how far they differ from those of the font's 'n' and 'o'.
/// </summary>
internal sealed class LetterSpacing
{
    /// <summary>Below this are the Latin, Greek and Cyrillic letters.</summary>
    public const int EndOfAlphabets = 0x530;

    /// <summary>From here on are East Asian signs and icons, which are set in columns.</summary>
    private const int StartOfFullWidth = 0x2E80;

    /// <summary>In ems. A glyph that reaches this far beyond its advance is designed to overhang.</summary>
    private const double Overhang = 0.03;

    /// <summary>In dots. A space rounded down is hard to tell from the gap between two letters.</summary>
    private const double SpaceAllowance = 0.25;

    /// <summary>In dots. Ink that cannot be centred goes to the left, as the last column must stay clear.</summary>
    private const double LeftPreference = 0.25;

    private readonly double _usualBearing;
    private readonly int _usualGap;
    private readonly double _overhang;
    private readonly bool _isMonospaced;
    private readonly bool _hasTabularFigures;

    public LetterSpacing(int size, Func<int, Outline?> design)
    {
        double[] gaps =
        [
            .. "no"
                .Select(letter => design(letter))
                .OfType<Outline>()
                .Select(outline => Before(outline) + After(outline)),
        ];
        _usualBearing = (gaps.Length > 0 ? gaps.Average() : 1) / 2;
        _usualGap = Math.Max(1, Outline.Round(2 * _usualBearing));
        _overhang = -Overhang * size;
        _isMonospaced = design('i') is { } narrow && narrow.Advance == design('m')?.Advance;
        _hasTabularFigures = design('1')?.Advance == design('0')?.Advance;
    }

    /// <summary>The columns that a glyph's ink must keep to, where its advance cannot give way.</summary>
    public int? Room(int codePoint, Outline outline) =>
        StandsApart(codePoint, outline) && HasFixedAdvance(codePoint) ? Outline.Round(outline.Advance) - 1 : null;

    /// <summary>False for what is drawn to meet its neighbours: box lines, Arabic, combining marks, joined-up handwriting.</summary>
    public bool StandsApart(int codePoint, Outline outline)
    {
        bool hasBearings = Before(outline) > 0 && After(outline) > 0;
        bool isAccent = codePoint is >= '\u0300' and <= '\u036F';
        bool isLine = codePoint is '_' or '¯';
        bool isLetterOrSign = codePoint < EndOfAlphabets && !isAccent && !isLine;
        return hasBearings || (isLetterOrSign && _usualBearing > 0 && outline.Advance > 0);
    }

    /// <summary>Leaves the last column clear, so that two glyphs touch only where one is designed to overhang.</summary>
    public Glyph Apply(Glyph glyph, Outline outline)
    {
        if (glyph.CodePoint is ' ' or '\u00A0' && !_isMonospaced)
        {
            return glyph with { Advance = Outline.Round(outline.Advance + SpaceAllowance) };
        }

        if (glyph.Ink.Width == 0 || !StandsApart(glyph.CodePoint, outline))
        {
            return glyph;
        }

        if (HasFixedAdvance(glyph.CodePoint))
        {
            double middle = (outline.X.Min() + outline.X.Max() + glyph.Advance - outline.Advance) / 2;
            int centred = Outline.Round(middle - (glyph.Ink.Width / 2.0) - LeftPreference);
            int rightmost = glyph.Advance - 1 - glyph.Ink.Width;
            return glyph with { Left = Math.Max(0, Math.Min(centred, rightmost)) };
        }

        int left = Bearing(Before(outline), usual: _usualGap / 2, least: 0);
        int right = Bearing(After(outline), usual: _usualGap - (_usualGap / 2), least: 1);
        return glyph with { Left = left, Advance = Math.Max(0, left + glyph.Ink.Width + right) };
    }

    private static double Before(Outline outline) => outline.X.Min();

    private static double After(Outline outline) => outline.Advance - outline.X.Max();

    private int Bearing(double designed, int usual, int least)
    {
        int bearing = usual + Outline.Round(designed - _usualBearing);
        return designed > _overhang ? Math.Max(bearing, least) : bearing;
    }

    private bool HasFixedAdvance(int codePoint) =>
        _isMonospaced || codePoint >= StartOfFullWidth || (_hasTabularFigures && codePoint is >= '0' and <= '9');
}
