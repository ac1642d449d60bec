using Ks0108Gen.Assets.Fonts.Cff;
using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Fonts.TrueType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>A TrueType or PostScript font as designed, in font units.</summary>
internal sealed class OutlineFont
{
    private const int SampleCount = 96;

    /// <summary>Where the 'maxp' table states the length of the longest hint program of a glyph.</summary>
    private const int MaxInstructionsOffset = 26;

    private readonly WorkBudget _budget;
    private readonly Dictionary<int, int> _glyphIds;
    private readonly GlyfTable? _trueType;
    private readonly CffTable? _postScript;
    private readonly Dictionary<int, Outline> _samplesByGlyphId = [];

    public OutlineFont(AssetFile file, int face, WorkBudget budget)
    {
        _budget = budget;
        Tables = new FontTables(file, face);
        bool hasTrueType = HasContent("glyf");
        if (!Tables.Has("CFF ") && Refusal(hasTrueType) is { } refusal)
        {
            throw file.Error(ProblemKind.UnusableFile, refusal);
        }

        Metrics = new DesignMetrics(Tables);
        _glyphIds = CharacterMap.Read(Tables["cmap"], Metrics.GlyphCount)
            ?? throw file.Error(
                ProblemKind.UnusableFile,
                "has no Unicode character map. Export it with Unicode encoding from a font editor."
            );
        if (hasTrueType)
        {
            _trueType = new GlyfTable(Tables, Metrics, budget);
        }
        else
        {
            _postScript = new CffTable(Tables["CFF "], budget);
        }

        Samples = [.. CodePoints.Where(codePoint => codePoint > ' ').OrderBy(codePoint => codePoint).Take(SampleCount)];
        foreach (int glyphId in Samples.Select(GlyphId))
        {
            _samplesByGlyphId[glyphId] = Read(glyphId);
        }
    }

    public FontTables Tables { get; }

    public DesignMetrics Metrics { get; }

    public ICollection<int> CodePoints => _glyphIds.Keys;

    /// <summary>The font is judged by its first characters, so that a glyph looks the same whichever others are chosen.</summary>
    public IReadOnlyList<int> Samples { get; }

    /// <summary>Whether this is a TrueType font with no hint programs, which also states that no glyph has one.</summary>
    public bool IsUnhinted
    {
        get
        {
            if (_trueType is null || HasContent("fpgm") || HasContent("prep"))
            {
                return false;
            }

            ByteView maxp = Tables["maxp"];
            return maxp.Length < MaxInstructionsOffset + sizeof(ushort) || maxp.UInt16(MaxInstructionsOffset) == 0;
        }
    }

    /// <summary>0, the id of the glyph for missing characters, if the font lacks the character.</summary>
    public int GlyphId(int codePoint) => _glyphIds.TryGetValue(codePoint, out int glyphId) ? glyphId : 0;

    public Outline Read(int glyphId)
    {
        if (_samplesByGlyphId.TryGetValue(glyphId, out Outline? sample))
        {
            return sample;
        }

        return _trueType?.Read(glyphId) ?? Charstring.Draw(_postScript!, glyphId, Metrics.Advance(glyphId), _budget);
    }

    /// <summary>Given a glyph's id and design, gives the outline as the font's own hints shape it, or null where it has none.</summary>
    public Func<int, Outline, HintedOutline?> Hints(int size)
    {
        if (_trueType is not null)
        {
            var programs = new HintedGlyphs(Tables, _trueType, size, Metrics.UnitsPerEm, _budget);
            return (glyphId, _) => programs.Read(glyphId);
        }

        return new PostScriptHints(_postScript!, (double)size / Metrics.UnitsPerEm, _budget).Apply;
    }

    /// <summary>The pairs among these characters that the font lists.</summary>
    public IEnumerable<KerningPair> Kern(IReadOnlyList<int> codePoints)
    {
        ILookup<int, int> characters = codePoints.ToLookup(GlyphId);
        Func<int, Dictionary<int, int>> pairsAfter = ReadKerning([.. characters.Select(group => group.Key)]);
        return from firsts in characters
            from pair in pairsAfter(firsts.Key)
            from first in firsts
            from second in characters[pair.Key]
            select new KerningPair(first, second, pair.Value);
    }

    /// <summary>Given a glyph's id, gives the adjustment for each glyph that may follow it: from 'GPOS', or else from 'kern'.</summary>
    private Func<int, Dictionary<int, int>> ReadKerning(HashSet<int> glyphIds)
    {
        if (HasContent("GPOS"))
        {
            var positioning = new PairPositioning(Tables["GPOS"], glyphIds, _budget);
            if (positioning.HasKerning)
            {
                return positioning.After;
            }
        }

        return HasContent("kern") ? KernTable.Read(Tables["kern"], glyphIds, _budget) : _ => [];
    }

    private bool HasContent(string tag) => Tables.Find(tag) is { Length: > 0 };

    /// <summary>Why a font without PostScript outlines cannot be used, or null if it can.</summary>
    private string? Refusal(bool hasTrueType)
    {
        if (Tables.Has("CBDT") || Tables.Has("sbix"))
        {
            return "is a font of colour pictures, not of outlines. Use a black-and-white font, or save the pictures for [LcdBitmap].";
        }

        if (hasTrueType)
        {
            return null;
        }

        if (Tables.Has("CFF2"))
        {
            return "is a variable font with CFF2 outlines, which are not supported. Use one of its static OTF or TTF files.";
        }

        if (Tables.Has("EBDT") || Tables.Has("bdat"))
        {
            return "is a bitmap-only OpenType font (OTB), which is not supported. Use its BDF or PCF file, or convert it with FontForge.";
        }

        return "has no outlines. Download or export the font again.";
    }
}
