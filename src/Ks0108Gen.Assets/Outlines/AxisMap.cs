namespace Ks0108Gen.Assets.Outlines;

/// <summary>Moves the coordinates of one axis in step with a few whose places are known: in proportion between those, and by a shift outside.</summary>
internal sealed class AxisMap(IEnumerable<(double From, double To)> anchors)
{
    private readonly (double From, double To)[] _anchors = [.. anchors.OrderBy(anchor => anchor.From)];

    public double this[double value] =>
        _anchors.Length == 0
            ? value
            : Array.FindIndex(_anchors, anchor => anchor.From > value) switch
            {
                < 0 => Between(_anchors[^1], _anchors[^1], value),
                int above => Between(_anchors[Math.Max(0, above - 1)], _anchors[above], value),
            };

    public static double Between((double From, double To) low, (double From, double To) high, double value) =>
        low.From > high.From ? Between(high, low, value)
        : value <= low.From ? value + low.To - low.From
        : value >= high.From ? value + high.To - high.From
        : low.To + ((value - low.From) * (high.To - low.To) / (high.From - low.From));
}
