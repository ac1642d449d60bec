namespace Ks0108Gen.Ui;

/// <summary>A line of text that goes round and round if it is too wide for its area.</summary>
internal static class Marquee
{
    private const int GapInLineHeights = 3;

    public static void Draw(Painter painter, Area area, ReadOnlySpan<char> text, TimeSpan time)
    {
        int width = painter.WidthOf(text);
        if (width <= area.Width)
        {
            painter.DrawShifted(area, text, Ink.Dark, shift: 0);
            return;
        }

        int period = width + (GapInLineHeights * painter.LineHeight);
        int shift = (int)(painter.DotsMovedIn(time) % period);
        painter.DrawShifted(area, text, Ink.Dark, shift);
        painter.DrawShifted(area, text, Ink.Dark, shift - period);
    }
}
