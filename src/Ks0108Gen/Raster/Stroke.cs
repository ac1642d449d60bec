namespace Ks0108Gen;

/// <summary>
/// A <see cref="Segment"/> that is widened and broken into dashes. Each step has the same number of dots across, so
/// the sides look even. Only the visible dashes are worked out.
/// </summary>
internal readonly struct Stroke
{
    // A dot of the line lies up to half a step from its ideal place, and a dash reaches half a step past its last dot.
    private const int StepsOfSlack = 2;

    private readonly Segment _line;
    private readonly int _thickness;
    private readonly long _dash;
    private readonly long _period;

    // The line from its step 0 to its last, and the longer of the two. A line of one dot counts as level.
    private readonly long _spanX;
    private readonly long _spanY;
    private readonly long _longerSpan;

    public Stroke(Dot from, Dot to, StrokeStyle style)
    {
        _line = new Segment(from, to);
        _thickness = style.Thickness;
        bool solid = style.Gap <= 0;
        _dash = solid ? _line.Length + 1 : style.Dash;
        _period = solid ? _dash : _dash + style.Gap;

        _longerSpan = Math.Max(_line.Length, 1);
        long shorterSpan = _line.Direction * _line.Rise;
        _spanX = _line.IsSteep ? shorterSpan : _longerSpan;
        _spanY = _line.IsSteep ? _longerSpan : shorterSpan;
    }

    private double SquaredLength => ((double)_spanX * _spanX) + ((double)_spanY * _spanY);

    public void Draw(Surface surface, Brush brush)
    {
        if (_thickness <= 0 || _dash <= 0)
        {
            return;
        }

        if (_thickness == 1)
        {
            DrawThin(surface, brush);
        }
        else
        {
            DrawThick(surface, brush);
        }
    }

    /// <summary>Converts a step of the line to its distance from the end where the dashes begin, or back.</summary>
    private long FromStart(long step) => _line.IsReversed ? _line.Length - step : step;

    private void DrawThin(Surface surface, Brush brush)
    {
        (long first, long end) = _line.StepsWithin(surface.Clip);
        for (long step = first; step < end; step++)
        {
            if (FromStart(step) % _period < _dash)
            {
                Dot dot = _line.DotAt(step);
                surface.PaintDot(dot.X, dot.Y, brush);
            }
        }
    }

    private void DrawThick(Surface surface, Brush brush)
    {
        // A slanted line needs more dots across its longer axis to be as thick.
        long dotsAcross = (long)((_thickness * Math.Sqrt(SquaredLength) / _longerSpan) + 0.5);
        (HalfPlane side, HalfPlane otherSide) = _line.Sides(dotsAcross);
        (long nearest, long farthest) = VisibleDistances(surface.Clip);
        for (long start = nearest - (nearest % _period); start <= farthest; start += _period)
        {
            long startStep = FromStart(start);
            long endStep = FromStart(Math.Min(start + _dash - 1, _line.Length));
            Dot first = _line.DotAt(Math.Min(startStep, endStep));
            Dot last = _line.DotAt(Math.Max(startStep, endStep));

            // Each end is cut half a step beyond its dot.
            var afterFirst = new HalfPlane(_spanX, _spanY, first, margin: _longerSpan / 2);
            var beforeLast = new HalfPlane(-_spanX, -_spanY, last, margin: _longerSpan / 2);
            Bounds area = Bounds.Around(first, last).Grown(_thickness).Within(surface.Clip).OrNothing();
            for (int x = (int)area.Left; x < area.Right; x++)
            {
                var rows = new RowRange(area.Top, area.Bottom - 1);
                rows = side.Cut(x, otherSide.Cut(x, rows));
                rows = afterFirst.Cut(x, beforeLast.Cut(x, rows));
                surface.FillColumn(x, rows, brush);
            }
        }
    }

    /// <summary>The distances from the start between which a dash may reach into the clip.</summary>
    private (long Nearest, long Farthest) VisibleDistances(Bounds clip)
    {
        Dot start = _line.DotAt(0);
        double stepsPerUnit = _longerSpan / SquaredLength;
        double centreX = clip.Left + (clip.Width / 2.0) - start.X;
        double centreY = clip.Top + (clip.Height / 2.0) - start.Y;
        long centreStep = (long)(((centreX * _spanX) + (centreY * _spanY)) * stepsPerUnit);
        long clipSpan = (clip.Width * Math.Abs(_spanX)) + (clip.Height * Math.Abs(_spanY));
        long reach = (long)Math.Ceiling(clipSpan * stepsPerUnit / 2) + StepsOfSlack;

        long centre = FromStart(centreStep);
        return (Math.Max(centre - reach, 0), Math.Min(centre + reach, _line.Length));
    }
}
