using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>An outline font at one size. Each glyph comes from a pixel font's grid, or is fitted to ours.</summary>
internal sealed class OutlineTypeface : ITypeface
{
    private readonly AssetFile _file;
    private readonly WorkBudget _budget;
    private readonly OutlineFont _font;
    private readonly int _size;
    private readonly double _dotsPerUnit;

    /// <summary>Null unless this is a pixel font at a multiple of its own size.</summary>
    private readonly PixelGrid? _grid;
    private readonly Lazy<GridFitter> _fitter;

    public OutlineTypeface(AssetFile file, FontOptions options, List<AssetProblem> warnings, WorkBudget budget)
    {
        (_file, _budget, _font) = (file, budget, new OutlineFont(file, options.Face, budget));
        DesignMetrics metrics = _font.Metrics;
        var grid = PixelGrid.Find(
            [.. _font.Samples.Select(_font.Read).Where(outline => !outline.IsEmpty)],
            metrics.UnitsPerEm
        );
        _size = options.Size
            ?? grid?.Size
            ?? throw file.Error(
                ProblemKind.SizeNeeded,
                "is an outline font, which has no size of its own. Give one in pixels per em, such as Size = 12."
            );
        if (grid is not null && _size % grid.Size != 0)
        {
            warnings.Add(
                file.Problem(
                    ProblemKind.SizeOffGrid,
                    $"is a pixel font of {grid.Size} px, so its dots are uneven at Size = {_size}. Remove Size, or give a whole multiple such as {grid.Size} or {2 * grid.Size}."
                )
            );
            grid = null;
        }

        _grid = grid;
        _dotsPerUnit = grid is null ? (double)_size / metrics.UnitsPerEm : 1 / grid.Step;
        _fitter = new(() => new GridFitter(_font, _size, budget));

        // Rounding up leaves room for accents; the allowance is for metrics that were rounded to font units.
        int ascent = (int)Math.Ceiling((metrics.Ascender * _dotsPerUnit) - 0.1);
        int height = Math.Max(
            ascent + ToDots(metrics.Descender),
            ToDots(metrics.Ascender + metrics.Descender + metrics.LineGap)
        );
        (Ascent, LineHeight) = (ascent * Enlargement, Math.Max(1, height) * Enlargement);
    }

    public int Ascent { get; }

    public int LineHeight { get; }

    public ICollection<int> CodePoints => _font.CodePoints;

    private int Enlargement => _grid is null ? 1 : _size / _grid.Size;

    public Glyph Draw(int codePoint)
    {
        _budget.AllowGlyphs(1);
        Outline design = _font.Read(codePoint);
        if (!FontLimits.IsNearPen(design.Scale(_dotsPerUnit)))
        {
            throw FontLimits.GlyphTooLarge(
                _file,
                codePoint,
                $"it reaches more than {FontLimits.MaxReach} dots from the pen"
            );
        }

        if (_grid is not null)
        {
            Glyph glyph = GlyphInk.Scan(codePoint, _grid.Snap(design), dropouts: null, _budget);
            FontLimits.CheckGlyph(_file, glyph, Enlargement);
            return glyph.Enlarge(Enlargement);
        }

        return _fitter.Value.Draw(codePoint, design);
    }

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs)
    {
        Dictionary<int, Lazy<SideProfile>> sides = glyphs.ToDictionary(
            glyph => glyph.CodePoint,
            glyph => new Lazy<SideProfile>(() => new SideProfile(glyph))
        );
        foreach (KerningPair pair in _font.Kern([.. glyphs.Select(glyph => glyph.CodePoint)]))
        {
            _budget.Spend(20 + _size);
            int adjustment = Math.Sign(pair.Adjustment) * ToDots(Math.Abs(pair.Adjustment)) * Enlargement;
            if (adjustment < 0 && _grid is null)
            {
                adjustment = -Math.Min(-adjustment, sides[pair.First].Value.RoomBefore(sides[pair.Second].Value));
            }

            if (adjustment != 0)
            {
                yield return pair with
                {
                    Adjustment = adjustment,
                };
            }
        }
    }

    private int ToDots(int units) => Outline.Round(units * _dotsPerUnit);
}
