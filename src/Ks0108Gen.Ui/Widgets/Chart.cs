namespace Ks0108Gen.Ui;

/// <summary>A line through values, with two axes and, where there is room, the numbers at the ends of its scale.</summary>
internal static class Chart
{
    /// <summary>The columns or rows from an axis to the plot.</summary>
    private const int AxisRoom = 2;

    public static void Draw(Painter painter, Area area, ReadOnlySpan<double> values)
    {
        Canvas canvas = painter.Canvas;
        using CanvasScope scope = canvas.Enter(area);
        if (area.Width <= AxisRoom || area.Height <= AxisRoom)
        {
            return;
        }

        ChartScale? scale = ChartScale.Around(values);
        int axis = scale is null ? 0 : DrawLabels(painter, area, scale.Value);
        canvas.FillRectangle(axis, 0, 1, area.Height);
        canvas.FillRectangle(axis, area.Height - 1, area.Width - axis, 1);
        if (scale is not null)
        {
            var plot = new Area(axis + AxisRoom, 0, area.Width - axis - AxisRoom, area.Height - AxisRoom);
            DrawValues(canvas, plot, values, scale.Value);
        }
    }

    /// <returns>The width that the labels took.</returns>
    private static int DrawLabels(Painter painter, Area area, ChartScale scale)
    {
        ReadOnlySpan<char> high = NumberText.Write(scale.High, scale.Decimals, unit: "", painter.LabelBuffer);
        ReadOnlySpan<char> low = NumberText.Write(scale.Low, scale.Decimals, unit: "", painter.ValueBuffer);
        int width = Math.Max(painter.WidthOf(high), painter.WidthOf(low));
        int lineHeight = painter.LineHeight;
        if (width > area.Width / 3 || area.Height < 2 * lineHeight)
        {
            return 0;
        }

        painter.DrawLine(new Area(0, 0, width, lineHeight), high, Ink.Dark, HorizontalAlign.Right);
        painter.DrawLine(
            new Area(0, area.Height - lineHeight, width, lineHeight),
            low,
            Ink.Dark,
            HorizontalAlign.Right
        );
        return width + 1;
    }

    private static void DrawValues(Canvas canvas, Area plot, ReadOnlySpan<double> values, ChartScale scale)
    {
        int right = plot.X + plot.Width - 1;
        int bottom = plot.Y + plot.Height - 1;
        int intervals = Math.Max(values.Length - 1, 1);
        (int X, int Y)? previous = null;
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                previous = null;
                continue;
            }

            long age = values.Length - 1 - i;
            int x = right - (int)(age * (plot.Width - 1) / intervals);
            int y = bottom - (int)Math.Round(Fraction.Of(values[i], scale.Low, scale.High) * (plot.Height - 1));
            (int X, int Y) start = previous ?? (x, y);
            canvas.DrawLine(start.X, start.Y, x, y);
            previous = (x, y);
        }
    }
}
