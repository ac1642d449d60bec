namespace Ks0108Gen.Ui;

/// <summary>Two thirds of a ring, open at the bottom, that fills clockwise. A text stands in its middle.</summary>
internal static class Gauge
{
    // Degrees clockwise from three o'clock. The ends lie half a radius below the centre.
    private const double StartAngle = 150;
    private const double FullSweep = 240;
    private const double HeightInRadii = 1.5;
    private const int ThinnestRing = 3;

    public static void Draw(Painter painter, Area area, double fraction, ReadOnlySpan<char> text)
    {
        Canvas canvas = painter.Canvas;
        using CanvasScope scope = canvas.Enter(area);
        int radius = (int)Math.Min((area.Width - 1.0) / 2, (area.Height - 1.0) / HeightInRadii);
        if (radius < ThinnestRing)
        {
            return;
        }

        int x = (area.Width - 1) / 2;
        int y = radius + (int)((area.Height - 1 - (radius * HeightInRadii)) / 2);
        int thickness = Math.Max(radius / 5, ThinnestRing);
        int innerRadius = radius - thickness + 1;
        canvas.DrawArc(x, y, radius, StartAngle, FullSweep);
        canvas.DrawArc(x, y, innerRadius, StartAngle, FullSweep);
        DrawEnd(canvas, x, y, innerRadius, radius, StartAngle);
        DrawEnd(canvas, x, y, innerRadius, radius, StartAngle + FullSweep);
        canvas.DrawArc(x, y, radius, StartAngle, FullSweep * fraction, thickness);

        int halfWidth = innerRadius - 1;
        var hole = new Area(x - halfWidth, y - (painter.LineHeight / 2), (2 * halfWidth) + 1, painter.LineHeight);
        painter.DrawLine(hole, text, Ink.Dark, HorizontalAlign.Center);
    }

    private static void DrawEnd(Canvas canvas, int x, int y, int innerRadius, int outerRadius, double angle)
    {
        double across = Math.Cos(angle * Math.PI / 180);
        double down = Math.Sin(angle * Math.PI / 180);
        canvas.DrawLine(
            x + Round(innerRadius * across),
            y + Round(innerRadius * down),
            x + Round(outerRadius * across),
            y + Round(outerRadius * down)
        );

        // The sine is a half, give or take the last bit, which must not decide the dot.
        static int Round(double dots) => (int)Math.Round(Math.Round(dots, digits: 3));
    }
}
