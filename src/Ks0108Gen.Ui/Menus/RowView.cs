namespace Ks0108Gen.Ui;

/// <summary>Draws a row: its icon, its label, and at the right a value or a mark.</summary>
internal readonly ref struct RowView(Painter painter, MenuLayout layout, MenuRow row, TimeSpan timeSelected)
{
    private const int Padding = 2;
    private const int Gap = 2;

    private readonly MenuRow _row = row;
    private readonly Area _area = layout.AreaOf(row.Index);

    /// <summary>While a row is edited, the highlight shrinks to its value.</summary>
    private bool IsHighlighted => _row.IsSelected && !_row.IsEntered;

    private Ink Ink => IsHighlighted ? Ink.Clear : Ink.Dark;

    public void Draw(ReadOnlySpan<char> value, bool isChecked)
    {
        if (IsHighlighted)
        {
            DrawHighlight(_area);
        }

        int left = Padding + DrawIcon();
        int right = _area.Width - 1 - DrawMark(isChecked);
        var text = new Area(left, _area.Y, right - left, _area.Height);
        if (value.IsEmpty)
        {
            DrawLabel(text);
        }
        else if (layout.IsStacked)
        {
            int lineHeight = painter.LineHeight;
            int middle = text.Y + (text.Height / 2);
            DrawLabel(text with { Y = middle - lineHeight, Height = lineHeight });
            DrawValue(text with { Y = middle, Height = lineHeight }, value);
        }
        else
        {
            int valueWidth = Math.Min(painter.WidthOf(value), WidestValue(text.Width));
            DrawLabel(text with { Width = text.Width - valueWidth - (2 * Gap) });
            DrawValue(text with { X = right - valueWidth, Width = valueWidth }, value);
        }
    }

    /// <summary>A long value leaves a third of the row to the label, unless it is being edited.</summary>
    private int WidestValue(int width)
    {
        int labelWidth = Math.Min(painter.WidthOf(_row.Label) + (2 * Gap), width / 3);
        return _row.IsEntered ? width : width - labelWidth;
    }

    private void DrawHighlight(Area area)
    {
        // In a tight list it takes the row of dots above too, or capitals would run into the background.
        bool grows = area.Height <= painter.LineHeight && area.Y > 0;
        Marks.DrawHighlight(painter.Canvas, grows ? area with { Y = area.Y - 1, Height = area.Height + 1 } : area);
    }

    /// <returns>The width of the icons' column.</returns>
    private int DrawIcon()
    {
        if (layout.IconWidth == 0)
        {
            return 0;
        }

        int x = Padding + ((layout.IconWidth - _row.Icon.Width) / 2);
        int y = _area.Y + ((_area.Height - _row.Icon.Height) / 2);
        painter.Canvas.Draw(_row.Icon, x, y, IsHighlighted ? DrawMode.Clear : DrawMode.Set);
        return layout.IconWidth + Gap;
    }

    /// <returns>The width that the mark took.</returns>
    private int DrawMark(bool isChecked)
    {
        int size = Marks.SizeFor(painter.LineHeight);
        int x = _area.Width - Padding - size;
        int y = _area.Y + ((_area.Height - size) / 2);
        switch (_row.Kind)
        {
            case RowKind.Toggle:
                Marks.DrawCheckBox(painter.Canvas, x, y, size, isChecked, Ink);
                return size + Gap + 1;
            case RowKind.Submenu:
                Marks.DrawSubmenuArrow(painter.Canvas, x, y, size, Ink);
                return (size / 2) + Gap + 1;
            default:
                return 0;
        }
    }

    private void DrawLabel(Area area)
    {
        if (IsHighlighted)
        {
            painter.DrawSliding(area, _row.Label, Ink, HorizontalAlign.Left, timeSelected);
        }
        else
        {
            painter.DrawLine(area, _row.Label, Ink);
        }
    }

    private void DrawValue(Area area, ReadOnlySpan<char> value)
    {
        if (_row.IsEntered)
        {
            int width = Math.Min(painter.WidthOf(value), area.Width) + Padding + 1;
            DrawHighlight(area with { X = _area.Width - width, Width = width });
        }

        if (_row.IsSelected)
        {
            painter.DrawSliding(area, value, Ink.Clear, HorizontalAlign.Right, timeSelected);
        }
        else
        {
            painter.DrawLine(area, value, Ink.Dark, HorizontalAlign.Right);
        }
    }
}
