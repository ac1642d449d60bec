namespace Ks0108Gen.Ui;

/// <summary>
/// Divides the canvas into lines of equal height, for a title and the rows. The title scrolls with the rows: the panel
/// can then scroll by its start line, and nothing that stays in place has to be sent again.
/// </summary>
internal readonly struct MenuLayout
{
    /// <summary>A canvas of at most this many line heights across has no room for a value beside its label.</summary>
    private const int NarrowWidth = 8;
    private const int FewestStackedLines = 3;
    private const int StackGap = 2;

    private readonly int _titleLines;
    private readonly int _lineHeight;
    private readonly int _width;

    public MenuLayout(Painter painter, MenuLevel level, bool hasTitle)
    {
        Canvas canvas = painter.Canvas;
        RowSummary rows = level.Rows;
        int stackedHeight = (2 * painter.LineHeight) + StackGap;
        IsStacked =
            rows.HasValues
            && canvas.Width <= NarrowWidth * painter.LineHeight
            && canvas.Height >= FewestStackedLines * stackedHeight;

        int contentHeight = Math.Max(IsStacked ? stackedHeight : painter.LineHeight, rows.IconHeight);
        _titleLines = hasTitle ? 1 : 0;
        LineCount = _titleLines + rows.Count;

        // A short menu gets a dot between its lines. A long one stays tight, so that the built-in font scrolls by pages.
        if (LineCount <= canvas.Height / (contentHeight + 1))
        {
            contentHeight++;
        }

        VisibleLines = Math.Max(canvas.Height / contentHeight, 1);
        _lineHeight = canvas.Height / VisibleLines;
        IconWidth = rows.IconWidth;
        _width = HasScrollBar ? canvas.Width - ScrollBar.Room : canvas.Width;
        FirstLine = ScrollTo(level.Selected, level.FirstLine);
    }

    /// <summary>Whether each value stands below its label.</summary>
    public bool IsStacked { get; }

    public int IconWidth { get; }

    public int LineCount { get; }

    public int VisibleLines { get; }

    public int FirstLine { get; }

    public bool HasScrollBar => LineCount > VisibleLines;

    public bool ShowsTitle => FirstLine < _titleLines;

    public Area TitleArea => new(0, 0, _width, _lineHeight);

    public bool Shows(int row)
    {
        int line = _titleLines + row - FirstLine;
        return line >= 0 && line < VisibleLines;
    }

    public Area AreaOf(int row) => new(0, (_titleLines + row - FirstLine) * _lineHeight, _width, _lineHeight);

    /// <summary>Scrolls as little as shows the row. The first row brings the title back with it.</summary>
    private int ScrollTo(int row, int firstLine)
    {
        int line = _titleLines + row;
        int latest = row == 0 ? 0 : Math.Min(line, LineCount - VisibleLines);
        int earliest = Math.Max(line - VisibleLines + 1, 0);
        return Math.Max(Math.Min(firstLine, latest), earliest);
    }
}
