namespace Ks0108Gen.Ui;

/// <summary>Draws a title, the text being typed, and a grid of keys that scrolls to the selected one.</summary>
internal static class KeyboardView
{
    public const int AcceptKey = 0;
    public const int BackspaceKey = 1;
    public const int FirstCharacterKey = 2;

    /// <summary>The rows of the field that are not text: a gap, the underline and another gap.</summary>
    private const int FieldExtra = 3;
    private const int CursorWidth = 2;

    public static int KeyCount(TextField field) => FirstCharacterKey + field.Characters.Length;

    public static void Draw(
        Painter painter,
        ReadOnlySpan<char> title,
        TextField field,
        int selectedKey,
        bool revealsLast
    )
    {
        Canvas canvas = painter.Canvas;
        canvas.Clear();
        int lineHeight = painter.LineHeight;
        int keyHeight = lineHeight + 1;
        int fieldHeight = lineHeight + FieldExtra;
        int top = 0;
        if (!title.IsEmpty && canvas.Height >= lineHeight + fieldHeight + keyHeight)
        {
            Heading.Draw(painter, new Area(0, 0, canvas.Width, lineHeight), title);
            top = lineHeight;
        }

        DrawDraft(painter, new Area(1, top + 1, canvas.Width - 2, lineHeight), field, revealsLast);
        top += fieldHeight;
        DrawKeys(painter, new Area(0, top, canvas.Width, canvas.Height - top), keyHeight, field, selectedKey);
    }

    private static void DrawDraft(Painter painter, Area line, TextField field, bool revealsLast)
    {
        Span<char> shown = field.Conceal(field.Draft.Span, painter.ValueBuffer);
        if (revealsLast)
        {
            shown[^1] = field.Draft.Span[^1];
        }

        // A long text moves left, so that its end and the cursor stay in sight.
        int width = painter.WidthOf(shown);
        int shift = Math.Max(width + CursorWidth - line.Width, 0);
        painter.DrawShifted(line, shown, Ink.Dark, shift);
        painter.Canvas.FillRectangle(line.X + width - shift, line.Y, CursorWidth, line.Height - 1);
        painter.Canvas.FillRectangle(0, line.Y + line.Height, painter.Canvas.Width, 1);
    }

    private static void DrawKeys(Painter painter, Area area, int keyHeight, TextField field, int selectedKey)
    {
        int keyCount = KeyCount(field);
        int keyWidth = WidestKey(painter, field) + 1;
        int columns = Math.Max((area.Width - ScrollBar.Room) / keyWidth, 1);
        int rows = (keyCount + columns - 1) / columns;
        int visibleRows = Math.Clamp(area.Height / keyHeight, 1, rows);
        int firstRow = Math.Clamp((selectedKey / columns) - (visibleRows / 2), 0, rows - visibleRows);
        if (visibleRows < rows)
        {
            ScrollBar.Draw(painter.Canvas, area, firstRow, visibleRows, rows);
        }

        int end = Math.Min((firstRow + visibleRows) * columns, keyCount);
        for (int key = firstRow * columns; key < end; key++)
        {
            int x = area.X + (key % columns * keyWidth);
            int y = area.Y + (((key / columns) - firstRow) * keyHeight);
            DrawKey(painter, new Area(x, y, keyWidth + 1, keyHeight), field, key, key == selectedKey);
        }
    }

    private static int WidestKey(Painter painter, TextField field)
    {
        int widest = Marks.SizeFor(painter.LineHeight);
        for (int i = 0; i < field.Characters.Length; i++)
        {
            widest = Math.Max(widest, painter.WidthOf(field.Characters.AsSpan(i, 1)));
        }

        return widest;
    }

    private static void DrawKey(Painter painter, Area cell, TextField field, int key, bool isSelected)
    {
        Canvas canvas = painter.Canvas;
        Ink ink = isSelected ? Ink.Clear : Ink.Dark;
        if (isSelected)
        {
            Marks.DrawHighlight(canvas, cell);
        }

        int size = Marks.SizeFor(painter.LineHeight);
        int x = cell.X + ((cell.Width - size) / 2);
        int y = cell.Y + ((cell.Height - size) / 2);
        if (key == AcceptKey)
        {
            Marks.DrawTick(canvas, x, y, size, ink);
        }
        else if (key == BackspaceKey)
        {
            Marks.DrawBackspace(canvas, x, y, size, ink);
        }
        else if (field.Characters[key - FirstCharacterKey] == ' ')
        {
            Marks.DrawSpace(canvas, x, y, size, ink);
        }
        else
        {
            Area line = cell with { Y = cell.Y + 1, Height = painter.LineHeight };
            painter.DrawLine(line, field.Characters.AsSpan(key - FirstCharacterKey, 1), ink, HorizontalAlign.Center);
        }
    }
}
