namespace Ks0108Gen.Ui;

/// <summary>Shows which part of a list is on the screen.</summary>
internal static class ScrollBar
{
    /// <summary>The columns that the bar takes, with the gap at its left.</summary>
    public const int Room = Width + 1;

    private const int Width = 3;
    private const int ShortestThumb = 4;

    /// <summary>Draws the bar at the right edge of an area. The list must be longer than its visible part.</summary>
    public static void Draw(Canvas canvas, Area area, int first, int visible, int count)
    {
        int left = area.X + area.Width - Width;
        for (int y = 0; y < area.Height; y += 2)
        {
            canvas.SetPixel(left + (Width / 2), area.Y + y);
        }

        int thumb = Math.Min(Math.Max(area.Height * visible / count, ShortestThumb), area.Height);
        int top = (int)((long)(area.Height - thumb) * first / (count - visible));
        canvas.FillRectangle(left, area.Y + top, Width, thumb);
    }
}
