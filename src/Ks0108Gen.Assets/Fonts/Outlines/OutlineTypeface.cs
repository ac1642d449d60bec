using Ks0108Gen.Assets.Fonts.Fitting;
using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Outlines;

/// <summary>An outline font at one size. Each glyph comes from a pixel font's grid, the font's own hints or the stem fitter.</summary>
internal sealed class OutlineTypeface : ITypeface
{
    private const int SampleCount = 96;

    private readonly AssetFile _file;
    private readonly WorkBudget _budget;
    private readonly OutlineFont _font;
    private readonly int _size;
    private readonly double _dotsPerUnit;

    /// <summary>Null unless this is a pixel font at a multiple of its own size.</summary>
    private readonly PixelGrid? _grid;
    private readonly Lazy<Func<int, Outline, HintedOutline?>> _hints;
    private readonly Lazy<bool> _hintsFitColumns;
    private readonly Lazy<StemFitter> _fitter;

    /// <summary>The characters by which the font is judged, each of which is asked for several times.</summary>
    private readonly Dictionary<int, Outline> _designs;
    private readonly Dictionary<int, GlyphSource?> _samples = [];

    public OutlineTypeface(AssetFile file, FontOptions options, List<AssetProblem> warnings, WorkBudget budget)
    {
        (_file, _budget, _font) = (file, budget, new OutlineFont(file, options.Face, budget));
        DesignMetrics metrics = _font.Metrics;

        // The font is judged by its first characters, so that a glyph looks the same whichever others are chosen.
        int[] samples = [.. _font.CodePoints.Where(codePoint => codePoint > ' ').OrderBy(codePoint => codePoint).Take(SampleCount)];
        _designs = samples.ToDictionary(codePoint => codePoint, _font.Read);
        var grid = PixelGrid.Find([.. samples.Select(Design).Where(outline => !outline.IsEmpty)], metrics.UnitsPerEm);
        _size = options.Size ?? grid?.Size
            ?? throw file.Error(ProblemKind.SizeNeeded, "is an outline font, which has no size of its own. Give one in pixels per em, such as Size = 12.");
        if (grid is not null && _size % grid.Size != 0)
        {
            warnings.Add(file.Problem(ProblemKind.SizeOffGrid, $"is a pixel font of {grid.Size} px, so its dots are uneven at Size = {_size}. Remove Size, or give a whole multiple such as {grid.Size} or {2 * grid.Size}."));
            grid = null;
        }

        _grid = grid;
        _dotsPerUnit = grid is null ? (double)_size / metrics.UnitsPerEm : 1 / grid.Step;
        _hints = new(() => _font.Hints(_size));
        _hintsFitColumns = new(() => samples.Select(codePoint => Sample(codePoint)?.Hints).OfType<HintedOutline>().Sum(hinted => hinted.FitsColumns ? 1 : -1) > 0);
        _fitter = new(() => new StemFitter(new FontStyle(_size, _font.IsUnhinted, Sample, budget), fitsLetters: !_hintsFitColumns.Value, budget));

        // Rounding up leaves room for accents; the allowance is for metrics that were rounded to font units.
        int ascent = (int)Math.Ceiling((metrics.Ascender * _dotsPerUnit) - 0.1);
        int height = Math.Max(ascent + ToDots(metrics.Descender), ToDots(metrics.Ascender + metrics.Descender + metrics.LineGap));
        (Ascent, LineHeight) = (ascent * Enlargement, Math.Max(1, height) * Enlargement);
    }

    public int Ascent { get; }

    public int LineHeight { get; }

    public ICollection<int> CodePoints => _font.CodePoints;

    private int Enlargement => _grid is null ? 1 : _size / _grid.Size;

    public Glyph Draw(int codePoint)
    {
        _budget.AllowGlyphs(1);
        Outline design = Design(codePoint);
        Outline scaled = design.Scale(_dotsPerUnit);
        if (!IsNearPen(scaled))
        {
            throw FontLimits.GlyphTooLarge(_file, codePoint, $"it reaches more than {FontLimits.MaxReach} dots from the pen");
        }

        if (_grid is not null)
        {
            Glyph glyph = ScanConverter.Draw(codePoint, _grid.Snap(design), dropouts: null, _budget);
            FontLimits.CheckGlyph(_file, glyph, Enlargement);
            return glyph.Enlarge(Enlargement);
        }

        // Among hinted letters, a space keeps the advance that their designer saw.
        return scaled.IsEmpty && _hintsFitColumns.Value ? ScanConverter.Draw(codePoint, scaled, dropouts: null, _budget)
            : Source(codePoint, design) is var source && _hintsFitColumns.Value && source.Hints is { } hinted ? ScanConverter.Draw(codePoint, hinted.Outline, hinted.Dropouts, _budget)
            : _fitter.Value.Draw(source);
    }

    public IEnumerable<KerningPair> Kern(IReadOnlyList<Glyph> glyphs)
    {
        Dictionary<int, Lazy<SideProfile>> sides = glyphs.ToDictionary(glyph => glyph.CodePoint, glyph => new Lazy<SideProfile>(() => new SideProfile(glyph)));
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
                yield return pair with { Adjustment = adjustment };
            }
        }
    }

    private static bool IsNearPen(Outline outline) => outline.X.Concat(outline.Y).Append(outline.Advance).All(value => Math.Abs(value) <= FontLimits.MaxReach);

    private int ToDots(int units) => Outline.Round(units * _dotsPerUnit);

    private Outline Design(int codePoint) => _designs.TryGetValue(codePoint, out Outline? design) ? design : _font.Read(codePoint);

    private GlyphSource Source(int codePoint, Outline design) => _samples.TryGetValue(codePoint, out GlyphSource? sample) && sample is not null
        ? sample
        : new GlyphSource(codePoint, design.Scale(_dotsPerUnit), _hints.Value(codePoint, design) is { Outline.IsEmpty: false } hinted && IsNearPen(hinted.Outline) ? hinted : null);

    /// <summary>Null unless the font has this character, with ink that can be drawn.</summary>
    private GlyphSource? Sample(int codePoint) => _samples.TryGetValue(codePoint, out GlyphSource? sample)
        ? sample
        : _samples[codePoint] = CodePoints.Contains(codePoint) && Design(codePoint) is { IsEmpty: false } design && IsNearPen(design.Scale(_dotsPerUnit)) ? Source(codePoint, design) : null;
}
