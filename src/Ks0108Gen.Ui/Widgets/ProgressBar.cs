namespace Ks0108Gen.Ui;

/// <summary>A frame that fills from the left, or from the bottom if it is higher than it is wide.</summary>
internal static class ProgressBar
{
    private const int ThinnestWithGap = 6;

    public static void Draw(Canvas canvas, Area area, double fraction)
    {
        using CanvasScope scope = canvas.Enter(area);
        if (area.Width <= 0 || area.Height <= 0)
        {
            return;
        }

        canvas.DrawRoundedRectangle(0, 0, area.Width, area.Height, radius: 1);
        int inset = Math.Min(area.Width, area.Height) >= ThinnestWithGap ? 2 : 1;
        int width = area.Width - (2 * inset);
        int height = area.Height - (2 * inset);
        double part = Fraction.Of(fraction, 0, 1);
        if (area.Height > area.Width)
        {
            int filled = (int)Math.Round(height * part);
            canvas.FillRectangle(inset, inset + height - filled, width, filled);
        }
        else
        {
            canvas.FillRectangle(inset, inset, (int)Math.Round(width * part), height);
        }
    }
}
