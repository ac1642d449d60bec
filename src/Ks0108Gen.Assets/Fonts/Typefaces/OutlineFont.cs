using Ks0108Gen.Assets.Fonts.Cff;
using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Fonts.TrueType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>A TrueType or PostScript font as designed: by character, and in font units.</summary>
internal sealed class OutlineFont
{
    private const int SampleCount = 96;

    private readonly FontTables _tables;
    private readonly WorkBudget _budget;
    private readonly Dictionary<int, int> _glyphs;
    private readonly GlyfTable? _trueType;
    private readonly CffTable? _postScript;
    private readonly Dictionary<int, Outline> _samples;

    public OutlineFont(AssetFile file, int face, WorkBudget budget)
    {
        (_tables, _budget) = (new FontTables(file, face), budget);
        bool hasTrueType = _tables.Find("glyf") is { Length: > 0 };
        if (!_tables.Has("CFF ") && Refusal(hasTrueType) is { } refusal)
        {
            throw file.Error(ProblemKind.UnusableFile, refusal);
        }

        Metrics = new DesignMetrics(_tables);
        _glyphs = CharacterMap.Read(_tables["cmap"], Metrics.GlyphCount)
            ?? throw file.Error(
                ProblemKind.UnusableFile,
                "has no Unicode character map. Export it with Unicode encoding from a font editor."
            );
        _trueType = hasTrueType ? new GlyfTable(_tables, Metrics, budget) : null;
        _postScript = hasTrueType ? null : new CffTable(_tables["CFF "], budget);
        Samples = [.. CodePoints.Where(codePoint => codePoint > ' ').OrderBy(codePoint => codePoint).Take(SampleCount)];
        _samples = Samples.ToDictionary(codePoint => codePoint, codePoint => Load(_glyphs[codePoint]));
    }

    public DesignMetrics Metrics { get; }

    public ICollection<int> CodePoints => _glyphs.Keys;

    /// <summary>The font is judged by its first characters, so that a glyph looks the same whichever others are chosen.</summary>
    public IReadOnlyList<int> Samples { get; }

    /// <summary>Whether this is a TrueType font with no hint programs, which also states that no glyph has one.</summary>
    public bool IsUnhinted =>
        _trueType is not null
        && _tables.Find("fpgm") is not { Length: > 0 }
        && _tables.Find("prep") is not { Length: > 0 }
        && _tables["maxp"] is var maxp
        && (maxp.Length < 28 || maxp.UInt16(26) == 0);

    public Outline Read(int codePoint) =>
        _samples.TryGetValue(codePoint, out Outline? sample) ? sample : Load(_glyphs[codePoint]);

    /// <summary>Given a character and its design, gives the outline as the font's own hints shape it, or null where it has none.</summary>
    public Func<int, Outline, HintedOutline?> Hints(int size)
    {
        if (_trueType is not null)
        {
            var programs = new HintedGlyphs(_tables, _trueType, size, Metrics.UnitsPerEm, _budget);
            return (codePoint, _) => programs.Read(_glyphs[codePoint]);
        }

        var stems = new PostScriptHints(_postScript!, (double)size / Metrics.UnitsPerEm, _budget);
        return (codePoint, design) => stems.Apply(_glyphs[codePoint], design);
    }

    /// <summary>The pairs among these characters that 'GPOS', or else 'kern', lists.</summary>
    public IEnumerable<KerningPair> Kern(IReadOnlyList<int> codePoints)
    {
        ILookup<int, int> characters = codePoints.ToLookup(codePoint => _glyphs[codePoint]);
        HashSet<int> glyphs = [.. characters.Select(group => group.Key)];
        Func<int, Dictionary<int, int>> after =
            _tables.Find("GPOS") is { Length: > 0 } gpos
            && new PairPositioning(gpos, glyphs, _budget) is { HasKerning: true } positioning
                ? positioning.After
            : _tables.Find("kern") is { Length: > 0 } kern ? KernTable.Read(kern, glyphs, _budget)
            : _ => [];
        return from firsts in characters
            from pair in after(firsts.Key)
            from first in firsts
            from second in characters[pair.Key]
            select new KerningPair(first, second, pair.Value);
    }

    private Outline Load(int glyph) =>
        _trueType?.Read(glyph) ?? CharstringPen.Draw(_postScript!, glyph, Metrics.Advance(glyph), _budget);

    private string? Refusal(bool hasTrueType) =>
        _tables.Has("CBDT") || _tables.Has("sbix")
            ? "is a font of colour pictures, not of outlines. Use a black-and-white font, or save the pictures for [LcdBitmap]."
        : hasTrueType ? null
        : _tables.Has("CFF2")
            ? "is a variable font with CFF2 outlines, which are not supported. Use one of its static OTF or TTF files."
        : _tables.Has("EBDT") || _tables.Has("bdat")
            ? "is a bitmap-only OpenType font (OTB), which is not supported. Use its BDF or PCF file, or convert it with FontForge."
        : "has no outlines. Download or export the font again.";
}
