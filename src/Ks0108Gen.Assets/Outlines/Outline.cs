namespace Ks0108Gen.Assets.Outlines;

internal enum PointKind
{
    OnCurve,
    QuadraticControl,
    CubicControl,
}

/// <summary>The closed contours of a glyph, with the pen at the origin and y pointing up.</summary>
/// <param name="X">Of every point.</param>
/// <param name="Y">Of every point.</param>
/// <param name="Kinds">Of every point.</param>
/// <param name="Ends">The last point of each contour.</param>
/// <param name="Advance">How far the pen moves.</param>
internal sealed record Outline(double[] X, double[] Y, PointKind[] Kinds, int[] Ends, double Advance)
{
    /// <summary>Far more than the most ornate glyph needs.</summary>
    public const int MaxPoints = 20_000;

    public bool IsEmpty => X.Length == 0;

    public static IEnumerable<(int First, int Count)> Contours(int[] ends) =>
        ends.Select((end, i) => i == 0 ? (0, end + 1) : (ends[i - 1] + 1, end - ends[i - 1]));

    /// <summary>Rounds halves up, so that a shape rounds alike wherever it lies.</summary>
    public static int Round(double value) => (int)Math.Floor(value + 0.5);

    /// <summary>Every point that is not an anchor, with the anchors before and after it. Contours with no anchor are left out.</summary>
    public static IEnumerable<(int Point, int Before, int After)> BetweenAnchors(int[] ends, bool[] isAnchor)
    {
        foreach ((int first, int count) in Contours(ends))
        {
            int[] anchors = [.. Enumerable.Range(first, count).Where(point => isAnchor[point])];
            for (int i = 0; i < anchors.Length; i++)
            {
                for (int step = anchors[i] - first + 1; !isAnchor[first + (step % count)]; step++)
                {
                    yield return (first + (step % count), anchors[i], anchors[(i + 1) % anchors.Length]);
                }
            }
        }
    }

    public Outline Scale(double factor) =>
        this with
        {
            X = [.. X.Select(x => x * factor)],
            Y = [.. Y.Select(y => y * factor)],
            Advance = Advance * factor,
        };

    public Outline Shift(double right, double up) =>
        this with
        {
            X = [.. X.Select(x => x + right)],
            Y = [.. Y.Select(y => y + up)],
        };

    /// <summary>Exchanges the axes, so that code for one serves both.</summary>
    public Outline Transpose() => this with { X = Y, Y = X };

    /// <summary>The point after each point on its contour.</summary>
    public int[] Successors() =>
        [
            .. Contours(Ends)
                .SelectMany(contour =>
                    Enumerable.Range(1, contour.Count).Select(i => contour.First + (i % contour.Count))
                ),
        ];

    /// <summary>Whether the outer contours run clockwise, as TrueType's should and PostScript's should not.</summary>
    public bool IsClockwise() => Successors().Select((to, from) => (X[from] * Y[to]) - (X[to] * Y[from])).Sum() < 0;

    /// <summary>The same shape in straight lines, which stray from the curves by about a hundredth of a unit.</summary>
    public Outline Flatten()
    {
        (List<double> xs, List<double> ys, List<int> ends) = ([], [], []);
        foreach ((int first, int count) in Contours(Ends))
        {
            for (int i = 0; i < count; i++)
            {
                (int before, int point, int after) = (
                    first + ((i + count - 1) % count),
                    first + i,
                    first + ((i + 1) % count)
                );
                if (Kinds[point] == PointKind.OnCurve)
                {
                    xs.Add(X[point]);
                    ys.Add(Y[point]);
                }
                else if (Kinds[point] == PointKind.QuadraticControl)
                {
                    AddCurve(
                        Quadratic(X, before, point, after),
                        Quadratic(Y, before, point, after),
                        Kinds[after] != PointKind.OnCurve
                    );
                }
                else if (Kinds[before] == PointKind.OnCurve)
                {
                    int end = first + ((i + 2) % count);
                    AddCurve(
                        new Cubic(X[before], X[point], X[after], X[end]),
                        new Cubic(Y[before], Y[point], Y[after], Y[end]),
                        addEnd: false
                    );
                }
            }

            ends.Add(xs.Count - 1);
        }

        return new Outline([.. xs], [.. ys], new PointKind[xs.Count], [.. ends], Advance);

        void AddCurve(Cubic x, Cubic y, bool addEnd)
        {
            int steps = (int)Math.Min(32, 2 + Math.Sqrt(64 * (x.Bend + y.Bend)));
            for (int step = 1; step < steps + (addEnd ? 1 : 0); step++)
            {
                xs.Add(x.At((double)step / steps));
                ys.Add(y.At((double)step / steps));
            }
        }
    }

    /// <summary>Between two quadratic control points, the curve passes through their middle.</summary>
    private Cubic Quadratic(double[] values, int before, int control, int after)
    {
        (double start, double end) = (End(before), End(after));
        return new Cubic(
            start,
            start + ((values[control] - start) * 2 / 3),
            end + ((values[control] - end) * 2 / 3),
            end
        );

        double End(int point) =>
            Kinds[point] == PointKind.OnCurve ? values[point] : (values[point] + values[control]) / 2;
    }

    /// <summary>One coordinate of a Bézier curve.</summary>
    private readonly record struct Cubic(double A, double B, double C, double D)
    {
        public double Bend => Math.Max(Math.Abs(A - (2 * B) + C), Math.Abs(B - (2 * C) + D));

        public double At(double t) =>
            t == 1 ? D : A + (t * ((3 * (1 - t) * (((1 - t) * (B - A)) + (t * (C - A)))) + (t * t * (D - A))));
    }
}
