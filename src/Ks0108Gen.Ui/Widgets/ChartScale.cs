namespace Ks0108Gen.Ui;

/// <summary>The values at the bottom and the top of a chart. They are round, so that they hold still while the data moves.</summary>
internal readonly record struct ChartScale(double Low, double High, int Decimals)
{
    /// <summary>A smaller difference, as a part of the values, is only the error of rounding.</summary>
    private const double Noise = 1e-9;

    /// <returns>Null if no value is finite.</returns>
    public static ChartScale? Around(ReadOnlySpan<double> values)
    {
        double min = double.PositiveInfinity;
        double max = double.NegativeInfinity;
        foreach (double value in values)
        {
            if (double.IsFinite(value))
            {
                min = Math.Min(min, value);
                max = Math.Max(max, value);
            }
        }

        return min <= max ? Between(min, max) : null;
    }

    private static ChartScale Between(double min, double max)
    {
        if (max - min <= Math.Abs(max) * Noise)
        {
            // A flat line goes in the middle.
            double margin = min == 0 ? 1 : PowerOfTenBelow(Math.Abs(min)) / 10;
            min = Math.Max(min - margin, double.MinValue);
            max = Math.Min(max + margin, double.MaxValue);
        }

        double step = PowerOfTenBelow(max - min);
        double low = Math.Floor((min / step) + Noise) * step;
        double high = Math.Ceiling((max / step) - Noise) * step;
        bool isUsable = double.IsFinite(low) && double.IsFinite(high);
        return isUsable ? new ChartScale(low, high, NumberText.DecimalsOf(step)) : new ChartScale(min, max, 0);
    }

    private static double PowerOfTenBelow(double number) => Math.Pow(10, Math.Floor(Math.Log10(number) + Noise));
}
