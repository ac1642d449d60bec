namespace Ks0108Gen.Assets.Outlines;

/// <summary>Replaces the curves of an outline by straight lines.</summary>
internal sealed class CurveFlattener(Outline outline)
{
    private const int FewestSteps = 2;
    private const int MostSteps = 32;

    /// <summary>The steps grow with the root of this times the bend, which keeps the error near a hundredth of a unit.</summary>
    private const int StepsSquaredPerBend = 64;

    private readonly List<double> _x = [];
    private readonly List<double> _y = [];

    public Outline Flatten()
    {
        List<int> ends = [];
        foreach ((int first, int count) in Outline.Contours(outline.Ends))
        {
            for (int i = 0; i < count; i++)
            {
                AddPoint(first, count, i);
            }

            ends.Add(_x.Count - 1);
        }

        return new Outline([.. _x], [.. _y], new PointKind[_x.Count], [.. ends], outline.Advance);
    }

    /// <summary>Adds a point that is on the curve, or the curve that a control point begins.</summary>
    private void AddPoint(int first, int count, int index)
    {
        int before = first + ((index + count - 1) % count);
        int point = first + index;
        int after = first + ((index + 1) % count);
        if (IsOnCurve(point))
        {
            _x.Add(outline.X[point]);
            _y.Add(outline.Y[point]);
        }
        else if (outline.Kinds[point] == PointKind.QuadraticControl)
        {
            Cubic x = Quadratic(outline.X, before, point, after);
            Cubic y = Quadratic(outline.Y, before, point, after);
            AddCurve(x, y, addEnd: !IsOnCurve(after));
        }
        else if (IsOnCurve(before))
        {
            int end = first + ((index + 2) % count);
            var x = new Cubic(outline.X[before], outline.X[point], outline.X[after], outline.X[end]);
            var y = new Cubic(outline.Y[before], outline.Y[point], outline.Y[after], outline.Y[end]);
            AddCurve(x, y, addEnd: false);
        }
    }

    private void AddCurve(Cubic x, Cubic y, bool addEnd)
    {
        int steps = (int)Math.Min(MostSteps, FewestSteps + Math.Sqrt(StepsSquaredPerBend * (x.Bend + y.Bend)));
        int lastStep = addEnd ? steps : steps - 1;
        for (int step = 1; step <= lastStep; step++)
        {
            _x.Add(x.At((double)step / steps));
            _y.Add(y.At((double)step / steps));
        }
    }

    /// <summary>Between two quadratic control points, the curve passes through their middle.</summary>
    private Cubic Quadratic(double[] values, int before, int control, int after)
    {
        double start = End(before);
        double end = End(after);
        return new Cubic(start, TowardsControl(start), TowardsControl(end), end);

        double End(int point) => IsOnCurve(point) ? values[point] : (values[point] + values[control]) / 2;

        double TowardsControl(double from) => from + ((values[control] - from) * 2 / 3);
    }

    private bool IsOnCurve(int point) => outline.Kinds[point] == PointKind.OnCurve;

    /// <summary>One coordinate of a Bézier curve.</summary>
    private readonly record struct Cubic(double A, double B, double C, double D)
    {
        public double Bend => Math.Max(Math.Abs(A - (2 * B) + C), Math.Abs(B - (2 * C) + D));

        /// <summary>It is measured from the start, so that a coordinate which does not change stays exact.</summary>
        public double At(double t)
        {
            if (t == 1)
            {
                return D;
            }

            double pullOfControls = 3 * (1 - t) * (((1 - t) * (B - A)) + (t * (C - A)));
            double pullOfEnd = t * t * (D - A);
            return A + (t * (pullOfControls + pullOfEnd));
        }
    }
}
