namespace Ks0108Gen.Ui;

/// <summary>A dark bar along the top, with a title at the left and a short status at the right.</summary>
internal static class TitleBar
{
    private const int Padding = 2;
    private const int Gap = 4;

    /// <returns>The rest of the canvas.</returns>
    public static Area Draw(Painter painter, ReadOnlySpan<char> title, ReadOnlySpan<char> status)
    {
        Canvas canvas = painter.Canvas;
        int height = painter.LineHeight + 2;
        canvas.FillRectangle(0, 0, canvas.Width, height);

        var line = new Area(Padding, 1, canvas.Width - Padding - 1, painter.LineHeight);
        int statusWidth = status.IsEmpty ? 0 : painter.WidthOf(status) + Gap;
        painter.DrawLine(line with { Width = line.Width - statusWidth }, title, Ink.Clear);
        painter.DrawLine(line, status, Ink.Clear, HorizontalAlign.Right);
        return new Area(0, height, canvas.Width, Math.Max(canvas.Height - height, 0));
    }
}
