using Ks0108Gen.Assets.Fonts.Bitmaps;
using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Strikes;

/// <summary>An OpenType font drawn from one of its strikes. Outlines, if it has any, give the glyphs that the strike lacks.</summary>
internal sealed class StrikeTypeface : ITypeface
{
    private readonly StrikeImages _images;
    private readonly ITypeface? _outlines;
    private readonly Dictionary<int, int> _glyphIds;
    private readonly int _strikeSize;
    private readonly int _scale;

    /// <summary>Null for Apple's bitmap fonts, which have no such tables.</summary>
    private readonly DesignMetrics? _metrics;

    /// <param name="file">The font.</param>
    /// <param name="tables">Its tables.</param>
    /// <param name="strike">The strike to draw.</param>
    /// <param name="size">The strike's size, or a whole multiple.</param>
    /// <param name="outlines">The font's outlines at that size.</param>
    /// <param name="budget">Bounds the work.</param>
    public StrikeTypeface(
        AssetFile file,
        FontTables tables,
        Strike strike,
        int size,
        ITypeface? outlines,
        WorkBudget budget
    )
    {
        _images = new StrikeImages(tables, strike, budget);
        _outlines = outlines;
        _strikeSize = strike.Size;
        _scale = size / strike.Size;
        _metrics = tables.Has("head") && tables.Has("hhea") && tables.Has("hmtx") ? new DesignMetrics(tables) : null;
        _glyphIds = CharacterMap.Read(tables["cmap"], DesignMetrics.CountGlyphs(tables))
            ?? throw file.Error(
                ProblemKind.UnusableFile,
                "has no Unicode character map. Use the BDF or PCF file that it was made from."
            );
        CodePoints = outlines?.CodePoints ?? new HashSet<int>(_glyphIds.Keys.Where(IsInStrike));

        (int ascent, int descent) = strike.MeasureLine();
        Ascent = ascent * _scale;
        LineHeight = (ascent + descent) * _scale;
    }

    public int Ascent { get; }

    public int LineHeight { get; }

    public ICollection<int> CodePoints { get; }

    public int GlyphId(int codePoint) => _glyphIds[codePoint];

    public Glyph DrawGlyph(int glyphId, int codePoint)
    {
        if (!_images.Has(glyphId))
        {
            return _outlines?.DrawGlyph(glyphId, codePoint)
                ?? GlyphInk.Blank(codePoint, DesignAdvance(glyphId) * _scale);
        }

        BitmapGlyph bitmap = _images.Read(glyphId);

        // Some tools leave the advance to the 'hmtx' table.
        int advance = bitmap.Advance > 0 ? bitmap.Advance : DesignAdvance(glyphId);
        return (bitmap with { Advance = advance }).Draw(codePoint, _scale);
    }

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs) => _outlines?.Kern(glyphs) ?? [];

    /// <summary>A strike need not store a space.</summary>
    private bool IsInStrike(int codePoint) =>
        _images.Has(_glyphIds[codePoint]) || (_metrics is not null && CodePointKind.IsInvisible(codePoint));

    private int DesignAdvance(int glyphId) =>
        _metrics is null ? 0 : Outline.Round((double)_metrics.Advance(glyphId) * _strikeSize / _metrics.UnitsPerEm);
}
