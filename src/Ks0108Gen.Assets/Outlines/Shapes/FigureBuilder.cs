namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>Turns the moves of a pen into cubic curves.</summary>
internal sealed class FigureBuilder
{
    /// <summary>The cosine of the widest arc that one curve draws: a little over a quarter turn.</summary>
    private const double WidestArc = -0.01;

    private readonly List<Subpath> _subpaths = [];
    private readonly List<Curve> _curves = [];
    private Point _start;

    public Point Current { get; private set; }

    public void MoveTo(Point point)
    {
        EndSubpath(isClosed: false);
        _start = point;
        Current = point;
    }

    public void LineTo(Point end) => CubicTo(Current, end, end);

    public void QuadraticTo(Point control, Point end) =>
        CubicTo(Current.Towards(control, 2.0 / 3), end.Towards(control, 2.0 / 3), end);

    public void CubicTo(Point first, Point second, Point end)
    {
        _curves.Add(new Curve(Current, first, second, end));
        Current = end;
    }

    /// <summary>An arc of an ellipse as SVG describes it. An ellipse that is too small to reach the end grows.</summary>
    public void ArcTo(Point end, Point radius, double degrees, bool isLarge, bool isClockwise)
    {
        if (end == Current)
        {
            return;
        }

        // In the space where the ellipse is a circle of radius 1, the chord runs from -half to half.
        Matrix ellipse = Matrix.Scale(Math.Abs(radius.X), Math.Abs(radius.Y)).Then(Matrix.Turn(Point.AtAngle(degrees)));
        if (ellipse.Determinant == 0)
        {
            LineTo(end);
            return;
        }

        Point half = ellipse.Inverse().Apply((end - Current) * 0.5);
        double growth = Math.Max(1, half.Length);
        half *= 1 / growth;

        Point bulge = isClockwise ? -half.Normal.Unit : half.Normal.Unit;
        double centreToChord = Math.Sqrt(Math.Max(0, 1 - half.Dot(half)));
        Point centre = bulge * (isLarge ? centreToChord : -centreToChord);
        Point middle = Current.Towards(end, 0.5);
        Matrix fromCircle = Matrix
            .Shift(centre.X, centre.Y)
            .Then(Matrix.Scale(growth, growth))
            .Then(ellipse)
            .Then(Matrix.Shift(middle.X, middle.Y));

        AddArc(-half - centre, bulge, fromCircle);
        AddArc(bulge, half - centre, fromCircle);
        _curves[^1] = _curves[^1] with { End = end, EndsInsideArc = false };
        Current = end;
    }

    public void Close()
    {
        if (Current != _start || _curves.Count == 0)
        {
            LineTo(_start);
        }

        EndSubpath(isClosed: true);
    }

    public Figure Build()
    {
        EndSubpath(isClosed: false);
        return new Figure(_subpaths);
    }

    /// <summary>Adds less than half of the circle of radius 1.</summary>
    private void AddArc(Point from, Point to, Matrix fromCircle)
    {
        // For nearly half a circle the sum of the ends is too short to give a direction, but the chord gives one.
        Point outwards = from.Cross(to) < 0 ? (to - from).Normal : (from - to).Normal;
        Point middle = (from + to + outwards).Unit;
        if (from.Dot(to) < WidestArc)
        {
            AddShortArc(from, middle, fromCircle);
            AddShortArc(middle, to, fromCircle);
        }
        else
        {
            AddShortArc(from, to, fromCircle);
        }
    }

    private void AddShortArc(Point from, Point to, Matrix fromCircle)
    {
        // A control point lies 4/3 of the tangent of a quarter of the angle away from its end.
        Point middle = (from + to).Unit;
        double handle = 4.0 / 3 * from.Cross(middle) / (1 + from.Dot(middle));
        CubicTo(
            fromCircle.Apply(from + (from.Normal * handle)),
            fromCircle.Apply(to - (to.Normal * handle)),
            fromCircle.Apply(to)
        );
        _curves[^1] = _curves[^1] with { EndsInsideArc = true };
    }

    private void EndSubpath(bool isClosed)
    {
        if (_curves.Count > 0)
        {
            _subpaths.Add(new Subpath([.. _curves], isClosed));
            _curves.Clear();
        }
    }
}
