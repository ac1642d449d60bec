using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>The figures of SVG's shape elements.</summary>
internal sealed class BasicShapes(Omissions omissions, DrawingBudget budget)
{
    /// <summary>Null if the element is no shape, or has no size.</summary>
    public Figure? FigureOf(Element element, PropertyReader read) =>
        element.Name switch
        {
            "path" => PathData.Read(element.Attribute("d") ?? "", omissions, budget),
            "rect" => Rectangle(read),
            "circle" => Ellipse(read, Radii(read.Radius("r"), null)),
            "ellipse" => Ellipse(read, Radii(read.Across("rx"), read.Down("ry"))),
            "line" => Line(read),
            "polyline" => Polygon(read, isClosed: false),
            "polygon" => Polygon(read, isClosed: true),
            _ => null,
        };

    /// <summary>One radius that is left out equals the other.</summary>
    private static Point Radii(double? x, double? y) => new(x ?? y ?? 0, y ?? x ?? 0);

    private static Figure? Rectangle(PropertyReader read)
    {
        Point corner = read.Position("x", "y");
        Point size = read.Position("width", "height");
        var box = Box.Sized(corner.X, corner.Y, size.X, size.Y);
        if (!box.HasArea)
        {
            return null;
        }

        Point radius = Radii(read.Across("rx"), read.Down("ry"));
        return radius is { X: > 0, Y: > 0 }
            ? Figure.RoundedRectangle(box, new Point(Math.Min(radius.X, size.X / 2), Math.Min(radius.Y, size.Y / 2)))
            : Figure.Rectangle(box);
    }

    private static Figure? Ellipse(PropertyReader read, Point radius) =>
        radius is { X: > 0, Y: > 0 } ? Figure.Ellipse(read.Position("cx", "cy"), radius) : null;

    private static Figure Line(PropertyReader read)
    {
        var builder = new FigureBuilder();
        builder.MoveTo(read.Position("x1", "y1"));
        builder.LineTo(read.Position("x2", "y2"));
        return builder.Build();
    }

    private Figure? Polygon(PropertyReader read, bool isClosed)
    {
        if (read.Numbers("points") is not { Count: >= 4 } numbers)
        {
            return null;
        }

        budget.CountSegments(numbers.Count / 2);
        var builder = new FigureBuilder();
        builder.MoveTo(new Point(numbers[0], numbers[1]));
        for (int i = 2; i + 1 < numbers.Count; i += 2)
        {
            builder.LineTo(new Point(numbers[i], numbers[i + 1]));
        }

        if (isClosed)
        {
            builder.Close();
        }

        return builder.Build();
    }
}
