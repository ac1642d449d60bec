using Ks0108Gen.Assets.Fonts.Translations;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Turns font files into one-bit glyphs.</summary>
public static class FontConverter
{
    /// <summary>Whether the content is a font, be it of a format that is refused.</summary>
    public static bool IsFont(AssetFile file) => FontSignature.Detect(file) != FontFormat.Unknown;

    /// <exception cref="AssetException">The file or the options cannot be used.</exception>
    public static ConvertedFont Convert(AssetFile file, FontOptions options, CancellationToken ct) =>
        Convert([new FontSource(file, options, [])], ct);

    /// <summary>Makes one font of several, on a common baseline. The first that has a character draws it.</summary>
    /// <exception cref="AssetException">A file or the options cannot be used.</exception>
    public static ConvertedFont Convert(IReadOnlyList<FontSource> sources, CancellationToken ct)
    {
        var warnings = new List<AssetProblem>();
        List<MemberFont> fonts = Open(sources, warnings, ct);
        var used = new UsedCharacters(
            sources.SelectMany(source => source.CharacterFiles),
            isAvailable: codePoint => fonts.Exists(font => font.CanStandIn(codePoint)),
            ct
        );
        bool tabularFigures = fonts.Exists(font => font.Options.TabularFigures);

        var choice = new GlyphChoice(fonts, used, tabularFigures);
        List<ChosenGlyph> characters = choice.Draw(ct);
        var table = new SortedDictionary<int, ChosenGlyph>(characters.ToDictionary(chosen => chosen.CodePoint));
        List<(string Name, int CodePoint)> names = new NamedGlyphs(table, choice.IsExpected).Add(fonts, ct);

        new InkCheck(fonts, table.Values, used.HasFiles).Run();
        warnings.AddRange(new LossCheck(fonts, used, table).FindWarnings());

        List<Glyph> glyphs = [.. table.Values.Select(chosen => chosen.Glyph)];
        if (tabularFigures)
        {
            glyphs = FigureWidths.Equalize(glyphs);

            // Kerning with any neighbour, such as the colon of a clock, would move the figures again.
            characters.RemoveAll(chosen => FigureWidths.Applies(chosen.CodePoint));
        }

        List<KerningPair> kerning = Kern(fonts, characters);
        (int ascent, int lineHeight) = CommonLine.Measure(fonts, table.Values);
        return new ConvertedFont(ascent, lineHeight, glyphs, kerning, [.. warnings.Distinct()]) { Names = names };
    }

    private static List<MemberFont> Open(
        IReadOnlyList<FontSource> sources,
        List<AssetProblem> warnings,
        CancellationToken ct
    )
    {
        if (sources.Count == 0)
        {
            throw new ArgumentException("A font needs at least one source.", nameof(sources));
        }

        var fonts = new List<MemberFont>();
        bool followsCharacterFiles = false;
        foreach (FontSource source in sources)
        {
            ct.ThrowIfCancellationRequested();
            OpenedFont OpenFont() => OpenedFont.Open(source.File, source.Options, warnings, ct);
            fonts.Add(new MemberFont(source, followsCharacterFiles, OpenFont));
            followsCharacterFiles |= source.CharacterFiles.Count > 0;
        }

        return fonts;
    }

    /// <summary>A font kerns only the pairs whose glyphs are both its own.</summary>
    private static List<KerningPair> Kern(List<MemberFont> fonts, List<ChosenGlyph> characters)
    {
        ILookup<MemberFont, Glyph> glyphs = characters.ToLookup(chosen => chosen.Font, chosen => chosen.Glyph);
        List<KerningPair> pairs = [];
        foreach (MemberFont font in fonts)
        {
            pairs = FontLimits.CheckKerning(font.File, pairs.Concat(font.Kern([.. glyphs[font]])));
        }

        return pairs;
    }
}
