namespace Ks0108Gen.Ui;

/// <summary>Small signs that grow with the font. They are drawn as shapes, so that any font and any language will do.</summary>
internal static class Marks
{
    private const int SmallestSize = 5;
    private const int UsualSize = 7;

    /// <summary>The side of a mark's square. It is odd, so that a mark has a middle row.</summary>
    public static int SizeFor(int lineHeight) =>
        lineHeight < UsualSize ? SmallestSize : Math.Max(UsualSize, (lineHeight * 3 / 5) | 1);

    /// <summary>Draws a tick or an empty box. A filled box would look empty on a selected row.</summary>
    public static void DrawCheckBox(Canvas canvas, int x, int y, int size, bool isChecked, Ink ink)
    {
        if (isChecked)
        {
            DrawTick(canvas, x, y, size, ink);
        }
        else
        {
            canvas.DrawRoundedRectangle(x, y, size, size, radius: 1, ink);
        }
    }

    /// <summary>Draws an arrowhead that points at the square's right edge.</summary>
    public static void DrawSubmenuArrow(Canvas canvas, int x, int y, int size, Ink ink)
    {
        int tip = x + size - 1;
        int middle = y + (size / 2);
        int reach = (size / 2) - 1;
        canvas.FillTriangle(tip, middle, tip - reach, middle - reach, tip - reach, middle + reach, ink);
    }

    public static void DrawTick(Canvas canvas, int x, int y, int size, Ink ink)
    {
        int shortArm = size / 3;
        int longArm = size - 1 - shortArm;
        int corner = x + shortArm;

        // Two ticks, one above the other, make a bold one.
        for (int bottom = y + size - 3; bottom <= y + size - 2; bottom++)
        {
            canvas.DrawLine(x, bottom - shortArm, corner, bottom, ink);
            canvas.DrawLine(corner, bottom, corner + longArm, bottom - longArm, ink);
        }
    }

    public static void DrawBackspace(Canvas canvas, int x, int y, int size, Ink ink)
    {
        int middle = y + (size / 2);
        int tip = x + 1;
        int reach = (size / 2) - 1;
        canvas.FillTriangle(tip, middle, tip + reach, middle - reach, tip + reach, middle + reach, ink);
        canvas.DrawLine(tip, middle, x + size - 1, middle, ink);
    }

    public static void DrawSpace(Canvas canvas, int x, int y, int size, Ink ink)
    {
        int left = x + 1;
        int right = x + size - 2;
        int bottom = y + size - 1;
        canvas.DrawLine(left, bottom, right, bottom, ink);
        canvas.DrawLine(left, bottom - 2, left, bottom, ink);
        canvas.DrawLine(right, bottom - 2, right, bottom, ink);
    }

    /// <summary>Fills the background of what is selected.</summary>
    public static void DrawHighlight(Canvas canvas, Area area) =>
        canvas.FillRoundedRectangle(area.X, area.Y, area.Width, area.Height, radius: 1);
}
