using Ks0108Gen.Assets.Fonts.Fitting;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>Draws a font's glyphs at a size that they were not designed for: by their hints where those do the whole job, and else with the stem fitter.</summary>
internal sealed class GridFitter
{
    private readonly OutlineFont _font;
    private readonly WorkBudget _budget;
    private readonly double _dotsPerUnit;
    private readonly Func<int, Outline, HintedOutline?> _hints;
    private readonly bool _hintsFitColumns;
    private readonly Lazy<StemFitter> _stemFitter;

    /// <summary>The characters by which the font is judged, each of which is asked for several times.</summary>
    private readonly Dictionary<int, GlyphSource?> _samples = [];

    public GridFitter(OutlineFont font, int size, WorkBudget budget)
    {
        (_font, _budget, _dotsPerUnit, _hints) = (
            font,
            budget,
            (double)size / font.Metrics.UnitsPerEm,
            font.Hints(size)
        );
        _hintsFitColumns =
            font.Samples.Select(codePoint => Sample(codePoint)?.Hints)
                .OfType<HintedOutline>()
                .Sum(hinted => hinted.FitsColumns ? 1 : -1) > 0;
        _stemFitter = new(() =>
            new StemFitter(new FontStyle(size, font.IsUnhinted, Sample, budget), NeedsStemFitter, budget)
        );
    }

    /// <param name="codePoint">The character.</param>
    /// <param name="design">Its outline in font units, of a size that was checked.</param>
    public Glyph Draw(int codePoint, Outline design)
    {
        GlyphSource source =
            _samples.TryGetValue(codePoint, out GlyphSource? sample) && sample is not null
                ? sample
                : Shape(codePoint, design);
        return NeedsStemFitter(source)
            ? _stemFitter.Value.Draw(source)
            : GlyphInk.Scan(codePoint, source.Hints?.Outline ?? source.Design, source.Hints?.Dropouts, _budget);
    }

    /// <summary>Among hinted letters, a space keeps the advance that their designer saw.</summary>
    private bool NeedsStemFitter(GlyphSource source) =>
        !_hintsFitColumns || source is { Hints: null, Design.IsEmpty: false };

    private GlyphSource Shape(int codePoint, Outline design) =>
        new(
            codePoint,
            design.Scale(_dotsPerUnit),
            _hints(codePoint, design) is { Outline.IsEmpty: false } hinted && FontLimits.IsNearPen(hinted.Outline)
                ? hinted
                : null
        );

    /// <summary>Null unless the font has this character, with ink that can be drawn.</summary>
    private GlyphSource? Sample(int codePoint)
    {
        if (!_samples.TryGetValue(codePoint, out GlyphSource? sample))
        {
            _samples[codePoint] = sample =
                _font.CodePoints.Contains(codePoint)
                && _font.Read(codePoint) is { IsEmpty: false } design
                && FontLimits.IsNearPen(design.Scale(_dotsPerUnit))
                    ? Shape(codePoint, design)
                    : null;
        }

        return sample;
    }
}
