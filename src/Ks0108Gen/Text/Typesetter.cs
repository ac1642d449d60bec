namespace Ks0108Gen;

/// <summary>Breaks a text into lines and places them. Drawing and measuring share this, so they agree.</summary>
internal readonly ref struct Typesetter(LcdFont font, CodePoints text, TextStyle style)
{
    private const long NoWrap = long.MaxValue;

    private readonly GlyphTable _glyphs = new(font.Table);
    private readonly CodePoints _text = text;

    private long LineHeight => _glyphs.LineHeight * (long)style.Scale;

    private Ink LetterInk =>
        (style.Inverse, style.Ink) switch
        {
            (true, Ink.Dark) => Ink.Clear,
            (true, Ink.Clear) => Ink.Dark,
            _ => style.Ink,
        };

    public int DrawAt(Surface surface, int x, int y)
    {
        if (style is { Align: HorizontalAlign.Left, VerticalAlign: VerticalAlign.Top, Inverse: false })
        {
            // Nothing depends on a line's width, so one pass does.
            long pen = x;
            long top = y;
            for (int start = 0; start != TextLine.NoMore; top += LineHeight)
            {
                pen = GlyphPainter.DrawLine(
                    surface,
                    _glyphs,
                    _text,
                    ref start,
                    _text.Length,
                    x,
                    top,
                    style.Scale,
                    style.Ink
                );
            }

            return Bounds.Saturate(pen);
        }

        return Bounds.Saturate(DrawLines(surface, Bounds.Of(x, y, 0, 0), NoWrap, fillLines: style.Inverse));
    }

    public void DrawIn(Surface surface, Bounds box)
    {
        if (box.IsEmpty)
        {
            return;
        }

        var brush = new Brush(style.Ink);
        if (style.Inverse)
        {
            surface.Fill(box, brush);
        }

        Bounds clip = surface.Clip;
        surface.Clip = clip.Within(box);
        long maxWidth = style.Overflow == TextOverflow.Wrap ? (box.Right - box.Left) / style.Scale : NoWrap;
        DrawLines(surface, box, maxWidth, fillLines: false);
        surface.Clip = clip;
    }

    public TextSize Measure(int wrapWidth)
    {
        long maxWidth = wrapWidth > 0 && style.Overflow == TextOverflow.Wrap ? wrapWidth / style.Scale : NoWrap;
        long height = Height(maxWidth);
        Bounds box = wrapWidth > 0 ? Bounds.Of(0, 0, wrapWidth, height) : default;
        Bounds dots = default;
        long width = 0;
        long top = TopIn(box, height);
        for (int start = 0; start != TextLine.NoMore; top += LineHeight)
        {
            TextLine line = TextLine.Find(_glyphs, _text, start, maxWidth);
            width = Math.Max(width, line.Width * style.Scale);
            dots = dots.Including(DotsOf(line, LeftIn(box, line), top));
            start = line.Next;
        }

        return new TextSize(Bounds.Saturate(width), Bounds.Saturate(height), dots.ToArea());
    }

    private long DrawLines(Surface surface, Bounds box, long maxWidth, bool fillLines)
    {
        long top = style.VerticalAlign == VerticalAlign.Top ? box.Top : TopIn(box, Height(maxWidth));

        // Backgrounds all come first, so that one line's cannot cover the tails of the letters above.
        if (fillLines)
        {
            Pass(surface, box, top, maxWidth, backgrounds: true);
        }

        return Pass(surface, box, top, maxWidth, backgrounds: false);
    }

    private long Pass(Surface surface, Bounds box, long top, long maxWidth, bool backgrounds)
    {
        long pen = 0;
        for (int start = 0; start != TextLine.NoMore; top += LineHeight)
        {
            TextLine line = TextLine.Find(_glyphs, _text, start, maxWidth);
            if (backgrounds)
            {
                surface.Fill(
                    Bounds.Of(LeftIn(box, line), top, line.Width * style.Scale, LineHeight),
                    new Brush(style.Ink)
                );
            }
            else
            {
                pen = GlyphPainter.DrawLine(
                    surface,
                    _glyphs,
                    _text,
                    ref start,
                    line.End,
                    LeftIn(box, line),
                    top,
                    style.Scale,
                    LetterInk
                );
            }

            start = line.Next;
        }

        return pen;
    }

    private Bounds DotsOf(TextLine line, long pen, long top)
    {
        Bounds dots = default;
        int scale = style.Scale;
        for (int index = line.Start, previous = -1; index < line.End; )
        {
            int current = _glyphs.IndexOf(_text.Read(ref index));
            GlyphRecord glyph = _glyphs[current];
            pen += _glyphs.Kerning(previous, current) * scale;
            dots = dots.Including(
                Bounds.Of(
                    pen + (glyph.Left * scale),
                    top + ((_glyphs.Ascent - glyph.Top) * scale),
                    glyph.Width * scale,
                    glyph.Height * scale
                )
            );
            pen += glyph.Advance * scale;
            previous = current;
        }

        return dots;
    }

    private long Height(long maxWidth)
    {
        long height = 0;
        for (int start = 0; start != TextLine.NoMore; start = TextLine.Find(_glyphs, _text, start, maxWidth).Next)
        {
            height += LineHeight;
        }

        return height;
    }

    private long LeftIn(Bounds box, TextLine line) =>
        style.Align switch
        {
            HorizontalAlign.Center => box.Left + ((box.Right - box.Left - (line.Width * style.Scale)) / 2),
            HorizontalAlign.Right => box.Right - (line.Width * style.Scale),
            _ => box.Left,
        };

    private long TopIn(Bounds box, long height) =>
        style.VerticalAlign switch
        {
            VerticalAlign.Middle => box.Top + ((box.Bottom - box.Top - height) / 2),
            VerticalAlign.Bottom => box.Bottom - height,
            _ => box.Top,
        };
}
