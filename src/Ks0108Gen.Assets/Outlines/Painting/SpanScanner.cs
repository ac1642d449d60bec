using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>The scan converter for drawings: it gathers polygons, and then paints the samples whose centres they hold.</summary>
internal sealed class SpanScanner
{
    /// <summary>
    /// Where in a sample its row is measured. It is just off the middle, because a side at 45 degrees would often run
    /// exactly through the centres, and rounding errors would then make it ragged.
    /// </summary>
    private const double RowCentre = 0.5 + (1.0 / 256);

    private const int StepsPerSide = 30;
    private const int StepsPerCrossing = 4;
    private const int StepsPerBlendedSample = 4;

    private readonly int _width;
    private readonly int _height;
    private readonly int _samplesPerDot;
    private readonly DrawingBudget _budget;

    /// <summary>By how much the winding number changes before each sample. A row has one more entry, for its end.</summary>
    private readonly short[] _changes;

    private readonly int[] _firstChange;
    private readonly int[] _lastChange;
    private int _firstRow = int.MaxValue;
    private int _lastRow = -1;

    public SpanScanner(int width, int height, int samplesPerDot, DrawingBudget budget)
    {
        _width = width;
        _height = height;
        _samplesPerDot = samplesPerDot;
        _budget = budget;
        _changes = new short[(width + 1) * height];
        _firstChange = new int[height];
        _lastChange = new int[height];
        _firstChange.AsSpan().Fill(width);
    }

    /// <param name="corners">In dots.</param>
    [MethodImpl(HotLoop.Optimized)]
    public void AddPolygon(IReadOnlyList<Point> corners)
    {
        Point from = corners[corners.Count - 1] * _samplesPerDot;
        for (int i = 0; i < corners.Count; i++)
        {
            Point to = corners[i] * _samplesPerDot;
            int crossings = from.Y < to.Y ? AddSide(from, to, 1) : AddSide(to, from, -1);
            _budget.Spend(StepsPerSide + ((long)crossings * StepsPerCrossing));
            from = to;
        }
    }

    /// <summary>Paints the inside of the polygons, and forgets them.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public void Paint(Layer layer, Paint paint, bool isEvenOdd)
    {
        int insideBits = isEvenOdd ? 1 : ~0;
        for (int row = _firstRow; row <= _lastRow; row++)
        {
            PaintRow(row, layer, paint, insideBits);
            _firstChange[row] = _width;
            _lastChange[row] = 0;
        }

        _firstRow = int.MaxValue;
        _lastRow = -1;
    }

    /// <summary>The first whole number from a value on, kept within 0 and a limit. What is no number gives 0.</summary>
    private static int CeilingWithin(double value, int limit) =>
        value > 0 ? (int)Math.Ceiling(Math.Min(value, limit)) : 0;

    /// <returns>How many rows it crosses.</returns>
    [MethodImpl(HotLoop.Optimized)]
    private int AddSide(Point top, Point bottom, short winding)
    {
        int firstRow = CeilingWithin(top.Y - RowCentre, _height);
        int endRow = CeilingWithin(bottom.Y - RowCentre, _height);
        if (firstRow >= endRow)
        {
            return 0;
        }

        _firstRow = Math.Min(_firstRow, firstRow);
        _lastRow = Math.Max(_lastRow, endRow - 1);
        double slope = (bottom.X - top.X) / (bottom.Y - top.Y);
        for (int row = firstRow; row < endRow; row++)
        {
            double x = top.X + ((row + RowCentre - top.Y) * slope);
            int column = CeilingWithin(x - 0.5, _width);
            _changes[(row * (_width + 1)) + column] += winding;
            _firstChange[row] = Math.Min(_firstChange[row], column);
            _lastChange[row] = Math.Max(_lastChange[row], column);
        }

        return endRow - firstRow;
    }

    [MethodImpl(HotLoop.Optimized)]
    private void PaintRow(int row, Layer layer, Paint paint, int insideBits)
    {
        int first = _firstChange[row];
        int last = _lastChange[row];
        _budget.Spend((long)Math.Max(1, last - first) * (paint.Opacity < 1 ? StepsPerBlendedSample : 1));

        short[] changes = _changes;
        int rowStart = row * (_width + 1);
        bool isInLayer = row >= layer.Top && row < layer.Top + layer.Height;
        int winding = 0;
        int spanStart = 0;
        for (int column = first; column <= last; column++)
        {
            if (changes[rowStart + column] == 0)
            {
                continue;
            }

            bool wasInside = (winding & insideBits) != 0;
            winding += changes[rowStart + column];
            changes[rowStart + column] = 0;
            if (!wasInside)
            {
                spanStart = Math.Max(column, layer.Left);
                continue;
            }

            int spanEnd = Math.Min(column, layer.Left + layer.Width);
            if ((winding & insideBits) == 0 && isInLayer && spanStart < spanEnd)
            {
                layer.Paint(row, spanStart, spanEnd, paint);
            }
        }
    }
}
