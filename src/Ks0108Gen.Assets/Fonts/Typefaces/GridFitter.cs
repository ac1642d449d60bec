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
        _font = font;
        _budget = budget;
        _dotsPerUnit = (double)size / font.Metrics.UnitsPerEm;
        _hints = font.Hints(size);

        HintedOutline[] hinted =
        [
            .. font.Samples.Select(codePoint => Sample(codePoint)?.Hints).OfType<HintedOutline>(),
        ];
        _hintsFitColumns = hinted.Count(glyph => glyph.FitsColumns) > hinted.Length / 2;
        _stemFitter = new(() =>
            new StemFitter(new FontStyle(size, font.IsUnhinted, Sample, budget), NeedsStemFitter, budget)
        );
    }

    /// <param name="glyphId">The glyph.</param>
    /// <param name="codePoint">The character that it stands for.</param>
    /// <param name="design">Its outline in font units, of a size that was checked.</param>
    public Glyph Draw(int glyphId, int codePoint, Outline design)
    {
        _samples.TryGetValue(codePoint, out GlyphSource? sample);
        GlyphSource source =
            sample is not null && glyphId == _font.GlyphId(codePoint) ? sample : Prepare(glyphId, codePoint, design);
        return NeedsStemFitter(source)
            ? _stemFitter.Value.Draw(source)
            : GlyphInk.Scan(codePoint, source.Hints?.Outline ?? source.Design, source.Hints?.Dropouts, _budget);
    }

    /// <summary>Among hinted letters, a space keeps the advance that their designer saw.</summary>
    private bool NeedsStemFitter(GlyphSource source) =>
        !_hintsFitColumns || (source.Hints is null && !source.Design.IsEmpty);

    private GlyphSource Prepare(int glyphId, int codePoint, Outline design)
    {
        HintedOutline? hinted = _hints(glyphId, design);
        bool isUsable = hinted is not null && !hinted.Outline.IsEmpty && FontLimits.IsNearPen(hinted.Outline);
        return new GlyphSource(codePoint, design.Scale(_dotsPerUnit), isUsable ? hinted : null);
    }

    /// <summary>Null unless the font has this character, with ink that can be drawn.</summary>
    private GlyphSource? Sample(int codePoint)
    {
        if (!_samples.TryGetValue(codePoint, out GlyphSource? sample))
        {
            sample = ReadSample(codePoint);
            _samples[codePoint] = sample;
        }

        return sample;
    }

    private GlyphSource? ReadSample(int codePoint)
    {
        if (!_font.CodePoints.Contains(codePoint))
        {
            return null;
        }

        int glyphId = _font.GlyphId(codePoint);
        Outline design = _font.Read(glyphId);
        bool canBeDrawn = !design.IsEmpty && FontLimits.IsNearPen(design.Scale(_dotsPerUnit));
        return canBeDrawn ? Prepare(glyphId, codePoint, design) : null;
    }
}
