using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>The heights that a PostScript font's letters share, each a band from the flat letters' height to the round ones'.</summary>
internal sealed class BlueZones
{
    private const int BlueValuesKey = 6;
    private const int OtherBluesKey = 7;
    private const int FamilyBluesKey = 8;
    private const int FamilyOtherBluesKey = 9;
    private const int BlueScaleKey = 0xC09;
    private const int BlueShiftKey = 0xC0A;
    private const int BlueFuzzKey = 0xC0B;

    /// <summary>The format allows seven bands in one list and five in the other.</summary>
    private const int MaxBandsPerList = 7;

    private const double DefaultBlueScale = 0.039625;
    private const double DefaultBlueShift = 7;
    private const double DefaultBlueFuzz = 1;

    /// <summary>In dots: how much sooner heights round outward in the very smallest text, and the bound that keeps a whole height as it is.</summary>
    private const double SmallTextBoost = 0.6;
    private const double MaxBoost = 0.499;

    private readonly Band[] _bands;
    private readonly Band[] _familyBands;

    /// <summary>The dots per font unit from which round letters may overshoot.</summary>
    private readonly double _overshootScale;

    /// <summary>From then on, an overshoot of this many units gets at least a dot.</summary>
    private readonly double _visibleOvershoot;
    private readonly double _tolerance;

    public BlueZones(CffDictionary hints)
    {
        _bands = [.. Bands(hints[BlueValuesKey], hasTops: true), .. Bands(hints[OtherBluesKey], hasTops: false)];
        _familyBands =
        [
            .. Bands(hints[FamilyBluesKey], hasTops: true),
            .. Bands(hints[FamilyOtherBluesKey], hasTops: false),
        ];
        double tallest = _bands.Select(band => band.High - band.Low).Append(1).Max();
        _overshootScale = Math.Min(hints.Number(BlueScaleKey) ?? DefaultBlueScale, 1 / tallest);
        _visibleOvershoot = hints.Number(BlueShiftKey) ?? DefaultBlueShift;
        _tolerance = hints.Number(BlueFuzzKey) ?? DefaultBlueFuzz;
    }

    /// <summary>The row boundary for the top or bottom of some ink, if its height in font units lies in a band.</summary>
    public int? Row(double height, bool isTop, double scale)
    {
        Band? own = Array.Find(_bands, band =>
            band.IsTop == isTop && height >= band.Low - _tolerance && height <= band.High + _tolerance
        );
        if (own is null)
        {
            return null;
        }

        // The styles of a family share a height that differs by less than a dot.
        double flat = _familyBands
            .Where(band => band.IsTop == isTop && Math.Abs(band.Flat - own.Flat) * scale < 1)
            .OrderBy(band => Math.Abs(band.Flat - own.Flat))
            .Append(own)
            .First()
            .Flat;
        int outward = isTop ? 1 : -1;
        if (scale < _overshootScale)
        {
            // The smaller the text, the sooner its heights round outward.
            double boost = Math.Min(MaxBoost, SmallTextBoost * (1 - (scale / _overshootScale)));
            return Outline.Round((flat * scale) + (outward * boost));
        }

        int row = Outline.Round(height * scale);
        int flatRow = Outline.Round(flat * scale);
        bool mustOvershoot = (height - own.Flat) * outward >= _visibleOvershoot;
        bool overshoots = (row - flatRow) * outward >= 1;
        return mustOvershoot && !overshoots ? flatRow + outward : row;
    }

    /// <summary>The first band is always a bottom: in the main list, the baseline.</summary>
    private static IEnumerable<Band> Bands(double[] steps, bool hasTops) =>
        CffDictionary
            .ReadPairs(steps)
            .Take(MaxBandsPerList)
            .Select((pair, i) => new Band(pair.First, pair.Second, IsTop: hasTops && i > 0))
            .Where(band => band.Low <= band.High);

    private sealed record Band(double Low, double High, bool IsTop)
    {
        public double Flat => IsTop ? Low : High;
    }
}
