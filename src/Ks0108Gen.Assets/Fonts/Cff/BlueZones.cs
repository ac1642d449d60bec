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
        _overshootScale = Math.Min(hints[BlueScaleKey] is [double stated] ? stated : 0.039625, 1 / tallest);
        _visibleOvershoot = hints[BlueShiftKey] is [double shift] ? shift : 7;
        _tolerance = hints[BlueFuzzKey] is [double fuzz] ? fuzz : 1;
    }

    /// <summary>The row boundary for the top or bottom of some ink, if its height in font units lies in a band.</summary>
    public int? Row(double height, bool isTop, double scale)
    {
        if (
            Array.Find(_bands, band =>
                band.IsTop == isTop && height >= band.Low - _tolerance && height <= band.High + _tolerance
            )
            is not { } own
        )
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
            return Outline.Round((flat * scale) + (outward * Math.Min(0.499, 0.6 * (1 - (scale / _overshootScale)))));
        }

        (int row, int flatRow) = (Outline.Round(height * scale), Outline.Round(flat * scale));
        return (height - own.Flat) * outward >= _visibleOvershoot && (row - flatRow) * outward < 1
            ? flatRow + outward
            : row;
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
