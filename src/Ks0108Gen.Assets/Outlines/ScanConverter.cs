namespace Ks0108Gen.Assets.Outlines;

/// <summary>What to do where a stroke passes between two dot centres.</summary>
/// <param name="Nearest">Darken the nearer dot, rather than the left or lower one.</param>
/// <param name="Stubs">Also where the stroke ends before the next row or column.</param>
internal sealed record DropoutControl(bool Nearest, bool Stubs)
{
    /// <summary>For a font that does not say.</summary>
    public static DropoutControl Plain { get; } = new(Nearest: false, Stubs: false);
}

/// <summary>Darkens the dots whose centres lie within a glyph's outline (by the non-zero winding rule), then fixes dropouts.</summary>
internal sealed class ScanConverter
{
    private const int StepsPerPoint = 20;
    private const int StepsPerDot = 4;

    /// <summary>Just over a half, so that a stroke midway between two dots takes the lower whatever the rounding errors.</summary>
    private const double PastMidway = 0.51;

    private readonly DotPicture _ink;
    private readonly DropoutControl? _dropouts;

    /// <summary>Whether the lines that are scanned are columns, and not rows.</summary>
    private readonly bool _scansColumns;

    private ScanConverter(DotPicture ink, DropoutControl? dropouts, bool scansColumns)
    {
        _ink = ink;
        _dropouts = dropouts;
        _scansColumns = scansColumns;
    }

    private int LineCount => _scansColumns ? _ink.Width : _ink.Height;

    private int LineLength => _scansColumns ? _ink.Height : _ink.Width;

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
        (int left, int width) = Extent(polygon.X);
        (int bottom, int height) = Extent(polygon.Y);
        budget.Spend(((long)StepsPerPoint * polygon.X.Length) + ((long)StepsPerDot * width * height));

        // From here on, dot centres are at whole coordinates.
        polygon = polygon.Shift(-0.5 - left, -0.5 - bottom);
        var ink = new DotPicture(width, height);
        new ScanConverter(ink, dropouts, scansColumns: false).Scan(polygon, budget);
        new ScanConverter(ink, dropouts, scansColumns: true).Scan(polygon.Transpose(), budget);
        return new PlacedDots(left, bottom + height, ink);
    }

    /// <summary>The dots whose centres the coordinates span, or else the nearest one.</summary>
    private static (int First, int Count) Extent(double[] coordinates)
    {
        double least = coordinates.Min();
        double most = coordinates.Max();
        int first = (int)Math.Ceiling(least - 0.5);
        int last = (int)Math.Floor(most - 0.5);
        return first <= last ? (first, last - first + 1) : ((int)Math.Floor((least + most) / 2), 1);
    }

    /// <summary>A stub is a tip that ends before the next line, unless it is half a dot wide and reaches half way there.</summary>
    private static bool IsStub(Crossing enter, Crossing leave, int line)
    {
        bool isWide = leave.X - enter.X >= 0.5;
        double leastReach = isWide ? 0.5 : 1;
        return EndsInTip(enter.Slope, leave.Slope) || EndsInTip(leave.Slope, enter.Slope);

        bool EndsInTip(Slope slope, Slope other) => slope.Next == other && Math.Abs(slope.End - line) < leastReach;
    }

    private void Scan(Outline polygon, WorkBudget budget)
    {
        var crossings = new Crossings(polygon, LineCount, budget);
        for (int line = 0; line < LineCount; line++)
        {
            List<(Crossing Enter, Crossing Leave)> missed = [];
            foreach ((Crossing enter, Crossing leave) in crossings.Spans(line))
            {
                int first = (int)Math.Ceiling(enter.X);
                int last = (int)Math.Floor(leave.X);
                for (int dot = Math.Max(0, first); dot <= Math.Min(last, LineLength - 1); dot++)
                {
                    Darken(line, dot);
                }

                if (first > last)
                {
                    missed.Add((enter, leave));
                }
            }

            foreach ((Crossing enter, Crossing leave) in missed)
            {
                FixDropout(line, enter, leave);
            }
        }
    }

    /// <summary>Darkens a dot beside a stroke that passes between two centres, if neither of them is dark.</summary>
    private void FixDropout(int line, Crossing enter, Crossing leave)
    {
        if (_dropouts is null || (!_dropouts.Stubs && IsStub(enter, leave, line)))
        {
            return;
        }

        int before = (int)Math.Floor(enter.X);
        int low = Clamp(before);
        int high = Clamp(before + 1);
        if (!IsDark(line, low) && !IsDark(line, high))
        {
            bool isNearerToHigh = ((enter.X + leave.X) / 2) - before > PastMidway;
            Darken(line, _dropouts.Nearest && isNearerToHigh ? high : low);
        }
    }

    private int Clamp(int dot) => Math.Max(0, Math.Min(dot, LineLength - 1));

    private bool IsDark(int line, int dot)
    {
        (int x, int y) = PlaceOf(line, dot);
        return _ink[x, y];
    }

    private void Darken(int line, int dot)
    {
        (int x, int y) = PlaceOf(line, dot);
        _ink[x, y] = true;
    }

    /// <summary>An outline's y points up, and a picture's points down.</summary>
    private (int X, int Y) PlaceOf(int line, int dot) =>
        _scansColumns ? (line, _ink.Height - 1 - dot) : (dot, _ink.Height - 1 - line);
}
