namespace Ks0108Gen;

/// <summary>Chooses the lines of a text that show in a box, and places them. Drawing and measuring share this, so they agree.</summary>
internal readonly ref struct BoxLayout
{
    private readonly Clusters _text;
    private readonly TextStyle _style;
    private readonly long _left;
    private readonly long _width;
    private readonly long _unscaledWidth;
    private readonly int _lineHeight;
    private readonly int _ascent;

    /// <param name="text">The text.</param>
    /// <param name="style">Its style.</param>
    /// <param name="left">The box's left edge, before the text is turned.</param>
    /// <param name="width">The box's width, with the margins.</param>
    private BoxLayout(scoped in Clusters text, scoped in TextStyle style, long left, long width)
    {
        _text = text;
        _style = style;
        _left = left + style.Margin;
        _width = width - (2 * style.Margin);
        _unscaledWidth = style.Scale == 1 ? _width : _width / style.Scale;
        _lineHeight = text.Glyphs.LineHeight * style.Scale;
        _ascent = text.Glyphs.Ascent * style.Scale;
    }

    public static void Draw(Surface surface, in Clusters text, in TextStyle style, in Bounds box)
    {
        if (box.IsEmpty)
        {
            return;
        }

        var painter = new GlyphPainter(surface, style.Scale, style.LetterInk, style.Rotation);
        if (style.Inverse)
        {
            surface.Fill(box, new Brush(style.Ink));
        }

        Bounds sheet = style.Rotation == Rotation.None ? box : TextTurn.ToSheet(box, style.Rotation);
        Bounds clip = surface.Clip;
        surface.Clip = clip.Within(box);
        new BoxLayout(text, style, sheet.Left, sheet.Width).PaintBetween(ref painter, sheet.Top, sheet.Bottom);
        surface.Clip = clip;
    }

    public static TextSize Measure(in Clusters text, in TextStyle style, int boxWidth)
    {
        var layout = new BoxLayout(text, style, 0, boxWidth);
        long lines = layout.CountLines(out long widest);
        long height = style.Outer(lines * text.Glyphs.LineHeight);
        GlyphPainter measurer = GlyphPainter.Measuring(style.Scale);
        layout.PaintBetween(ref measurer, 0, height);

        Bounds box = TextTurn.ToCanvas(Bounds.Of(0, 0, boxWidth, height), style.Rotation);
        Bounds dots = TextTurn.ToCanvas(measurer.Dots, style.Rotation).Moved(-box.Left, -box.Top);
        return new TextSize(Bounds.Saturate(style.Outer(widest)), Bounds.Saturate(height), dots.ToArea());
    }

    private void PaintBetween(ref GlyphPainter painter, long boxTop, long boxBottom)
    {
        // A low box gives up its margins before it cuts its line.
        long spareRows = Math.Max(boxBottom - boxTop - _lineHeight, 0);
        long margin = Math.Min(_style.Margin, (spareRows + 1) / 2);
        long height = boxBottom - boxTop - (2 * margin);

        int start = 0;
        long count = LinesThatFit(height);
        long headroom = 0;
        if (Alignment.NeedsHeight(_style.VerticalAlign))
        {
            long lines = CountLines(out _);
            count = Math.Min(count, lines);
            headroom = Alignment.Offset(_style.VerticalAlign, height - (count * _lineHeight));
            long hiddenAbove = _style.VerticalAlign == VerticalAlign.Bottom ? lines - count : 0;
            for (long i = 0; i < hiddenAbove; i++)
            {
                start = LineAt(start).Next;
            }
        }

        long top = boxTop + margin + headroom;
        TextLine first = LineAt(start, isLastShown: count == 1);
        long accentRows = first.RowsAbove(_text, _style.Scale, headroom);
        if (accentRows > 0)
        {
            top += Math.Min(accentRows, RoomBelow(first, count, top, boxBottom));
        }

        Paint(ref painter, first, count, top);
    }

    /// <summary>Paints up to <paramref name="count"/> lines.</summary>
    private void Paint(ref GlyphPainter painter, TextLine line, long count, long top)
    {
        while (true)
        {
            long left = _left + Alignment.Offset(_style.Align, _width - (line.Width * _style.Scale));
            painter.Draw(_text, line, left, top + _ascent);
            count--;
            if (count == 0 || line.Next == TextLine.NoMore)
            {
                return;
            }

            line = LineAt(line.Next, isLastShown: count == 1);
            top += _lineHeight;
        }
    }

    /// <summary>How far the lines can move down. If the last of several is cut anyway, it may lose more.</summary>
    private long RoomBelow(in TextLine first, long count, long top, long boxBottom)
    {
        GlyphPainter measurer = GlyphPainter.Measuring(_style.Scale);
        Paint(ref measurer, first, count, top);
        long room = boxBottom - measurer.Dots.Bottom;
        bool hasSeveralLines = count > 1 && first.Next != TextLine.NoMore;
        return room < 0 && hasSeveralLines ? long.MaxValue : Math.Max(room, 0);
    }

    /// <summary>At least one. Only text that runs on below the box shows a line that the edge cuts.</summary>
    private long LinesThatFit(long height)
    {
        if (height <= _lineHeight)
        {
            return 1;
        }

        // A line fits if its ascent does, and can be read if two thirds of that show.
        bool mayBeCut = !Alignment.NeedsHeight(_style.VerticalAlign) && _style.Overflow != TextOverflow.Ellipsis;
        int rowsOfLast = mayBeCut ? _ascent - (_ascent / 3) : _ascent;
        int lineHeight = Math.Max(_lineHeight, 1);
        return ((height - Math.Min(rowsOfLast, lineHeight)) / lineHeight) + 1;
    }

    private TextLine LineAt(int start, bool isLastShown = false) =>
        _style.Overflow switch
        {
            TextOverflow.Clip => LineBreaker.Whole(_text, start),
            TextOverflow.Ellipsis => LineBreaker.Shorten(_text, start, _unscaledWidth, isLastShown),
            _ => LineWrapper.Wrap(_text, start, _unscaledWidth),
        };

    private long CountLines(out long widest)
    {
        long count = 0;
        widest = 0;
        for (int start = 0; start != TextLine.NoMore; count++)
        {
            TextLine line = LineAt(start);
            widest = Math.Max(widest, line.Width);
            start = line.Next;
        }

        return count;
    }
}
