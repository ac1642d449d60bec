using Ks0108Gen.Assets.Fonts.Translations;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Compares a table's glyphs with what the options asked for, so that nothing is lost without a word.</summary>
internal sealed class LossCheck(
    IReadOnlyList<MemberFont> fonts,
    UsedCharacters used,
    IDictionary<int, ChosenGlyph> table
)
{
    /// <summary>Blank glyphs for letters and signs come first in a font. Drawing all of a large one would take too long.</summary>
    private const int MaxGlyphsInspected = 300;

    /// <summary>Refuses a table that can show nothing, and a font that was left to its Latin-1 and has no ink there.</summary>
    public void RejectEmpty()
    {
        if (!table.Values.Any(chosen => chosen.Glyph.HasInk()) && !HoldsSpacesOnPurpose())
        {
            throw NothingToDraw(fonts[0]);
        }

        foreach (MemberFont font in fonts.Where(font => font.KeepsLatin1 && !used.HasFiles))
        {
            bool givesInk = GlyphsOf(font).Any(chosen => chosen.Glyph.HasInk());
            if (!givesInk && !font.CodePoints.Where(font.Chooses).Any(font.HasInk))
            {
                throw NothingToDraw(font);
            }
        }
    }

    public IEnumerable<AssetProblem> FindWarnings()
    {
        IEnumerable<AssetProblem?> ofFonts = fonts.SelectMany(font =>
            new[] { UnknownCharset(font), Unreachable(font), Missing(font) }
        );
        return ofFonts.OfType<AssetProblem>().Concat(used.FindMissing(IsDrawn));
    }

    private static string ReachByName(int codePoint) => $"Give each a name, as in Glyphs = \"icon=U+{codePoint:X4}\"";

    private static List<int> InkedControls(MemberFont font, Func<int, bool> isWanted) =>
        [
            .. font
                .CodePoints.Where(CodePointKind.IsLowControl)
                .Where(isWanted)
                .Where(font.HasInk)
                .OrderBy(codePoint => codePoint),
        ];

    /// <summary>The characters that a font could give.</summary>
    private static List<int> Offered(MemberFont font) =>
        [
            .. font
                .CodePoints.Where(codePoint =>
                    CodePointKind.IsPrintable(codePoint) || CodePointKind.IsHighControl(codePoint)
                )
                .OrderBy(codePoint => codePoint)
                .Where((codePoint, index) => index >= MaxGlyphsInspected || font.HasInk(codePoint)),
        ];

    private bool HoldsSpacesOnPurpose() =>
        table.Count > 0
        && !used.HasFiles
        && fonts.All(font => !font.KeepsLatin1 && font.Asked.CodePoints.All(CodePointKind.IsInvisible));

    private bool IsDrawn(int codePoint) =>
        table.TryGetValue(codePoint, out ChosenGlyph? chosen)
        && (chosen.Glyph.HasInk() || CodePointKind.IsInvisible(codePoint));

    private IEnumerable<ChosenGlyph> GlyphsOf(MemberFont font) => table.Values.Where(chosen => chosen.Font == font);

    private AssetException NothingToDraw(MemberFont font)
    {
        List<int> asked = [.. font.Asked.CodePoints.Where(CodePointKind.IsPrintable)];
        List<int> offered = Offered(font);
        bool asksForNothing = asked.Count == 0 && !font.KeepsLatin1 && !used.HasFiles;
        List<int> controls = InkedControls(font, codePoint =>
            offered.Count == 0 || (asksForNothing && font.Chooses(codePoint))
        );
        if (controls.Count > 0)
        {
            return Refusal(
                $"would hold no character, as text cannot draw control codes: {CharacterSet.List(controls)}. {ReachByName(controls[0])}."
            );
        }

        if (asksForNothing)
        {
            return Refusal(
                "would hold no character: Characters, Ranges and Glyphs name nothing printable. Name some, or remove these options."
            );
        }

        if (offered.Count == 0)
        {
            return Refusal("has no ink for any printable character. Use another font.");
        }

        string lack = font switch
        {
            { KeepsLatin1: true } => "no ASCII or Latin-1 character",
            _ when asked.Count > 0 => $"none of the characters asked for: {CharacterSet.List(asked)}",
            _ => "none of the characters of CharactersFrom",
        };
        return Refusal(
            $"has ink for {lack}. Name icons with Glyphs, or set Characters or Ranges to some that it has: {CharacterSet.List(offered)}."
        );

        AssetException Refusal(string causeAndFix) => font.File.Error(ProblemKind.NoCharacters, causeAndFix);
    }

    /// <summary>Nearly all character sets agree on ASCII, and a glyph chosen by name needs none.</summary>
    private AssetProblem? UnknownCharset(MemberFont font)
    {
        bool reliesOnCodes =
            font.KeepsLatin1
            || GlyphsOf(font)
                .Any(chosen => chosen.CodePoint > CodePointKind.LastAscii && font.CodePoints.Contains(chosen.CodePoint))
            || font.Asked.CodePoints.Any(codePoint => codePoint > CodePointKind.LastAscii);
        if (font.UnknownCharset is null || !reliesOnCodes)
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
        HashSet<int> held = [.. GlyphsOf(font).Select(chosen => chosen.GlyphId)];
        bool zeroIsWanted = font.HasOwnCodes && !font.KeepsLatin1;
        List<int> lost = InkedControls(font, codePoint =>
            font.Chooses(codePoint) && (codePoint > 0 || zeroIsWanted) && !held.Contains(font.GlyphId(codePoint))
        );
        if (lost.Count == 0)
        {
            return null;
        }

        return font.File.Problem(
            ProblemKind.UnreachableGlyphs,
            $"has glyphs at control codes, which text cannot draw: {CharacterSet.List(lost)}. {ReachByName(lost[0])}, or leave them out with Ranges that begin at U+0020."
        );
    }

    private AssetProblem? Missing(MemberFont font)
    {
        List<int> missing =
        [
            .. font.Asked.CodePoints.Where(codePoint => font.Asked.Expects(codePoint) && !table.ContainsKey(codePoint)),
        ];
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
