using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Places a text against a point. Drawing and measuring share this, so they agree. It is apart from
/// <see cref="BoxLayout"/> so that a native program with no boxes holds no code for breaking lines.
/// </summary>
internal static class PointLayout
{
    /// <returns>How far from (x, y) the pen is after the last line, along the text.</returns>
    public static long Draw(Surface surface, in Clusters text, in TextStyle style, long x, long y)
    {
        if (style.Rotation != Rotation.None)
        {
            Bounds point = TextTurn.ToSheet(Bounds.Of(x, y, 0, 0), style.Rotation);
            x = point.Left;
            y = point.Top;
        }

        long top = y + TopOffset(text, style);
        if (style.Inverse)
        {
            FillLines(surface, text, style, x, top);
        }

        var painter = new GlyphPainter(surface, style.Scale, style.LetterInk, style.Rotation);
        return Paint(ref painter, text, style, x, top) + style.Margin - x;
    }

    public static TextSize Measure(in Clusters text, in TextStyle style)
    {
        long lines = CountLines(text, out long widest);
        GlyphPainter measurer = GlyphPainter.Measuring(style.Scale);
        Paint(ref measurer, text, style, 0, TopOffset(text, style));
        return new TextSize(
            Bounds.Saturate(style.Outer(widest)),
            Bounds.Saturate(style.Outer(lines * text.Glyphs.LineHeight)),
            TextTurn.ToCanvas(measurer.Dots, style.Rotation).ToArea()
        );
    }

    /// <returns>The pen after the last line.</returns>
    private static long Paint(ref GlyphPainter painter, in Clusters text, in TextStyle style, long x, long top)
    {
        long baseline = top + (text.Glyphs.Ascent * style.Scale);
        int start = 0;
        while (true)
        {
            // At the left, nothing depends on a line's width, so one pass does.
            long width = style.Align == HorizontalAlign.Left ? 0 : LineBreaker.Whole(text, start).Width;
            long pen = painter.Draw(text, start, text.Length, LeftOf(width, style, x), baseline, out int next);
            if (next == TextLine.NoMore)
            {
                return pen;
            }

            start = next;
            baseline += text.Glyphs.LineHeight * style.Scale;
        }
    }

    /// <summary>Backgrounds all come before the letters, so that one line's cannot cover the tails of those above.</summary>
    private static void FillLines(Surface surface, in Clusters text, in TextStyle style, long x, long top)
    {
        var brush = new Brush(style.Ink);
        int margin = style.Margin;
        int start = 0;
        while (start != TextLine.NoMore)
        {
            TextLine line = LineBreaker.Whole(text, start);
            long width = style.Outer(line.Width);
            long left = x + Alignment.Offset(style.Align, -width);
            long bottom = top + (text.Glyphs.LineHeight * style.Scale);
            long above = start == 0 ? margin + line.RowsAbove(text, style.Scale, headroom: 0) : 0;
            long below = line.Next == TextLine.NoMore ? margin : 0;
            var background = new Bounds(left, top - above, left + width, bottom + below);
            surface.Fill(TextTurn.ToCanvas(background, style.Rotation), brush);
            start = line.Next;
            top = bottom;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long LeftOf(long width, in TextStyle style, long x) =>
        x + style.Margin + Alignment.Offset(style.Align, -style.Outer(width));

    /// <summary>From the point to the top of the first line.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private static long TopOffset(in Clusters text, in TextStyle style)
    {
        if (Alignment.NeedsHeight(style.VerticalAlign))
        {
            long height = style.Outer(CountLines(text, out _) * text.Glyphs.LineHeight);
            return style.Margin + Alignment.Offset(style.VerticalAlign, -height);
        }

        return style.VerticalAlign == VerticalAlign.Baseline ? -text.Glyphs.Ascent * style.Scale : style.Margin;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private static long CountLines(in Clusters text, out long widest)
    {
        long count = 0;
        widest = 0;
        for (int start = 0; start != TextLine.NoMore; count++)
        {
            TextLine line = LineBreaker.Whole(text, start);
            widest = Math.Max(widest, line.Width);
            start = line.Next;
        }

        return count;
    }
}
