using System.Drawing;
using Ks0108Gen.Assets.Outlines.Shapes;
using Svg;
using Svg.Pathing;
using Point = Ks0108Gen.Assets.Outlines.Shapes.Point;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Makes a figure of the segments that the Svg library parses from a path's "d".</summary>
internal sealed class PathData
{
    private const string Alphabet = "0123456789.,-+ \t\r\neEMmLlHhVvCcSsQqTtAaZz";

    private readonly FigureBuilder _builder = new();
    private SvgPathSegment? _previous;
    private Point _previousControl;

    public static Figure Read(string data, Omissions omissions, DrawingBudget budget)
    {
        // The library passes over what it cannot read in silence. SVG draws a path up to its first error.
        bool beginsWithMove = data is ['M' or 'm', ..];
        int length = 0;
        while (beginsWithMove && length < data.Length && Alphabet.Contains(data[length]))
        {
            length++;
        }

        if (length < data.Length && data != "none")
        {
            omissions.AddUnreadable("d", data[length..]);
        }

        SvgPathSegmentList segments = SvgPathBuilder.Parse(data.AsSpan(0, length));
        budget.CountSegments(segments.Count);
        var path = new PathData();
        foreach (SvgPathSegment segment in segments)
        {
            path.Add(segment);
        }

        return path._builder.Build();
    }

    private void Add(SvgPathSegment segment)
    {
        Point end = Place(segment.End, segment);
        switch (segment)
        {
            case SvgMoveToSegment:
                _builder.MoveTo(end);
                break;
            case SvgLineSegment:
                _builder.LineTo(end);
                break;
            case SvgCubicCurveSegment cubic:
                Point first = Control(cubic.FirstControlPoint, cubic);
                _previousControl = Place(cubic.SecondControlPoint, cubic);
                _builder.CubicTo(first, _previousControl, end);
                break;
            case SvgQuadraticCurveSegment quadratic:
                _previousControl = Control(quadratic.ControlPoint, quadratic);
                _builder.QuadraticTo(_previousControl, end);
                break;
            case SvgArcSegment arc:
                var radius = new Point(arc.RadiusX, arc.RadiusY);
                _builder.ArcTo(end, radius, arc.Angle, arc.Size == SvgArcSize.Large, arc.Sweep == SvgArcSweep.Positive);
                break;
            case SvgClosePathSegment when _previous is not SvgClosePathSegment:
                _builder.Close();
                break;
        }

        _previous = segment;
    }

    /// <summary>A coordinate that H or V leaves out is NaN.</summary>
    private Point Place(PointF point, SvgPathSegment segment)
    {
        Point current = _builder.Current;
        Point origin = segment.IsRelative ? current : default;
        return new Point(
            float.IsNaN(point.X) ? current.X : origin.X + point.X,
            float.IsNaN(point.Y) ? current.Y : origin.Y + point.Y
        );
    }

    /// <summary>The control point that S or T leaves out is NaN. It mirrors that of a like curve before.</summary>
    private Point Control(PointF point, SvgPathSegment segment)
    {
        bool isMirrored = float.IsNaN(point.X) && _previous?.GetType() == segment.GetType();
        return isMirrored ? (_builder.Current * 2) - _previousControl : Place(point, segment);
    }
}
