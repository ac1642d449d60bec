namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Works out the line of a table from its fonts, and from the options LineHeight and Ascent.</summary>
internal static class CommonLine
{
    public static (int Ascent, int LineHeight) Measure(IReadOnlyList<MemberFont> fonts, ICollection<ChosenGlyph> glyphs)
    {
        // A fallback that gives no glyph must not make the lines taller.
        List<MemberFont> giving = [.. glyphs.Select(chosen => chosen.Font).Distinct()];
        int ownAscent = giving.Max(font => font.Ascent);
        int ownDescent = giving.Max(font => font.Descent);
        int? givenAscent = fonts.Max(font => font.Options.Ascent);
        int? givenHeight = fonts.Max(font => font.Options.LineHeight);
        if (givenAscent > givenHeight)
        {
            AssetFile file = fonts.First(font => font.Options.Ascent == givenAscent).File;
            throw file.Error(
                ProblemKind.BadOption,
                $"has Ascent = {givenAscent}, which puts the baseline below a line of LineHeight = {givenHeight}. Lower Ascent, or raise LineHeight."
            );
        }

        int ascent = givenAscent ?? ownAscent;
        int lineHeight = givenHeight ?? (ascent + ownDescent);
        if (givenAscent is null && lineHeight < ownAscent + ownDescent)
        {
            ascent = AscentOfShorterLine(ownAscent, lineHeight, glyphs);
        }

        MemberFont tallest = giving.OrderByDescending(font => font.Ascent + font.Descent).First();
        FontLimits.CheckLine(tallest.File, ascent, lineHeight);
        return (ascent, lineHeight);
    }

    /// <summary>The clear rows below the ink go first, and then those above it. A line too short for the ink keeps its top.</summary>
    private static int AscentOfShorterLine(int ownAscent, int lineHeight, ICollection<ChosenGlyph> glyphs)
    {
        int inkAbove = glyphs.Max(chosen => chosen.Glyph.Top);
        int inkBelow = glyphs.Max(chosen => chosen.Glyph.Ink.Height - chosen.Glyph.Top);
        int wanted = Math.Max(lineHeight - inkBelow, inkAbove);
        return Math.Max(0, Math.Min(wanted, Math.Min(ownAscent, lineHeight)));
    }
}
