namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>The usual width of a font's upright or level stems, which is 0 if it has no letters to measure.</summary>
/// <param name="Designed">In dots.</param>
/// <param name="Hinted">The same after the font's hints.</param>
/// <param name="RoundsUpFrom">The fraction of a dot that makes a stem one dot wider.</param>
internal sealed record StemWeight(double Designed, double Hinted, double RoundsUpFrom)
{
    /// <summary>In dots. A width this near to rounding the other way is a close call.</summary>
    private const double CloseCall = 0.15;

    /// <summary>A width is near the usual one if it differs by less than both of these.</summary>
    private const double NearInDots = 0.7;
    private const double NearAsShare = 0.35;

    /// <summary>What a usual stem loses on the grid.</summary>
    public double Excess => Math.Max(0, Designed - Round(Hinted));

    /// <summary>The same, but a usual width that is a close call goes to the other whole number.</summary>
    public StemWeight RoundedOtherWay()
    {
        bool roundsDown = Hinted % 1 < RoundsUpFrom;
        return this with { RoundsUpFrom = roundsDown ? RoundsUpFrom - CloseCall : RoundsUpFrom + CloseCall };
    }

    /// <summary>A stem's width on the grid. Widths near the usual one round as it does, which is what gives the stems equal weight.</summary>
    /// <param name="width">As it is now.</param>
    /// <param name="thinnedBy">What was taken from it already.</param>
    public int Dots(double width, double thinnedBy)
    {
        double whole = width + thinnedBy;
        bool isUsual = IsNear(whole, Designed) || IsNear(whole, Hinted);
        return Round(isUsual ? Hinted : width);
    }

    private static bool IsNear(double width, double usual) =>
        Math.Abs(width - usual) < Math.Min(NearInDots, NearAsShare * usual);

    private int Round(double width) => Math.Max(1, (int)(width + 1 - RoundsUpFrom));
}
