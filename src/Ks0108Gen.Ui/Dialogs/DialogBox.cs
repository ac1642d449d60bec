namespace Ks0108Gen.Ui;

/// <summary>Lays out and draws a framed text with one or two buttons, in the middle of the canvas.</summary>
internal readonly ref struct DialogBox
{
    /// <summary>The clear dots round the frame.</summary>
    private const int Halo = 1;

    /// <summary>The dots from the outside of the frame to its content.</summary>
    private const int Inset = 3;
    private const int Gap = 2;
    private const int ButtonPadding = 5;

    private readonly Painter _painter;
    private readonly ReadOnlySpan<char> _text;
    private readonly string _firstButton;
    private readonly string? _secondButton;
    private readonly int _buttonTextWidth;
    private readonly int _lines;
    private readonly int _visibleLines;
    private readonly int _wrapWidth;
    private readonly int _width;

    public DialogBox(Painter painter, ReadOnlySpan<char> text, string firstButton, string? secondButton)
    {
        _painter = painter;
        _text = text;
        _firstButton = firstButton;
        _secondButton = secondButton;
        _buttonTextWidth = Math.Max(painter.WidthOf(firstButton), painter.WidthOf(secondButton));

        int widest = Math.Max(painter.Canvas.Width - (2 * Inset), 1);
        int textRoom = painter.Canvas.Height - (2 * Inset) - Gap - ButtonHeight;
        int mostLines = Math.Max(textRoom / painter.LineHeight, 1);
        _wrapWidth = widest;
        TextSize size = painter.Font.Measure(text, default, _wrapWidth);
        bool scrolls = size.Height > mostLines * painter.LineHeight;
        if (scrolls)
        {
            _wrapWidth = Math.Max(widest - ScrollBar.Room, 1);
            size = painter.Font.Measure(text, default, _wrapWidth);
        }

        _lines = size.Height / painter.LineHeight;
        _visibleLines = Math.Min(_lines, mostLines);
        int buttonsWidth = secondButton is null ? BestButtonWidth : (2 * BestButtonWidth) + Gap;
        int bestWidth = Math.Max(size.Width, buttonsWidth) + (2 * Gap);
        _width = scrolls ? widest : Math.Min(bestWidth, widest);
    }

    public int HiddenLines => _lines - _visibleLines;

    private int ButtonHeight => _painter.LineHeight + 3;

    private int BestButtonWidth => _buttonTextWidth + (2 * ButtonPadding);

    public void Draw(int firstLine, bool isSecondSelected)
    {
        Canvas canvas = _painter.Canvas;
        int textHeight = _visibleLines * _painter.LineHeight;
        int height = textHeight + Gap + ButtonHeight;
        var content = new Area((canvas.Width - _width) / 2, (canvas.Height - height) / 2, _width, height);
        DrawFrame(content);
        DrawText(content with { Height = textHeight }, firstLine);
        DrawButtons(content with { Y = content.Y + textHeight + Gap, Height = ButtonHeight }, isSecondSelected);
    }

    private static Area Grown(Area area, int dots) =>
        new(area.X - dots, area.Y - dots, area.Width + (2 * dots), area.Height + (2 * dots));

    private void DrawFrame(Area content)
    {
        Canvas canvas = _painter.Canvas;
        Area frame = Grown(content, Inset);
        Area halo = Grown(frame, Halo);

        // Grey hides what lies behind. Text of one dot's weight cannot be dimmed: it only breaks up.
        canvas.Clear();
        canvas.FillRectangle(0, 0, canvas.Width, canvas.Height, FillPattern.LightGray);
        canvas.FillRectangle(halo.X, halo.Y, halo.Width, halo.Height, Ink.Clear);
        canvas.DrawRoundedRectangle(frame.X, frame.Y, frame.Width, frame.Height, radius: 2);
    }

    private void DrawText(Area area, int firstLine)
    {
        Canvas canvas = _painter.Canvas;
        int left = 0;
        if (HiddenLines > 0)
        {
            ScrollBar.Draw(canvas, area, firstLine, _visibleLines, _lines);
        }
        else
        {
            left = (area.Width - _wrapWidth) / 2;
        }

        using (canvas.Enter(area))
        {
            var all = new Area(left, -firstLine * _painter.LineHeight, _wrapWidth, _lines * _painter.LineHeight);
            canvas.DrawText(_painter.Font, all, _text, new TextStyle { Align = HorizontalAlign.Center });
        }
    }

    private void DrawButtons(Area row, bool isSecondSelected)
    {
        int halfWidth = Math.Min(BestButtonWidth, (row.Width - Gap) / 2);
        bool bothFit = _secondButton is not null && halfWidth >= _buttonTextWidth + 2;
        if (bothFit)
        {
            int left = row.X + ((row.Width - Gap) / 2) - halfWidth;
            DrawButton(row with { X = left, Width = halfWidth }, _firstButton, !isSecondSelected);
            DrawButton(row with { X = left + halfWidth + Gap, Width = halfWidth }, _secondButton, isSecondSelected);
            return;
        }

        int width = Math.Min(BestButtonWidth, row.Width);
        var middle = row with { X = row.X + ((row.Width - width) / 2), Width = width };
        DrawButton(middle, isSecondSelected ? _secondButton : _firstButton, isSelected: true);
    }

    private void DrawButton(Area area, string? text, bool isSelected)
    {
        _painter.Canvas.DrawRoundedRectangle(area.X, area.Y, area.Width, area.Height, radius: 1);
        if (isSelected)
        {
            Marks.DrawHighlight(_painter.Canvas, area);
        }

        var line = new Area(area.X + 1, area.Y + 2, area.Width - 2, _painter.LineHeight);
        _painter.DrawLine(line, text, isSelected ? Ink.Clear : Ink.Dark, HorizontalAlign.Center);
    }
}
