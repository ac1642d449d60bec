using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Fits a drawing to the dots. It works on what is seen, so strokes, filled outlines and light shapes over dark ones
/// are all treated alike:
/// <list type="number">
/// <item>The drawing is painted finely. If that already fills whole dots, as pixel art does, it is the result.</item>
/// <item>In an icon, each <see cref="Profile"/> finds the edges, strokes and gaps of one axis, and its symmetry.
/// The <see cref="EdgePlacer"/> puts them on the grid, and the <see cref="GridHinter"/> paints the drawing again.</item>
/// <item>The <see cref="DotSettler"/> decides the dots that are still partly covered.</item>
/// <item>If pieces or holes were won or lost, the <see cref="IconFitter"/> tries other fits, and keeps the best.</item>
/// </list>
/// </summary>
internal sealed class DrawingFitter
{
    /// <summary>In a larger picture an edge that is half a dot out hardly shows, so the shapes stay where they are.</summary>
    private const int LargestIcon = 64;

    /// <summary>With more edges on an axis, the picture is a texture and not an icon.</summary>
    private const int MostEdges = 150;

    /// <summary>A drawing that takes more steps to paint is not painted again and again.</summary>
    private const int MostStepsOfIcon = 10_000_000;

    private const int MostPens = 16;
    private const int StepsPerSample = 6;

    private readonly Part _drawing;
    private readonly DotView _view;
    private readonly DrawingBudget _budget;
    private readonly Painter _painter;
    private readonly bool _isSmallAndSimple;

    public DrawingFitter(Part drawing, DotView view, DrawingBudget budget)
    {
        _drawing = drawing;
        _view = view;
        _budget = budget;
        _painter = new Painter(drawing, view, Silhouette.Fineness, budget);

        long spentBefore = budget.Spent;
        Unfitted = _painter.Paint(ThinLineHinter.Instance);
        _isSmallAndSimple =
            Math.Max(view.Width, view.Height) <= LargestIcon && budget.Spent - spentBefore <= MostStepsOfIcon;
    }

    /// <summary>The drawing with every shape in its own place.</summary>
    public Layer Unfitted { get; }

    /// <summary>A shape in which every dot is all dark or all clear. Null if no sample passes the test.</summary>
    public PaintedShape? Fit(SampleTest isDark)
    {
        PaintedShape painted = ShapeOf(Unfitted, isDark);
        List<Run> runs = painted.Shape.Runs();
        if (runs.Count == 0)
        {
            return null;
        }

        if (painted.Shape.FillsWholeDots())
        {
            return painted;
        }

        var measured = new MeasuredPainting(painted, runs);
        if (!_isSmallAndSimple || Math.Max(measured.Across.Edges.Count, measured.Down.Edges.Count) > MostEdges)
        {
            return measured.SettleInPlace();
        }

        return new IconFitter(measured, Pens(isDark), hinter => ShapeOf(_painter.Paint(hinter), isDark)).Fit();
    }

    private List<PenWidth> Pens(SampleTest isDark)
    {
        return [.. _drawing.Shapes().OfType<StrokedShape>().Select(WidthOf).Distinct().Take(MostPens)];

        PenWidth WidthOf(StrokedShape stroke) =>
            new(2 * stroke.Nib.Then(_view.ToDots).Reach.X, isDark(byte.MaxValue - stroke.Paint.Luma, byte.MaxValue));
    }

    private PaintedShape ShapeOf(Layer samples, SampleTest isDark)
    {
        _budget.Spend((long)samples.Ink.Length * StepsPerSample);
        return new PaintedShape(Silhouette.Of(samples, isDark), samples);
    }
}
