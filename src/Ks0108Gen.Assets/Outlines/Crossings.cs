namespace Ks0108Gen.Assets.Outlines;

/// <summary>A stretch of a contour that only rises or only falls.</summary>
/// <param name="direction">1 if it rises, and -1 if it falls.</param>
internal sealed class Slope(int direction)
{
    public int Direction => direction;

    /// <summary>The y at which the contour turns.</summary>
    public double End { get; set; }

    public Slope? Next { get; set; }
}

internal readonly record struct Crossing(double X, Slope Slope);

/// <summary>Where a polygon crosses or touches each line whose y is whole. A slope meets a line once at most.</summary>
internal sealed class Crossings
{
    private const int StepsPerCrossing = 100;

    private readonly double[] _x;
    private readonly double[] _y;
    private readonly int[] _next;
    private readonly List<Crossing>[] _byLine;
    private readonly WorkBudget _budget;

    public Crossings(Outline polygon, int lines, WorkBudget budget)
    {
        _x = polygon.X;
        _y = polygon.Y;
        _next = polygon.Successors();
        _byLine = [.. Enumerable.Range(0, lines).Select(_ => new List<Crossing>())];
        _budget = budget;
        foreach ((int first, int count) in Outline.Contours(polygon.Ends))
        {
            AddContour(first, count);
        }
    }

    /// <summary>The stretches of a line that lie inside the polygon, by the non-zero winding rule.</summary>
    public IEnumerable<(Crossing Enter, Crossing Leave)> Spans(int line)
    {
        int winding = 0;
        Crossing enter = default;
        foreach (Crossing crossing in _byLine[line].OrderBy(crossing => crossing.X))
        {
            if (winding == 0)
            {
                enter = crossing;
            }

            winding += crossing.Slope.Direction;
            if (winding == 0)
            {
                yield return (enter, crossing);
            }
        }
    }

    private void AddContour(int first, int count)
    {
        // A side is named by the point that it starts from. Level sides cross nothing.
        int[] sides = [.. Enumerable.Range(first, count).Where(point => _y[_next[point]] != _y[point])];

        // The walk begins where the contour turns, so that no slope is cut in two.
        int turn = Enumerable.Range(0, sides.Length).FirstOrDefault(TurnsAt);
        Slope? firstSlope = null;
        Slope? slope = null;
        for (int i = 0; i < sides.Length; i++)
        {
            int side = sides[(turn + i) % sides.Length];
            if (slope?.Direction != DirectionOf(side))
            {
                var turned = new Slope(DirectionOf(side));
                firstSlope ??= turned;
                turned.Next = firstSlope;
                slope?.Next = turned;
                slope = turned;
            }

            slope.End = _y[_next[side]];
            AddSide(side, slope);
        }

        bool TurnsAt(int i) => DirectionOf(sides[i]) != DirectionOf(sides[(i + sides.Length - 1) % sides.Length]);
    }

    private void AddSide(int from, Slope slope)
    {
        int to = _next[from];
        int firstLine = Math.Max(0, (int)Math.Ceiling(Math.Min(_y[from], _y[to])));
        double top = Math.Max(_y[from], _y[to]);
        for (int line = firstLine; line < _byLine.Length && line <= top; line++)
        {
            List<Crossing> crossings = _byLine[line];
            bool isMet = crossings.Count > 0 && crossings[^1].Slope == slope;
            if (!isMet)
            {
                _budget.Spend(StepsPerCrossing);
                double x = _x[from] + ((_x[to] - _x[from]) * (line - _y[from]) / (_y[to] - _y[from]));
                crossings.Add(new Crossing(x, slope));
            }
        }
    }

    private int DirectionOf(int side) => Math.Sign(_y[_next[side]] - _y[side]);
}
