namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Refuses a table that can show nothing, and a font that was left to its Latin-1 and has no ink there.</summary>
internal sealed class InkCheck(IReadOnlyList<MemberFont> fonts, ICollection<ChosenGlyph> glyphs, bool hasCharacterFiles)
{
    /// <summary>Blank glyphs for letters and signs come first in a font. Drawing all of a large one would take too long.</summary>
    private const int MaxGlyphsInspected = 300;

    public void Run()
    {
        if (!glyphs.Any(chosen => chosen.Glyph.HasInk()) && !HoldsSpacesOnPurpose())
        {
            throw NothingToDraw(fonts[0]);
        }

        foreach (MemberFont font in fonts.Where(font => font.KeepsLatin1 && !hasCharacterFiles))
        {
            bool givesInk = glyphs.Any(chosen => chosen.Font == font && chosen.Glyph.HasInk());
            if (!givesInk && !font.CodePoints.Where(font.Chooses).Any(font.HasInk))
            {
                throw NothingToDraw(font);
            }
        }
    }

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
        glyphs.Count > 0
        && !hasCharacterFiles
        && fonts.All(font => !font.KeepsLatin1 && font.Asked.CodePoints.All(CodePointKind.IsInvisible));

    private AssetException NothingToDraw(MemberFont font)
    {
        List<int> asked = [.. font.Asked.CodePoints.Where(CodePointKind.IsPrintable)];
        List<int> offered = Offered(font);
        bool asksForNothing = asked.Count == 0 && !font.KeepsLatin1 && !hasCharacterFiles;
        List<int> controls = ControlGlyphs.Inked(font, codePoint =>
            offered.Count == 0 || (asksForNothing && font.Chooses(codePoint))
        );
        if (controls.Count > 0)
        {
            return Refusal(
                $"would hold no character, as text cannot draw control codes: {ControlGlyphs.ListWithAdvice(controls)}."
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
}
