namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A round state: distances go to <paramref name="Phase"/> plus a multiple of <paramref name="Period"/>, and never change sign.</summary>
internal readonly record struct Rounding(int Period, int Phase, int Threshold)
{
    private const int Dot = Vector.Dot;

    public static Rounding ToGrid => new(Period: Dot, Phase: 0, Threshold: Dot / 2);

    public static Rounding ToHalfGrid => new(Period: Dot, Phase: Dot / 2, Threshold: Dot / 2);

    public static Rounding ToDoubleGrid => new(Period: Dot / 2, Phase: 0, Threshold: Dot / 4);

    public static Rounding Down => new(Period: Dot, Phase: 0, Threshold: 0);

    public static Rounding Up => new(Period: Dot, Phase: 0, Threshold: Dot - 1);

    public static Rounding Off => new(Period: 1, Phase: 0, Threshold: 0);

    /// <summary>Decodes the argument of SROUND or S45ROUND, whose bits are PPHHTTTT: period, phase and threshold.</summary>
    public static Rounding Super(int selector, int grid)
    {
        int periodCode = (selector >> 6) & 0b11;
        int phaseInQuarters = (selector >> 4) & 0b11;
        int thresholdCode = selector & 0b1111;
        int period = periodCode switch
        {
            0 => grid / 2,
            2 => grid * 2,
            _ => grid,
        };
        int thresholdInEighths = thresholdCode - 4;
        int threshold = thresholdCode == 0 ? period - 1 : thresholdInEighths * period / 8;
        return new Rounding(period, period * phaseInQuarters / 4, threshold);
    }

    public int Apply(int distance)
    {
        long shifted = Math.Abs((long)distance) - Phase + Threshold;
        int rounded = (int)(Math.Max(0, shifted) / Period * Period) + Phase;
        return distance < 0 ? -rounded : rounded;
    }
}
