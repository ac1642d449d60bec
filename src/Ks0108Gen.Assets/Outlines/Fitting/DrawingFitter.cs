using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>A drawing on the grid.</summary>
/// <param name="Dots">Which dots belong to the shape.</param>
/// <param name="Samples">The painting that they were made from, which gives their tones.</param>
internal sealed record FittedDrawing(Silhouette Dots, Layer Samples);

/// <summary>
/// Fits a drawing to the dots. It works on what is seen, so strokes, filled outlines and light shapes over dark ones
/// are all treated alike:
/// <list type="number">
/// <item>The drawing is painted finely. If that already fills whole dots, as pixel art does, it is the result.</item>
/// <item>In an icon, each <see cref="Profile"/> finds the edges, strokes and gaps of one axis, and its symmetry.
/// The <see cref="EdgePlacer"/> puts them on the grid, and the <see cref="GridHinter"/> paints the drawing again.</item>
/// <item>The <see cref="DotSettler"/> decides the dots that are still partly covered.</item>
/// <item>If pieces or holes were won or lost, other ways to fit are tried, and the best is kept.</item>
/// </list>
/// </summary>
internal sealed class DrawingFitter(Part drawing, DotView view, DrawingBudget budget)
{
    /// <summary>In a larger picture an edge that is half a dot out hardly shows, so the shapes stay where they are.</summary>
    private const int LargestIcon = 64;

    /// <summary>With more edges on an axis, the picture is a texture and not an icon.</summary>
    private const int MostEdges = 150;

    /// <summary>Painting again is skipped for a drawing that is far more complex than any icon.</summary>
    private const int MostShapes = 500;

    // Widths in dots below which a stroke becomes a line of single dots.
    private const double ThinStroke = 1.25;
    private const double ThinStrokeAmongThin = 1.7;

    // Costs, in the units of the EdgePlacer's.
    private const double BreakCost = 12;
    private const double MergeCost = 4;
    private const double LooseLinesCost = 1;
    private const double UnfittedCost = 9;

    private const int StepsPerSample = 6;

    private readonly Painter _painter = new(drawing, view, Silhouette.Fineness, budget);

    /// <summary>Null if no sample passes the test.</summary>
    public FittedDrawing? Fit(SampleTest isDark)
    {
        Layer samples = _painter.Paint(ThinLineHinter.Instance);
        budget.Spend((long)samples.Ink.Length * StepsPerSample);
        var shape = Silhouette.Of(samples, isDark);
        List<Run> runs = shape.Runs();
        if (runs.Count == 0)
        {
            return null;
        }

        Silhouette transposed = shape.Transposed();
        List<Run> columnRuns = transposed.Runs();
        if (runs.TrueForAll(IsOnGrid) && columnRuns.TrueForAll(IsOnGrid))
        {
            return new FittedDrawing(shape, samples);
        }

        var across = new Profile(shape, runs);
        var down = new Profile(transposed, columnRuns);
        List<Shape> shapes = drawing.Shapes();
        bool isIcon =
            Math.Max(view.Width, view.Height) <= LargestIcon
            && Math.Max(across.Edges.Count, down.Edges.Count) <= MostEdges
            && shapes.Count <= MostShapes;
        if (!isIcon)
        {
            return Unfitted();
        }

        double[] pens = [.. shapes.OfType<StrokedShape>().Select(PenWidth)];
        var weights = new StrokeWeights(pens, across, down);
        var wanted = Topology.Of(runs);
        List<Way> ways = Ways(across, down, weights, hasPens: pens.Length > 0);
        FittedDrawing? best = null;
        double bestCost = double.MaxValue;
        foreach (Way way in ways.TakeWhile(way => way.Cost < bestCost))
        {
            FittedDrawing fitted = Hinted(way, weights, isDark);
            double cost = way.Cost + Damage(wanted, Topology.Of(fitted.Dots.Runs()));
            if (cost < bestCost)
            {
                best = fitted;
                bestCost = cost;
            }
        }

        double unfittedCost = ways[0].Cost + UnfittedCost;
        if (
            unfittedCost < bestCost
            && Unfitted() is var plain
            && unfittedCost + Damage(wanted, Topology.Of(plain.Dots.Runs())) < bestCost
        )
        {
            return plain;
        }

        return best;

        FittedDrawing Unfitted()
        {
            var symmetry = new Symmetry(MirrorOnGrid(across), MirrorOnGrid(down));
            return new FittedDrawing(DotSettler.Settle(shape, symmetry, ThinStroke), samples);
        }
    }

    private static bool IsOnGrid(Run run) => run.Start % Silhouette.Fineness == 0 && run.End % Silhouette.Fineness == 0;

    /// <summary>A shape that stays in its place can be symmetric only about the middle or the side of a dot.</summary>
    private static int? MirrorOnGrid(Profile profile)
    {
        double mirror = (double)(profile.First + profile.End) / Silhouette.Fineness;
        bool isOnGrid = Math.Abs(mirror - Outline.Round(mirror)) <= 1.0 / Silhouette.Fineness;
        return profile.IsSymmetric && isOnGrid ? Outline.Round(mirror) : null;
    }

    private static double Damage(Topology wanted, Topology got)
    {
        int morePieces = got.Pieces - wanted.Pieces;
        int moreHoles = got.Holes - wanted.Holes;
        return (morePieces > 0 ? morePieces * BreakCost : -morePieces * MergeCost) + (Math.Abs(moreHoles) * MergeCost);
    }

    /// <summary>The ways to fit, the most promising first.</summary>
    private static List<Way> Ways(Profile across, Profile down, StrokeWeights weights, bool hasPens)
    {
        // A shape that is as high as it is wide must stay so, or circles turn oval. The symmetric axis has less freedom, so it leads.
        bool isSquare = Math.Abs(across.End - across.First - (down.End - down.First)) <= 1;
        bool acrossLeads = across.IsSymmetric || !down.IsSymmetric;
        List<Way> ways = [];
        foreach (AxisFit first in EdgePlacer.Fit(acrossLeads ? across : down, weights, extent: null))
        {
            foreach (
                AxisFit second in EdgePlacer.Fit(acrossLeads ? down : across, weights, isSquare ? first.Extent : null)
            )
            {
                double cost = first.Cost + second.Cost;
                Way way = acrossLeads ? new Way(first, second, cost) : new Way(second, first, cost);
                ways.Add(way);
                if (hasPens)
                {
                    ways.Add(way with { SnapsLines = false, Cost = cost + LooseLinesCost });
                }
            }
        }

        return [.. ways.OrderBy(way => way.Cost)];
    }

    private double PenWidth(StrokedShape stroke) => 2 * stroke.Nib.Then(view.ToDots).Reach.X;

    private FittedDrawing Hinted(Way way, StrokeWeights weights, SampleTest isDark)
    {
        Layer samples = _painter.Paint(new GridHinter(way.Across, way.Down, way.SnapsLines));
        budget.Spend((long)samples.Ink.Length * StepsPerSample);
        var symmetry = new Symmetry(way.Across.Mirror, way.Down.Mirror);
        double thinStroke = weights.Usual == 1 ? ThinStrokeAmongThin : ThinStroke;
        return new FittedDrawing(DotSettler.Settle(Silhouette.Of(samples, isDark), symmetry, thinStroke), samples);
    }

    private sealed record Way(AxisFit Across, AxisFit Down, double Cost, bool SnapsLines = true);
}
