namespace Ks0108Gen.Ui;

/// <summary>The title of a menu or a keyboard: centred between two rules, so that it does not look like a selected row.</summary>
internal static class Heading
{
    private const int Gap = 3;

    public static void Draw(Painter painter, Area area, ReadOnlySpan<char> title)
    {
        painter.DrawLine(area, title, Ink.Dark, HorizontalAlign.Center);

        int ruleWidth = ((area.Width - painter.WidthOf(title)) / 2) - Gap;
        if (ruleWidth < Gap)
        {
            // With no room at its sides, the title is underlined instead.
            int bottom = area.Y + ((area.Height + painter.LineHeight) / 2) - 1;
            painter.Canvas.FillRectangle(area.X, bottom, area.Width, 1);
            return;
        }

        int middle = area.Y + ((area.Height - 1) / 2);
        int rightRule = area.X + area.Width - ruleWidth;
        for (int y = middle - 1; y <= middle + 1; y += 2)
        {
            painter.Canvas.FillRectangle(area.X, y, ruleWidth, 1);
            painter.Canvas.FillRectangle(rightRule, y, ruleWidth, 1);
        }
    }
}
