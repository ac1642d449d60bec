using Ks0108Gen.Assets.Fonts.Naming;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>One of the fonts of a property, with what its attribute asks of it. Any fault in reading it is reported under its name.</summary>
internal sealed class MemberFont
{
    private readonly FontGuard _guard;
    private readonly OpenedFont _font;
    private readonly Lazy<NameIndex> _names;

    /// <param name="source">The attribute.</param>
    /// <param name="followsCharacterFiles">Whether an earlier attribute has CharactersFrom, for which this font is a fallback.</param>
    /// <param name="open">Opens the font. It is called once the options are checked.</param>
    public MemberFont(FontSource source, bool followsCharacterFiles, Func<OpenedFont> open)
    {
        File = source.File;
        Options = source.Options;
        File.RejectPlaceholder("a font");
        FontLimits.CheckOptions(File, Options);
        if (Options.CharactersFrom is not null && source.CharacterFiles.Count == 0)
        {
            throw File.Error(
                ProblemKind.BadOption,
                "has a CharactersFrom that names no file. Name a .resx or text file, or remove it."
            );
        }

        Asked = CharacterSet.Parse(File, Options);
        Requests = GlyphRequest.Parse(File, Options.Glyphs);
        bool choosesNothing =
            Options is { Characters: null, Ranges: null, Glyphs: null } && source.CharacterFiles.Count == 0;
        KeepsLatin1 = choosesNothing && !followsCharacterFiles;
        ServesCharacterFiles = choosesNothing || source.CharacterFiles.Count > 0;

        _guard = new FontGuard(File, howToOmitGlyph: "leave it out with Characters or Ranges");
        _font = _guard.Run(open);
        _names = new(() => _guard.Run(() => new NameIndex(_font.Names)));
    }

    public AssetFile File { get; }

    public FontOptions Options { get; }

    public CharacterSet Asked { get; }

    public IReadOnlyList<GlyphRequest> Requests { get; }

    /// <summary>Whether the font gives its ASCII and Latin-1, as it does when no option chooses.</summary>
    public bool KeepsLatin1 { get; }

    /// <summary>Whether the characters of CharactersFrom are looked for here in the font's turn, and not only as a last resort.</summary>
    public bool ServesCharacterFiles { get; }

    public int Ascent => _font.Face.Ascent;

    public int Descent => _font.Face.LineHeight - _font.Face.Ascent;

    public bool HasOwnCodes => _font.HasOwnCodes;

    public string? UnknownCharset => _font.UnknownCharset;

    public ICollection<int> CodePoints => _font.Face.CodePoints;

    public NameIndex Names => _names.Value;

    public int GlyphId(int codePoint) => _font.Face.GlyphId(codePoint);

    /// <summary>Whether the attribute chooses a character, by name or by default. In a font with codes of its own, 127 to 159 are glyphs like any other.</summary>
    public bool Chooses(int codePoint)
    {
        bool isDefault = codePoint <= CodePointKind.LastLatin1 && (HasOwnCodes || CodePointKind.IsPrintable(codePoint));
        return KeepsLatin1 ? isDefault : Asked.Contains(codePoint);
    }

    /// <summary>Whether the font may give a character that only others were asked for. An icon must not stand in for a letter.</summary>
    public bool CanStandIn(int codePoint)
    {
        bool looksLikeIconFont =
            !ServesCharacterFiles && (HasOwnCodes || Options is { Characters: null, Ranges: null });
        return CodePoints.Contains(codePoint) && (!looksLikeIconFont || CodePointKind.IsPrivateUse(codePoint));
    }

    public int TabularForm(int glyphId) => _guard.Run(() => _font.TabularForm(glyphId));

    public Glyph Draw(int glyphId, int codePoint) =>
        _guard.Run(() =>
        {
            Glyph glyph = _font.Face.DrawGlyph(glyphId, codePoint);
            FontLimits.CheckGlyph(glyph, scale: 1);
            return glyph;
        });

    /// <summary>Looks at a glyph that the table will not hold, so one that is too large or damaged is no error.</summary>
    public bool HasInk(int codePoint)
    {
        try
        {
            return Draw(GlyphId(codePoint), codePoint).HasInk();
        }
        catch (AssetException e)
        {
            return e.Problem.Kind == ProblemKind.OverLimit;
        }
    }

    public List<KerningPair> Kern(IReadOnlyList<Glyph> glyphs) =>
        Options.Kerning && glyphs.Count > 0
            ? _guard.Run(() => FontLimits.CheckKerning(File, _font.Face.Kern(glyphs)))
            : [];
}
