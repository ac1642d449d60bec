namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>A round state: distances go to <paramref name="Phase"/> plus a multiple of <paramref name="Period"/>, and never change sign.</summary>
internal readonly record struct Rounding(int Period, int Phase, int Threshold)
{
    public static Rounding ToGrid => new(64, 0, 32);

    public static Rounding ToHalfGrid => new(64, 32, 32);

    public static Rounding ToDoubleGrid => new(32, 0, 16);

    public static Rounding Down => new(64, 0, 0);

    public static Rounding Up => new(64, 0, 63);

    public static Rounding Off => new(1, 0, 0);

    /// <summary>Decodes the argument of SROUND, or with a grid of 45 that of S45ROUND.</summary>
    public static Rounding Super(int selector, int grid)
    {
        int period = ((selector >> 6) & 3) switch
        {
            0 => grid / 2,
            2 => grid * 2,
            _ => grid,
        };
        return new Rounding(
            period,
            period * ((selector >> 4) & 3) / 4,
            (selector & 15) == 0 ? period - 1 : ((selector & 15) - 4) * period / 8
        );
    }

    public int Apply(int distance)
    {
        long shifted = Math.Abs((long)distance) - Phase + Threshold;
        int rounded = (int)(Math.Max(0, shifted) / Period * Period) + Phase;
        return distance < 0 ? -rounded : rounded;
    }
}
