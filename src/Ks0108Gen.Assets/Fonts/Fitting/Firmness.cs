namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>How far the fitter may take a font's glyphs from their outlines to make them tidy. Stems get equal weight at any firmness.</summary>
/// <param name="Thinning">The share of what the stems lose in rounding that is also taken from diagonals and curves, which have no edges to fit.</param>
/// <param name="Unlikeness">The cost of sharing no dot with the plain glyph, in the units of <see cref="AxisFit"/>.</param>
/// <param name="OtherWeight">Whether stems of about one and a half dots get the farther whole width, as most of them may anyway by where they lie.</param>
internal sealed record Firmness(double Thinning, double Unlikeness, bool OtherWeight = false)
{
    /// <summary>From the tidiest to the most faithful.</summary>
    public static IReadOnlyList<Firmness> Steps { get; } =
    [
        new(Thinning: 1, Unlikeness: 0),
        new(Thinning: 1, Unlikeness: 2),
        new(Thinning: 1, Unlikeness: 10),
        new(Thinning: 0.5, Unlikeness: 10),
        new(Thinning: 0, Unlikeness: 10),
        new(Thinning: 0, Unlikeness: 40),
        new(Thinning: 0, Unlikeness: 10, OtherWeight: true),
        new(Thinning: 0, Unlikeness: 40, OtherWeight: true),
    ];
}
