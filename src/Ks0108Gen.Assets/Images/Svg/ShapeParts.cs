using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Makes the fill and the stroke of a shape.</summary>
internal sealed class ShapeParts(Paints paints, Omissions omissions, DrawingBudget budget)
{
    /// <summary>Measuring a path's length, straight lines may stray from it by this share of its size.</summary>
    private const double LengthTolerance = 1e-4;

    /// <summary>In the order of painting.</summary>
    public List<Part> Of(Element element, Figure figure, Scope scope)
    {
        List<Part> parts =
            scope.Purpose == Purpose.Clip
                ? [new FilledShape(figure, scope.Transform, Paint.White, scope.Style.ClipsEvenOdd)]
                : FillAndStroke(element, figure, scope);
        if (!parts.TrueForAll(IsInRange))
        {
            omissions.AddUnreadable("coordinates of", element.Name);
            return [];
        }

        return parts;
    }

    private static bool IsInRange(Part part)
    {
        Box bounds = part.Bounds;
        return Values.IsInRange(Math.Abs(bounds.Left) + Math.Abs(bounds.Top) + bounds.Width + bounds.Height);
    }

    private List<Part> FillAndStroke(Element element, Figure figure, Scope scope)
    {
        Style style = scope.Style;
        List<Part> parts = [];
        Paint? fill = figure.Bounds.HasArea ? paints.Of(style.Fill, style.FillOpacity, scope) : null;
        if (fill is not null)
        {
            parts.Add(new FilledShape(figure, scope.Transform, fill.Value, style.FillsEvenOdd));
        }

        if (style.StrokeWidth > 0 && paints.Of(style.Stroke, style.StrokeOpacity, scope) is { } stroke)
        {
            var line = new StrokedShape(figure, scope.Transform, stroke, PenOf(element, figure, scope))
            {
                EdgesItsFill = fill == stroke && figure.Subpaths.All(subpath => subpath.IsClosed),
            };
            parts.Insert(style.StrokesFirst ? 0 : parts.Count, line);
        }

        return parts;
    }

    private Pen PenOf(Element element, Figure figure, Scope scope)
    {
        Style style = scope.Style;
        bool ignoresTransform = element.Property("vector-effect") == "non-scaling-stroke";
        DashPattern? dashes = null;
        if (style.Dashes.Sum() > 0)
        {
            double scale = ignoresTransform
                ? 1 / Math.Sqrt(Math.Abs(scope.Transform.Determinant))
                : DashScale(element, figure);

            // An odd list is gone through twice, so that dashes and gaps take turns.
            double[] lengths = style.Dashes.Length % 2 == 0 ? style.Dashes : [.. style.Dashes, .. style.Dashes];
            budget.SpendOnPoints(lengths.Length);
            dashes = new DashPattern([.. lengths.Select(length => length * scale)], style.DashOffset * scale);
        }

        return new Pen(style.StrokeWidth, style.Cap, style.Join, style.MiterLimit, dashes)
        {
            IgnoresTransform = ignoresTransform,
        };
    }

    /// <summary>With a pathLength, dashes are measured as if the path were that long. Gauges are often drawn so.</summary>
    private double DashScale(Element element, Figure figure)
    {
        double stated = Values.Number(element.Attribute("pathLength") ?? "") ?? 0;
        double size = figure.Bounds.Width + figure.Bounds.Height;
        if (stated <= 0 || size <= 0)
        {
            return 1;
        }

        return figure.Flatten(size * LengthTolerance, budget).Sum(line => line.Length()) / stated;
    }
}
