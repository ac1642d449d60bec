using Ks0108Gen.Assets.Fonts.Translations;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>A glyph of the table, and where it came from.</summary>
internal sealed record ChosenGlyph(MemberFont Font, int GlyphId, Glyph Glyph)
{
    public int CodePoint => Glyph.CodePoint;
}

/// <summary>Decides which characters a table holds, and which of the property's fonts draws each.</summary>
internal sealed class GlyphChoice(IReadOnlyList<MemberFont> fonts, UsedCharacters used, bool tabularFigures)
{
    /// <summary>Whether the options tell that text will have a character.</summary>
    public bool IsExpected(int codePoint) => used.Needs(codePoint) || fonts.Any(font => font.Asked.Expects(codePoint));

    /// <summary>In order of code point.</summary>
    public List<ChosenGlyph> Draw(CancellationToken ct)
    {
        List<Candidates> characters =
        [
            .. fonts
                .SelectMany(font => font.CodePoints)
                .Distinct()
                .Select(codePoint => new Candidates(codePoint, FontsFor(codePoint)))
                .Where(character => character.Fonts.Count > 0)
                .OrderBy(character => character.CodePoint),
        ];
        if (characters.Count == 0)
        {
            return [];
        }

        // A limit on the whole table is blamed on the font that gives the most.
        MemberFont largest = fonts
            .OrderByDescending(font => characters.Count(character => character.Fonts[0] == font))
            .First();
        FontLimits.CheckCount(largest.File, characters.Count);

        List<Lazy<ChosenGlyph>> glyphs = characters.ConvertAll(character => new Lazy<ChosenGlyph>(() =>
            DrawBest(character, ct)
        ));
        InkForecast.Check(largest.File, glyphs);

        var chosen = new List<ChosenGlyph>();
        int inkBytes = 0;
        foreach (ChosenGlyph glyph in glyphs.Select(glyph => glyph.Value))
        {
            inkBytes += FontLimits.InkBytes(glyph.Glyph);
            FontLimits.CheckInk(largest.File, inkBytes);
            if (glyph.Glyph.HasInk() || !CodePointKind.IsHighControl(glyph.CodePoint))
            {
                chosen.Add(glyph);
            }
        }

        return chosen;
    }

    /// <summary>First the fonts whose attributes choose the character, and then those that merely have it.</summary>
    private List<MemberFont> FontsFor(int codePoint)
    {
        bool isPrintable = CodePointKind.IsPrintable(codePoint);
        if (!isPrintable && !CodePointKind.IsHighControl(codePoint))
        {
            return [];
        }

        IEnumerable<MemberFont> choosing = fonts.Where(font =>
            font.CodePoints.Contains(codePoint)
            && (font.Chooses(codePoint) || (font.ServesCharacterFiles && used.Wants(codePoint)))
        );
        bool isAskedFor = isPrintable && (used.Needs(codePoint) || fonts.Any(font => font.Asked.Contains(codePoint)));
        IEnumerable<MemberFont> standingIn = isAskedFor ? fonts.Where(font => font.CanStandIn(codePoint)) : [];
        return [.. choosing.Union(standingIn)];
    }

    /// <summary>Icon fonts map letters and signs to blank glyphs, which must not hide another font's.</summary>
    private ChosenGlyph DrawBest(Candidates character, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        ChosenGlyph first = Draw(character.Fonts[0], character.CodePoint);
        if (first.Glyph.HasInk() || CodePointKind.IsInvisible(character.CodePoint))
        {
            return first;
        }

        IEnumerable<ChosenGlyph> others = character.Fonts.Skip(1).Select(font => Draw(font, character.CodePoint));
        return others.FirstOrDefault(other => other.Glyph.HasInk()) ?? first;
    }

    private ChosenGlyph Draw(MemberFont font, int codePoint)
    {
        int glyphId = font.GlyphId(codePoint);
        if (tabularFigures && CodePointKind.IsFigure(codePoint))
        {
            glyphId = font.TabularForm(glyphId);
        }

        return new ChosenGlyph(font, glyphId, font.Draw(glyphId, codePoint));
    }

    private sealed record Candidates(int CodePoint, List<MemberFont> Fonts);
}
