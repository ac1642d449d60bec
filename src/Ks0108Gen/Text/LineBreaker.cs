namespace Ks0108Gen;

/// <summary>Finds where the line that begins at an index ends, with no regard to words. Widths are unscaled.</summary>
internal static class LineBreaker
{
    private const long AnyWidth = long.MaxValue;

    /// <summary>How high marks are stacked is not known until they are placed.</summary>
    private const int ReachOfMarks = short.MaxValue;

    /// <summary>The line up to its line end.</summary>
    public static TextLine Whole(in Clusters text, int start) => Cut(text, start, text.Length, AnyWidth);

    /// <summary>How far the pen moves for a part of a line.</summary>
    public static long WidthOf(in Clusters text, int start, int end) => Cut(text, start, end, AnyWidth).Width;

    /// <summary>The line up to its line end, or else up to the first character that does not fit. It has at least one.</summary>
    public static TextLine Cut(in Clusters text, int start, int end, long maxWidth)
    {
        long width = 0;
        int reach = 0;
        int previous = GlyphTable.None;
        int next = TextLine.NoMore;
        int index = start;
        while (index < end)
        {
            Cluster cluster = text.At(index);
            if (cluster.Glyph != GlyphTable.None)
            {
                GlyphRecord glyph = text.Glyphs[cluster.Glyph];
                long wider = width + text.Glyphs.Kerning(previous, cluster.Glyph) + glyph.Advance;
                if (wider > maxWidth && previous != GlyphTable.None)
                {
                    next = index;
                    break;
                }

                width = wider;
                reach = Math.Max(reach, cluster.HasMarks ? ReachOfMarks : glyph.Top);
                previous = cluster.Glyph;
            }
            else if (cluster.Character == '\n')
            {
                next = cluster.End;
                break;
            }

            index = cluster.End;
        }

        return new TextLine
        {
            Start = start,
            End = index,
            Next = next,
            Width = width,
            Reach = reach,
        };
    }

    /// <summary>The line up to its line end. If that is too wide, as much of it as fits before an ellipsis.</summary>
    /// <param name="text">The text.</param>
    /// <param name="start">Where the line begins.</param>
    /// <param name="maxWidth">The width of the box.</param>
    /// <param name="isLastShown">Whether later lines are left out, which the ellipsis then stands for too.</param>
    public static TextLine Shorten(in Clusters text, int start, long maxWidth, bool isLastShown)
    {
        TextLine line = Whole(text, start);
        bool hidesLines = isLastShown && line.Next != TextLine.NoMore && line.Next < text.Length;
        if (line.Width <= maxWidth && !hidesLines)
        {
            return line;
        }

        LineEnding ellipsis = LineEnding.Ellipsis(text.Glyphs);
        TextLine shortened = line with { End = start, Width = ellipsis.Width, Ending = ellipsis };
        TextLine trimmed = line with { End = start, Width = 0 };
        long width = 0;
        int previous = GlyphTable.None;
        int index = start;
        while (index < line.End)
        {
            Cluster cluster = text.Decode(index);
            index = cluster.End;
            if (cluster.Glyph == GlyphTable.None)
            {
                continue;
            }

            width += text.Glyphs.Kerning(previous, cluster.Glyph) + text.Glyphs[cluster.Glyph].Advance;
            previous = cluster.Glyph;
            if (BreakRules.IsSpace(cluster.Character))
            {
                continue;
            }

            if (width > maxWidth)
            {
                return shortened;
            }

            trimmed.End = index;
            trimmed.Width = width;
            long withEllipsis = width + ellipsis.WidthAfter(text.Glyphs, previous);
            if (withEllipsis <= maxWidth)
            {
                shortened.End = index;
                shortened.Width = withEllipsis;
            }
        }

        // Nothing but spaces was too wide.
        return hidesLines ? shortened : trimmed;
    }
}
