using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>A part of a drawing.</summary>
internal abstract class Part
{
    /// <summary>A box that holds all that the part paints, in the units of the whole drawing.</summary>
    public abstract Box Bounds { get; }

    /// <summary>The shapes that it paints, without those of its masks.</summary>
    public List<Shape> Shapes()
    {
        List<Shape> shapes = [];
        AddShapes(shapes);
        return shapes;
    }

    /// <summary>The box around the figures alone, after a transform from the units of the whole drawing.</summary>
    public Box FigureBounds(Matrix transform) =>
        Shapes()
            .Aggregate(Box.Nothing, (box, shape) =>
                box.Union(shape.Transform.Then(transform).Apply(shape.Figure.Bounds))
            );

    internal abstract void AddShapes(List<Shape> shapes);
}

/// <summary>A figure in one tone.</summary>
internal abstract class Shape(Figure figure, Matrix transform, Paint paint) : Part
{
    public Figure Figure => figure;

    /// <summary>From the figure's units to those of the whole drawing.</summary>
    public Matrix Transform => transform;

    public Paint Paint => paint;

    public override Box Bounds => transform.Apply(figure.Bounds);

    internal override void AddShapes(List<Shape> shapes) => shapes.Add(this);
}

/// <summary>The inside of a figure.</summary>
internal sealed class FilledShape(Figure figure, Matrix transform, Paint paint, bool isEvenOdd)
    : Shape(figure, transform, paint)
{
    public bool IsEvenOdd => isEvenOdd;
}

/// <summary>The line of a figure.</summary>
internal sealed class StrokedShape(Figure figure, Matrix transform, Paint paint, Pen pen)
    : Shape(figure, transform, paint)
{
    /// <summary>The corner of a square cap is the square root of 2 from the line's end, in half widths.</summary>
    private const double CapReach = 1.5;

    public Pen Pen => pen;

    /// <summary>Whether it only runs round a fill of its own tone, as the hairlines that hide seams do.</summary>
    public bool EdgesItsFill { get; init; }

    /// <summary>Takes the circle of radius 1 to the pen's tip, in the units of the whole drawing.</summary>
    public Matrix Nib =>
        Matrix.Scale(pen.Width / 2, pen.Width / 2).Then(pen.IgnoresTransform ? Matrix.Identity : Transform.Linear);

    /// <summary>The box around the line, without the points of its corners.</summary>
    public Box LineBounds => base.Bounds.Grow(Nib.LongestReach);

    public override Box Bounds
    {
        get
        {
            double reach = pen.Join == LineJoin.Miter ? Math.Max(CapReach, pen.MiterLimit) : CapReach;
            return base.Bounds.Grow(reach * Nib.LongestReach);
        }
    }
}

/// <summary>Parts that are painted in order, and then laid over what is below as one picture.</summary>
/// <param name="parts">From the bottom up.</param>
/// <param name="opacity">From 0 to 1.</param>
/// <param name="mask">The group shows where this is light and opaque. A clip is a mask of white shapes.</param>
internal sealed class Group(IReadOnlyList<Part> parts, double opacity = 1, Part? mask = null) : Part
{
    public override Box Bounds { get; } = Measure(parts, mask);

    public IReadOnlyList<Part> Parts { get; } = parts;

    public double Opacity => opacity;

    public Part? Mask { get; } = mask;

    [MethodImpl(HotLoop.Optimized)]
    internal override void AddShapes(List<Shape> shapes)
    {
        foreach (Part part in Parts)
        {
            part.AddShapes(shapes);
        }
    }

    private static Box Measure(IReadOnlyList<Part> parts, Part? mask)
    {
        Box bounds = parts.Aggregate(Box.Nothing, (box, part) => box.Union(part.Bounds));
        return mask is null ? bounds : bounds.Intersect(mask.Bounds);
    }
}
