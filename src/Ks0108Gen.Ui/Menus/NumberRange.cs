namespace Ks0108Gen.Ui;

/// <summary>The values that a number row offers.</summary>
internal readonly struct NumberRange
{
    private readonly double _min;
    private readonly double _max;
    private readonly double _step;

    public NumberRange(double min, double max, double step)
    {
        if (double.IsNaN(min) || double.IsNaN(max) || min > max)
        {
            throw new ArgumentException($"The range from {min} to {max} is empty. Give a min that is at most the max.");
        }

        if (!double.IsFinite(step) || step <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(step), "Give a step above 0.");
        }

        _min = min;
        _max = max;
        _step = step;
    }

    /// <summary>As many decimals as the step and the ends have.</summary>
    public int Decimals =>
        Math.Max(NumberText.DecimalsOf(_step), Math.Max(NumberText.DecimalsOf(_min), NumberText.DecimalsOf(_max)));

    public double Clamp(double value) => Math.Clamp(double.IsFinite(value) ? value : 0, _min, _max);

    /// <summary>Rounding keeps a sum of tenths a round number.</summary>
    public double Step(double value, int steps) => Clamp(NumberText.Round(value + (steps * _step), Decimals));
}
