namespace Ks0108Gen.Assets.Outlines;

/// <summary>Moves the coordinates of one axis in step with a few whose places are known: in proportion between those, and by a shift outside.</summary>
internal sealed class AxisMap(IEnumerable<(double From, double To)> anchors)
{
    private readonly (double From, double To)[] _anchors = [.. anchors.OrderBy(anchor => anchor.From)];

    public double this[double value]
    {
        get
        {
            if (_anchors.Length == 0)
            {
                return value;
            }

            for (int above = 0; above < _anchors.Length; above++)
            {
                if (_anchors[above].From > value)
                {
                    return Between(_anchors[Math.Max(0, above - 1)], _anchors[above], value);
                }
            }

            return Between(_anchors[^1], _anchors[^1], value);
        }
    }

    /// <summary>Moves a value in step with two anchors, which may come in either order.</summary>
    public static double Between((double From, double To) low, (double From, double To) high, double value)
    {
        if (low.From > high.From)
        {
            return Between(high, low, value);
        }

        if (value <= low.From)
        {
            return value + low.To - low.From;
        }

        if (value >= high.From)
        {
            return value + high.To - high.From;
        }

        return low.To + ((value - low.From) * (high.To - low.To) / (high.From - low.From));
    }
}
