using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>A node of a path that has a marker, such as an arrowhead.</summary>
/// <param name="Address">Of the marker.</param>
/// <param name="Position">Of the node.</param>
/// <param name="Direction">Of the path there, with a length of 1.</param>
/// <param name="IsStart">Whether it is the path's start marker.</param>
internal sealed record MarkerPlace(string Address, Point Position, Point Direction, bool IsStart)
{
    public static IEnumerable<MarkerPlace> Along(Figure figure, Style style)
    {
        if (style is { StartMarker: null, MidMarker: null, EndMarker: null })
        {
            yield break;
        }

        List<(Point Position, Point Direction)> nodes = [.. figure.Subpaths.SelectMany(Nodes)];
        for (int i = 0; i < nodes.Count; i++)
        {
            string? inner = i == nodes.Count - 1 ? style.EndMarker : style.MidMarker;
            if ((i == 0 ? style.StartMarker : inner) is { } address)
            {
                yield return new MarkerPlace(address, nodes[i].Position, nodes[i].Direction, IsStart: i == 0);
            }
        }
    }

    /// <summary>Where the marker points, or null if its "orient" does not follow the path.</summary>
    public Point? Heading(string? orient) =>
        orient switch
        {
            "auto-start-reverse" when IsStart => -Direction,
            "auto" or "auto-start-reverse" => Direction,
            _ => null,
        };

    private static IEnumerable<(Point Position, Point Direction)> Nodes(Subpath subpath)
    {
        Curve[] curves = subpath.Curves;
        Point intoStart = subpath.IsClosed ? curves[^1].EndDirection : default;
        Point outOfEnd = subpath.IsClosed ? curves[0].StartDirection : default;
        yield return (curves[0].Start, Between(intoStart, curves[0].StartDirection));
        for (int i = 0; i < curves.Length; i++)
        {
            if (!curves[i].EndsInsideArc)
            {
                Point outgoing = i + 1 < curves.Length ? curves[i + 1].StartDirection : outOfEnd;
                yield return (curves[i].End, Between(curves[i].EndDirection, outgoing));
            }
        }
    }

    private static Point Between(Point incoming, Point outgoing)
    {
        Point sum = UnitOrZero(incoming) + UnitOrZero(outgoing);
        return sum.Length > 0 ? sum.Unit : new Point(1, 0);

        static Point UnitOrZero(Point direction) => direction.Length > 0 ? direction.Unit : default;
    }
}
