namespace Ks0108Gen.Assets.Outlines;

/// <summary>What to do where a stroke passes between two dot centres.</summary>
/// <param name="Nearest">Darken the nearer dot, rather than the left or lower one.</param>
/// <param name="Stubs">Also where the stroke ends before the next row or column.</param>
internal sealed record DropoutControl(bool Nearest, bool Stubs)
{
    /// <summary>For a font that does not say.</summary>
    public static DropoutControl Plain { get; } = new(Nearest: false, Stubs: false);
}

/// <summary>Darkens the dots whose centres lie within an outline (by the non-zero winding rule), then mends dropouts.</summary>
internal static class ScanConverter
{
    /// <param name="outline">In dots, and of a size that was checked.</param>
    /// <param name="dropouts">Null for none.</param>
    /// <param name="budget">Pays for the work.</param>
    public static PlacedDots Draw(Outline outline, DropoutControl? dropouts, WorkBudget budget)
    {
        if (outline.IsEmpty)
        {
            return new PlacedDots(0, 0, new DotPicture(0, 0));
        }

        Outline polygon = outline.Flatten();
        ((int left, int width), (int bottom, int height)) = (Extent(polygon.X), Extent(polygon.Y));
        budget.Spend((20L * polygon.X.Length) + (4L * width * height));

        // From here on, dot centres are at whole coordinates.
        polygon = polygon.Shift(-0.5 - left, -0.5 - bottom);
        var ink = new DotPicture(width, height);
        Scan(
            polygon,
            height,
            width,
            dropouts,
            budget,
            (y, x) => ink[x, height - 1 - y],
            (y, x) => ink[x, height - 1 - y] = true
        );
        Scan(
            polygon.Transpose(),
            width,
            height,
            dropouts,
            budget,
            (x, y) => ink[x, height - 1 - y],
            (x, y) => ink[x, height - 1 - y] = true
        );
        return new PlacedDots(left, bottom + height, ink);
    }

    /// <summary>The dots whose centres the coordinates span, or else the nearest one.</summary>
    private static (int First, int Count) Extent(double[] coordinates)
    {
        (double least, double most) = (coordinates.Min(), coordinates.Max());
        (int first, int last) = ((int)Math.Ceiling(least - 0.5), (int)Math.Floor(most - 0.5));
        return first <= last ? (first, last - first + 1) : ((int)Math.Floor((least + most) / 2), 1);
    }

    private static void Scan(
        Outline polygon,
        int lines,
        int length,
        DropoutControl? dropouts,
        WorkBudget budget,
        Func<int, int, bool> isDark,
        Action<int, int> darken
    )
    {
        List<Crossing>[] crossings = Cross(polygon, lines, budget);
        for (int line = 0; line < lines; line++)
        {
            var missed = new List<(Crossing Enter, Crossing Leave)>();
            foreach ((Crossing enter, Crossing leave) in Spans(crossings[line]))
            {
                (int first, int last) = ((int)Math.Ceiling(enter.X), (int)Math.Floor(leave.X));
                for (int dot = Math.Max(0, first); dot <= Math.Min(last, length - 1); dot++)
                {
                    darken(line, dot);
                }

                if (first > last && dropouts is not null && (dropouts.Stubs || !IsStub(enter, leave, line)))
                {
                    missed.Add((enter, leave));
                }
            }

            foreach ((Crossing enter, Crossing leave) in missed)
            {
                int before = (int)Math.Floor(enter.X);
                (int low, int high) = (Clamp(before), Clamp(before + 1));
                if (!isDark(line, low) && !isDark(line, high))
                {
                    darken(line, dropouts!.Nearest && ((enter.X + leave.X) / 2) - before > 0.51 ? high : low);
                }
            }
        }

        int Clamp(int dot) => Math.Max(0, Math.Min(dot, length - 1));
    }

    private static IEnumerable<(Crossing Enter, Crossing Leave)> Spans(List<Crossing> crossings)
    {
        int winding = 0;
        Crossing enter = default;
        foreach (Crossing crossing in crossings.OrderBy(crossing => crossing.X))
        {
            enter = winding == 0 ? crossing : enter;
            winding += crossing.Slope.Direction;
            if (winding == 0)
            {
                yield return (enter, crossing);
            }
        }
    }

    /// <summary>A stub is a tip that ends before the next line, unless it is half a dot wide and reaches half way there.</summary>
    private static bool IsStub(Crossing enter, Crossing leave, int line)
    {
        return EndsInTip(enter.Slope, leave.Slope) || EndsInTip(leave.Slope, enter.Slope);

        bool EndsInTip(Slope slope, Slope other) =>
            slope.Next == other && Math.Abs(slope.End - line) < (leave.X - enter.X >= 0.5 ? 0.5 : 1);
    }

    /// <summary>Where the polygon crosses or touches each line of centres. A slope meets a line once at most.</summary>
    private static List<Crossing>[] Cross(Outline polygon, int lines, WorkBudget budget)
    {
        (double[] x, double[] y, int[] next) = (polygon.X, polygon.Y, polygon.Successors());
        List<Crossing>[] crossings = [.. Enumerable.Range(0, lines).Select(_ => new List<Crossing>())];
        foreach ((int first, int count) in Outline.Contours(polygon.Ends))
        {
            int[] sides = [.. Enumerable.Range(first, count).Where(point => y[next[point]] != y[point])];
            int turn = Enumerable
                .Range(0, sides.Length)
                .FirstOrDefault(i => Direction(sides[i]) != Direction(sides[(i + sides.Length - 1) % sides.Length]));
            (Slope? start, Slope? slope) = (null, null);
            for (int i = 0; i < sides.Length; i++)
            {
                int from = sides[(turn + i) % sides.Length];
                int to = next[from];
                if (slope?.Direction != Direction(from))
                {
                    var turned = new Slope(Direction(from));
                    start ??= turned;
                    turned.Next = start;
                    slope?.Next = turned;
                    slope = turned;
                }

                slope.End = y[to];
                for (
                    int line = Math.Max(0, (int)Math.Ceiling(Math.Min(y[from], y[to])));
                    line < lines && line <= Math.Max(y[from], y[to]);
                    line++
                )
                {
                    if (crossings[line] is not [.., var latest] || latest.Slope != slope)
                    {
                        budget.Spend(100);
                        crossings[line]
                            .Add(
                                new Crossing(
                                    x[from] + ((x[to] - x[from]) * (line - y[from]) / (y[to] - y[from])),
                                    slope
                                )
                            );
                    }
                }
            }
        }

        return crossings;

        int Direction(int point) => Math.Sign(y[next[point]] - y[point]);
    }

    private readonly record struct Crossing(double X, Slope Slope);

    /// <summary>A stretch of a contour that only rises or only falls.</summary>
    private sealed class Slope(int direction)
    {
        public int Direction => direction;

        public double End { get; set; }

        public Slope? Next { get; set; }
    }
}
