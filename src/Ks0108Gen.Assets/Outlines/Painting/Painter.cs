using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>Paints a drawing on a grid of samples that is finer than the dots.</summary>
/// <param name="drawing">What to paint.</param>
/// <param name="view">Where on it the dots lie.</param>
/// <param name="samplesPerDot">Along each side.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class Painter(Part drawing, DotView view, int samplesPerDot, DrawingBudget budget)
{
    /// <summary>How far straight lines may stray from a curve, in dots.</summary>
    public const double Tolerance = 0.02;

    /// <summary>A hinter moves no edge further than this, in dots.</summary>
    private const double HintingMargin = 3;

    /// <summary>A figure's bounds are not exact, so a part may pass them by this share of their size.</summary>
    private const double BoundsError = 0.02;

    /// <summary>The width below which a stroke covers half of no dot.</summary>
    private const double Hairline = 0.5;

    private const int StepsPerLayerSample = 4;

    private readonly SpanScanner _scanner = new(
        view.Width * samplesPerDot,
        view.Height * samplesPerDot,
        samplesPerDot,
        budget
    );

    public Layer Paint(IHinter hinter)
    {
        Layer layer = NewLayer(new Box(0, 0, view.Width * samplesPerDot, view.Height * samplesPerDot));
        Paint(drawing, layer, hinter);
        return layer;
    }

    private void Paint(Part part, Layer layer, IHinter hinter)
    {
        budget.SpendOnPoints(1);
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Box area = SamplesUnder(part).Intersect(Box.Sized(layer.Left, layer.Top, layer.Width, layer.Height));
        if (!area.HasArea)
        {
            return;
        }

        switch (part)
        {
            case FilledShape shape:
                Fill(shape, layer, hinter);
                break;
            case StrokedShape shape:
                Stroke(shape, layer, hinter);
                break;
            case Group { Opacity: 1, Mask: null } group:
                PaintParts(group, layer, hinter);
                break;
            case Group group:
                PaintApart(group, area, layer, hinter);
                break;
        }
    }

    [MethodImpl(HotLoop.Optimized)]
    private void PaintParts(Group group, Layer layer, IHinter hinter)
    {
        foreach (Part part in group.Parts)
        {
            Paint(part, layer, hinter);
        }
    }

    private void PaintApart(Group group, Box area, Layer layer, IHinter hinter)
    {
        Layer content = NewLayer(area);
        PaintParts(group, content, hinter);

        Layer? mask = null;
        if (group.Mask is not null)
        {
            mask = NewLayer(area);
            Paint(group.Mask, mask, hinter);
        }

        layer.Cover(content, group.Opacity, mask);
    }

    [MethodImpl(HotLoop.Optimized)]
    private void Fill(FilledShape shape, Layer layer, IHinter hinter)
    {
        Matrix toDots = shape.Transform.Then(view.ToDots);
        List<Polyline> outlines = Flatten(shape.Figure, toDots).ConvertAll(line => line.Transform(toDots));
        foreach (Polyline outline in hinter.FitOutlines(outlines))
        {
            _scanner.AddPolygon(outline.Points);
        }

        _scanner.Paint(layer, shape.Paint, shape.IsEvenOdd);
    }

    [MethodImpl(HotLoop.Optimized)]
    private void Stroke(StrokedShape shape, Layer layer, IHinter hinter)
    {
        // A hinter would widen it to a dot, and the whole shape would swell.
        Matrix nib = shape.Nib.Then(view.ToDots.Linear);
        if (shape.EdgesItsFill && 2 * nib.LongestReach < Hairline)
        {
            return;
        }

        Matrix toDots = shape.Transform.Then(view.ToDots);
        List<Polyline> lines = Flatten(shape.Figure, toDots);
        if (shape.Pen.Dashes is { } dashes)
        {
            lines = dashes.Cut(lines, budget);
        }

        var stroker = new Stroker(shape.Pen, hinter.FitNib(nib), _scanner);
        foreach (Polyline line in lines)
        {
            stroker.Stroke(hinter.FitCentreLine(line.Transform(toDots), nib, shape.Pen.Cap));
        }

        _scanner.Paint(layer, shape.Paint, isEvenOdd: false);
    }

    private List<Polyline> Flatten(Figure figure, Matrix toDots) =>
        figure.Flatten(Tolerance / toDots.LongestReach, budget);

    private Box SamplesUnder(Part part)
    {
        Box dots = view.ToDots.Apply(part.Bounds);
        if (dots.IsNothing)
        {
            return dots;
        }

        dots = dots.Grow(HintingMargin + (BoundsError * Math.Max(dots.Width, dots.Height)));
        return new Box(
            Math.Floor(dots.Left * samplesPerDot),
            Math.Floor(dots.Top * samplesPerDot),
            Math.Ceiling(dots.Right * samplesPerDot),
            Math.Ceiling(dots.Bottom * samplesPerDot)
        );
    }

    private Layer NewLayer(Box area)
    {
        budget.Spend((long)(area.Width * area.Height) * StepsPerLayerSample);
        return new Layer((int)area.Left, (int)area.Top, (int)area.Width, (int)area.Height);
    }
}
