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

    public static IEnumerable<(int First, int Count)> Contours(int[] ends)
    {
        int first = 0;
        foreach (int end in ends)
        {
            yield return (first, end + 1 - first);
            first = end + 1;
        }
    }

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
                int before = anchors[i];
                int after = anchors[(i + 1) % anchors.Length];
                for (int point = Next(before); !isAnchor[point]; point = Next(point))
                {
                    yield return (point, before, after);
                }
            }

            int Next(int point) => first + ((point - first + 1) % count);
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
    public int[] Successors()
    {
        List<int> successors = [];
        foreach ((int first, int count) in Contours(Ends))
        {
            for (int i = 1; i <= count; i++)
            {
                successors.Add(first + (i % count));
            }
        }

        return [.. successors];
    }

    /// <summary>Whether the outer contours run clockwise, as TrueType's should and PostScript's should not.</summary>
    public bool IsClockwise()
    {
        // The shoelace formula, which counts an area that is circled clockwise as negative.
        double twiceArea = Successors().Select((to, from) => (X[from] * Y[to]) - (X[to] * Y[from])).Sum();
        return twiceArea < 0;
    }

    /// <summary>The same shape in straight lines, which stray from the curves by about a hundredth of a unit.</summary>
    public Outline Flatten() => new CurveFlattener(this).Flatten();
}
