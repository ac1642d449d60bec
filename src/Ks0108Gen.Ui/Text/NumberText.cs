using System.Globalization;

namespace Ks0108Gen.Ui;

/// <summary>Writes numbers with a fixed count of decimals, in the current culture.</summary>
internal static class NumberText
{
    /// <summary>The most that <see cref="Math.Round(double, int)"/> takes.</summary>
    public const int MaxDecimals = 15;

    /// <summary>A float is exact to about seven digits, so 0.1f must still count as one decimal.</summary>
    private const double Tolerance = 2e-7;

    private const string NoNumber = "-";

    /// <summary>The decimals that it takes to write a number.</summary>
    public static int DecimalsOf(double number)
    {
        double scaled = Math.Abs(number);
        int decimals = 0;
        while (decimals < MaxDecimals && Math.Abs(scaled - Math.Round(scaled)) > scaled * Tolerance)
        {
            scaled *= 10;
            decimals++;
        }

        return decimals;
    }

    /// <summary>Rounds a number. A negative one that rounds to nothing loses its sign.</summary>
    public static double Round(double number, int decimals)
    {
        double rounded = Math.Round(number, decimals, MidpointRounding.AwayFromZero);
        return rounded == 0 ? 0 : rounded;
    }

    public static ReadOnlySpan<char> Write(double number, int decimals, ReadOnlySpan<char> unit, Span<char> buffer)
    {
        if (!double.IsFinite(number))
        {
            return NoNumber;
        }

        ReadOnlySpan<char> format = stackalloc char[]
        {
            'F',
            (char)('0' + (decimals / 10)),
            (char)('0' + (decimals % 10)),
        };
        double rounded = Round(number, decimals);
        if (!rounded.TryFormat(buffer, out int length, format, CultureInfo.CurrentCulture))
        {
            return NoNumber;
        }

        return unit.TryCopyTo(buffer[length..]) ? buffer[..(length + unit.Length)] : buffer[..length];
    }
}
