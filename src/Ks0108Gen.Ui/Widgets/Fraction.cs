namespace Ks0108Gen.Ui;

internal static class Fraction
{
    /// <summary>Where a value lies between two others, from 0 to 1. It is 0 where that cannot be told.</summary>
    public static double Of(double value, double min, double max)
    {
        // Halves keep the differences finite for the largest numbers.
        double fraction = ((value / 2) - (min / 2)) / ((max / 2) - (min / 2));
        return double.IsNaN(fraction) ? 0 : Math.Clamp(fraction, 0, 1);
    }
}
