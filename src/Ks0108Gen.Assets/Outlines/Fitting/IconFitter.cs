using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Painting;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Tries the ways to put an icon on the grid, the most promising first, until none of the rest can be better.</summary>
/// <param name="unfitted">The icon as it is.</param>
/// <param name="pens">Those of its strokes.</param>
/// <param name="paint">Paints it again.</param>
internal sealed class IconFitter(
    MeasuredPainting unfitted,
    IReadOnlyList<PenWidth> pens,
    Func<IHinter, PaintedShape> paint
)
{
    /// <summary>Among strokes of one dot, any that is narrower than this also becomes a line of single dots.</summary>
    private const double ThinStrokeAmongThin = 1.7;

    private readonly StrokeWeights _weights = new(pens, unfitted.Shape, unfitted.Across, unfitted.Down);
    private readonly Topology _topology = new(unfitted.Runs);

    [MethodImpl(HotLoop.Optimized)]
    public PaintedShape Fit()
    {
        PaintedShape? best = null;
        double bestCost = double.MaxValue;
        foreach (Way way in Ways())
        {
            if (way.Cost >= bestCost)
            {
                break;
            }

            PaintedShape dots = way.Draw();
            double cost = way.Cost + FitCosts.OfDamage(_topology, new Topology(dots.Shape.Runs()));
            if (cost < bestCost)
            {
                best = dots;
                bestCost = cost;
            }
        }

        return best!;
    }

    [MethodImpl(HotLoop.Optimized)]
    private IEnumerable<Way> Ways()
    {
        // A shape that is as high as it is wide must stay so, or circles turn oval.
        // A symmetric axis has less freedom, so it is fitted first.
        bool isSquare = Math.Abs(unfitted.Across.Extent - unfitted.Down.Extent) <= 1;
        bool acrossLeads = unfitted.Across.IsSymmetric || !unfitted.Down.IsSymmetric;
        Profile leader = acrossLeads ? unfitted.Across : unfitted.Down;
        Profile follower = acrossLeads ? unfitted.Down : unfitted.Across;
        List<Way> ways = [];
        foreach (AxisFit first in EdgePlacer.Fit(leader, _weights, extent: null))
        {
            foreach (AxisFit second in EdgePlacer.Fit(follower, _weights, isSquare ? first.Extent : null))
            {
                AxisFit across = acrossLeads ? first : second;
                AxisFit down = acrossLeads ? second : first;
                double cost = first.Cost + second.Cost;
                ways.Add(new Way(cost, () => Draw(across, down, isStrict: true)));
                ways.Add(new Way(cost + FitCosts.Loose, () => Draw(across, down, isStrict: false)));
            }
        }

        ways.Add(new Way(ways.Min(way => way.Cost) + FitCosts.Unfitted, unfitted.SettleInPlace));
        return ways.OrderBy(way => way.Cost);
    }

    private PaintedShape Draw(AxisFit across, AxisFit down, bool isStrict)
    {
        PaintedShape painted = paint(new GridHinter(across, down, isStrict, unfitted.Shape, _weights));
        double thinStroke = _weights.Usual == 1 ? ThinStrokeAmongThin : DotSettler.ThinStroke;
        return painted with
        {
            Shape = DotSettler.Settle(painted.Shape, new Symmetry(across.Mirror, down.Mirror), thinStroke),
        };
    }

    private sealed record Way(double Cost, Func<PaintedShape> Draw);
}
