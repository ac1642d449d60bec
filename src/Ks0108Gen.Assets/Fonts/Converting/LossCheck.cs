using Ks0108Gen.Assets.Fonts.Translations;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Compares a table's glyphs with what the options asked for, so that nothing is lost without a word.</summary>
internal sealed class LossCheck(
    IReadOnlyList<MemberFont> fonts,
    UsedCharacters used,
    IDictionary<int, ChosenGlyph> table
)
{
    public IEnumerable<AssetProblem> FindWarnings()
    {
        IEnumerable<AssetProblem?> ofFonts = fonts.SelectMany(font =>
            new[] { UnknownCharset(font), Unreachable(font), Missing(font) }
        );
        return ofFonts.OfType<AssetProblem>().Concat(used.FindMissing(IsDrawn));
    }

    /// <summary>Old terminal fonts name no character set, like icon fonts. A blank space and all of ASCII tell them apart.</summary>
    private static bool IsTextFont(MemberFont font)
    {
        IEnumerable<int> ascii = Enumerable.Range(' ', CodePointKind.LastAscii - ' ' + 1);
        return ascii.All(font.CodePoints.Contains) && !font.HasInk(' ');
    }

    private bool IsDrawn(int codePoint) =>
        table.TryGetValue(codePoint, out ChosenGlyph? chosen)
        && (chosen.Glyph.HasInk() || CodePointKind.IsInvisible(codePoint));

    private IEnumerable<ChosenGlyph> GlyphsOf(MemberFont font) => table.Values.Where(chosen => chosen.Font == font);

    /// <summary>Nearly all character sets agree on ASCII, and a glyph chosen by name needs none.</summary>
    private AssetProblem? UnknownCharset(MemberFont font)
    {
        IEnumerable<int> given = GlyphsOf(font).Select(chosen => chosen.CodePoint).Where(font.CodePoints.Contains);
        bool goesPastAscii =
            font.KeepsLatin1
            || font.Asked.CodePoints.Concat(given).Any(codePoint => codePoint > CodePointKind.LastAscii);
        if (font.UnknownCharset is null || !goesPastAscii)
        {
            return null;
        }

        return font.File.Problem(
            ProblemKind.UnknownCharset,
            $"is in the character set {Quotation.Of(font.UnknownCharset)}, which is not known, so a character may draw the wrong glyph. Choose only ASCII with Ranges = \"U+0020-U+007E\", or correct CHARSET_REGISTRY and CHARSET_ENCODING in the font, as in \"microsoft\" and \"cp1251\"."
        );
    }

    /// <summary>Text fonts keep their glyph for missing characters at code 0, and that is no loss.</summary>
    private AssetProblem? Unreachable(MemberFont font)
    {
        if (font.KeepsLatin1 && IsTextFont(font))
        {
            return null;
        }

        HashSet<int> held = [.. GlyphsOf(font).Select(chosen => chosen.GlyphId)];
        bool zeroIsWanted = font.HasOwnCodes && !font.KeepsLatin1;
        List<int> lost = ControlGlyphs.Inked(font, codePoint =>
            font.Chooses(codePoint) && (codePoint > 0 || zeroIsWanted) && !held.Contains(font.GlyphId(codePoint))
        );
        if (lost.Count == 0)
        {
            return null;
        }

        return font.File.Problem(
            ProblemKind.UnreachableGlyphs,
            $"has glyphs at control codes, which text cannot draw: {ControlGlyphs.ListWithAdvice(lost)}, or leave them out with Ranges that begin at U+0020."
        );
    }

    private AssetProblem? Missing(MemberFont font)
    {
        List<int> missing = font.Asked.MissingFrom(table.ContainsKey);
        if (missing.Count == 0)
        {
            return null;
        }

        string count = missing.Count == 1 ? "a character that was" : $"{missing.Count} characters that were";
        return font.File.Problem(
            ProblemKind.MissingCharacters,
            $"lacks {count} asked for: {CharacterSet.List(missing)}. Change Characters or Ranges, or add a second [LcdFont] with a font that has them."
        );
    }
}
