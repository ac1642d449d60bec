using Ks0108Gen.Assets.Fonts.OpenType;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>An outline font at one size. Each glyph comes from a pixel font's grid, or is fitted to ours.</summary>
internal sealed class OutlineTypeface : ITypeface
{
    /// <summary>In dots: what an ascent may gain because the font rounded it to font units.</summary>
    private const double AscentAllowance = 0.1;

    private const int StepsPerKerningPair = 20;

    private readonly WorkBudget _budget;
    private readonly OutlineFont _font;
    private readonly double _dotsPerUnit;

    /// <summary>Null unless this is a pixel font at a multiple of its own size.</summary>
    private readonly PixelGrid? _grid;
    private readonly Lazy<GridFitter> _fitter;

    public OutlineTypeface(AssetFile file, FontOptions options, List<AssetProblem> warnings, WorkBudget budget)
    {
        _budget = budget;
        _font = new OutlineFont(file, options.Face, budget);

        Outline[] samples = [.. _font.Samples.Select(GlyphId).Select(_font.Read).Where(outline => !outline.IsEmpty)];
        _grid = PixelGrid.Find(samples, Metrics.UnitsPerEm);
        Size = options.Size
            ?? _grid?.Size
            ?? throw file.Error(
                ProblemKind.SizeNeeded,
                "is an outline font, which has no size of its own. Give one in pixels per em, such as Size = 12."
            );
        if (_grid is not null && Size % _grid.Size != 0)
        {
            warnings.Add(
                file.Problem(
                    ProblemKind.SizeOffGrid,
                    $"is a pixel font of {_grid.Size} px, so its dots are uneven at Size = {Size}. Remove Size, or give a whole multiple such as {_grid.Size} or {2 * _grid.Size}."
                )
            );
            _grid = null;
        }

        _dotsPerUnit = _grid is null ? (double)Size / Metrics.UnitsPerEm : 1 / _grid.Step;
        _fitter = new(() => new GridFitter(_font, Size, budget));

        // Rounding up leaves room for accents.
        int ascent = (int)Math.Ceiling((Metrics.Ascender * _dotsPerUnit) - AscentAllowance);
        int height = Math.Max(
            ascent + ToDots(Metrics.Descender),
            ToDots(Metrics.Ascender + Metrics.Descender + Metrics.LineGap)
        );
        Ascent = ascent * Enlargement;
        LineHeight = Math.Max(1, height) * Enlargement;
    }

    /// <summary>Pixels per em: the size that was asked for, or else a pixel font's own.</summary>
    public int Size { get; }

    public int Ascent { get; }

    public int LineHeight { get; }

    public ICollection<int> CodePoints => _font.CodePoints;

    public FontTables Tables => _font.Tables;

    public DesignMetrics Metrics => _font.Metrics;

    /// <summary>The length of a font unit in the glyphs that are drawn.</summary>
    public double DotsPerUnit => _dotsPerUnit * Enlargement;

    private int Enlargement => _grid is null ? 1 : Size / _grid.Size;

    /// <inheritdoc cref="OutlineFont.GlyphId"/>
    public int GlyphId(int codePoint) => _font.GlyphId(codePoint);

    /// <summary>A glyph's outline in dots, before any hint or fit.</summary>
    public Outline Design(int glyphId) => _font.Read(glyphId).Scale(DotsPerUnit);

    /// <summary>Draws any glyph of the font, also one that no character is mapped to.</summary>
    /// <param name="glyphId">The glyph.</param>
    /// <param name="codePoint">The character that it stands for, which also decides how it is spaced.</param>
    public Glyph DrawGlyph(int glyphId, int codePoint)
    {
        _budget.AllowGlyphs(1);
        Outline design = _font.Read(glyphId);
        if (!FontLimits.IsNearPen(design.Scale(_dotsPerUnit)))
        {
            throw new GlyphTooLargeException(
                codePoint,
                $"it reaches more than {FontLimits.MaxReach} dots from the pen"
            );
        }

        if (_grid is not null)
        {
            Glyph glyph = GlyphInk.Scan(codePoint, _grid.Snap(design), dropouts: null, _budget);
            FontLimits.CheckGlyph(glyph, Enlargement);
            return glyph.Enlarge(Enlargement);
        }

        return _fitter.Value.Draw(glyphId, codePoint, design);
    }

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs)
    {
        Dictionary<int, Lazy<SideProfile>> sides = glyphs.ToDictionary(
            glyph => glyph.CodePoint,
            glyph => new Lazy<SideProfile>(() => new SideProfile(glyph))
        );
        foreach (KerningPair pair in _font.Kern([.. glyphs.Select(glyph => glyph.CodePoint)]))
        {
            _budget.Spend(StepsPerKerningPair + Size);
            int adjustment = Math.Sign(pair.Adjustment) * ToDots(Math.Abs(pair.Adjustment)) * Enlargement;
            if (adjustment < 0 && _grid is null)
            {
                int room = sides[pair.First].Value.RoomBefore(sides[pair.Second].Value);
                adjustment = Math.Max(adjustment, -room);
            }

            if (adjustment != 0)
            {
                yield return new KerningPair(pair.First, pair.Second, adjustment);
            }
        }
    }

    private int ToDots(int units) => Outline.Round(units * _dotsPerUnit);
}
