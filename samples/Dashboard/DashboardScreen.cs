using Ks0108Gen;

namespace Dashboard;

/// <summary>Draws the whole screen from its readings. It never works out what changed: Flush does that.</summary>
public static partial class DashboardScreen
{
    private const int Drop = 1;
    private const int Radio = 2;
    private const int Battery = 3;
    private const int Bell = 4;

    // The chart grows from the right, and has a dotted guide line.
    private const int NewestColumn = 125;
    private const int ColumnsPerReading = 2;
    private const int RowsPerDegree = 2;
    private const int GuideRow = 51;
    private const int GuideCelsius = 20;
    private const int GuideDotSpacing = 4;

    [LcdFont("figures.bdf")]
    private static partial LcdFont Figures { get; }

    [LcdBitmap("icons.png", CellWidth = 8, CellHeight = 8)]
    private static partial LcdSheet Icons { get; }

    /// <param name="canvas">128×64 dots.</param>
    /// <param name="time">The time of day.</param>
    /// <param name="history">Temperatures in °C, the newest last.</param>
    /// <param name="humidity">In percent.</param>
    public static void Draw(Canvas canvas, TimeSpan time, ReadOnlySpan<double> history, int humidity)
    {
        canvas.Clear();
        DrawHeader(canvas, time);
        DrawReadings(canvas, history[^1], humidity);
        DrawChart(canvas, history);
    }

    private static void DrawHeader(Canvas canvas, TimeSpan time)
    {
        canvas.DrawText(LcdFont.Default, 2, 1, $"Greenhouse {time:hh\\:mm}");
        canvas.Draw(Icons[Radio], 107, 1);
        canvas.Draw(Icons[Battery], 118, 0);
        canvas.Invert(0, 0, 128, 9);
    }

    private static void DrawReadings(Canvas canvas, double celsius, int humidity)
    {
        var right = new TextStyle { Align = HorizontalAlign.Right };

        // Whole numbers keep the decimal point a point in every culture: the figures have no comma.
        int tenths = (int)Math.Round(Math.Abs(celsius) * 10);
        string sign = celsius < 0 ? "-" : "";
        canvas.DrawText(Figures, 86, 12, $"{sign}{tenths / 10}.{tenths % 10}°C", right);
        canvas.Draw(Icons[Drop], 94, 13);
        canvas.DrawText(LcdFont.Default, 128, 14, $"{humidity}%", right);
        canvas.Draw(Icons[Bell], 94, 24);
        canvas.DrawText(LcdFont.Default, 128, 25, "30°", right);
    }

    private static void DrawChart(Canvas canvas, ReadOnlySpan<double> history)
    {
        canvas.DrawRoundedRectangle(0, 37, 128, 27, 3);
        canvas.Clip = new Area(2, 39, 124, 23);
        for (int i = 1; i < history.Length; i++)
        {
            int age = history.Length - 1 - i;
            int x = NewestColumn - (age * ColumnsPerReading);
            canvas.SetPixel(x - (x % GuideDotSpacing), GuideRow);
            canvas.DrawLine(x - ColumnsPerReading, RowOf(history[i - 1]), x, RowOf(history[i]));
        }

        canvas.ResetClip();
    }

    private static int RowOf(double celsius) => GuideRow - (int)Math.Round((celsius - GuideCelsius) * RowsPerDegree);
}
