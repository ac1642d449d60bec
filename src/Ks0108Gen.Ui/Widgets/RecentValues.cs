namespace Ks0108Gen.Ui;

/// <summary>The last values of a reading, for a chart. At first all are NaN, so the chart fills from the right.</summary>
public sealed class RecentValues
{
    private readonly double[] _values;

    /// <summary>Makes room for a number of values.</summary>
    public RecentValues(int count)
    {
        if (count < 1)
        {
            throw new ArgumentOutOfRangeException(nameof(count), "Give room for at least one value.");
        }

        _values = new double[count];
        Array.Fill(_values, double.NaN);
    }

    /// <summary>The newest value.</summary>
    public double Latest => _values[^1];

    /// <summary>Adds a value, and forgets the oldest. Add NaN for a reading that failed.</summary>
    public void Add(double value)
    {
        _values.AsSpan(1).CopyTo(_values);
        _values[^1] = value;
    }

    /// <summary>The values, from the oldest to the newest.</summary>
    public ReadOnlySpan<double> AsSpan() => _values;
}
