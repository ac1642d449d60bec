using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>Ends a line at the last place that fits where <see cref="BreakRules"/> allow a break. Widths are unscaled.</summary>
internal static class LineWrapper
{
    /// <summary>Spaces at a break are dropped. A word that is too wide for a line is cut.</summary>
    public static TextLine Wrap(in Clusters text, int start, long maxWidth)
    {
        TextLine line = LineBreaker.Cut(text, start, text.Length, maxWidth);
        bool endsByItself = line.Next != line.End;
        if (endsByItself && line.Width <= maxWidth)
        {
            return line;
        }

        int from = LastSureBreak(text.Characters, start, line.End);
        long width = from == start ? 0 : line.Width - LineBreaker.WidthOf(text, from, line.End);
        if (!TryBreak(text, ref line, from, width, maxWidth, withinWords: false))
        {
            TryBreak(text, ref line, from, width, maxWidth, withinWords: true);
        }

        return line;
    }

    /// <summary>A line can always break at a space between two ASCII letters, so the rules need to see no more than what follows.</summary>
    /// <returns>The index of the first of those letters, or else <paramref name="start"/>.</returns>
    private static int LastSureBreak(in CodePoints text, int start, int end)
    {
        for (int space = end; space > start; space--)
        {
            if (
                text.UnitAt(space) == ' '
                && BreakRules.IsAsciiLetter(text.UnitAt(space - 1))
                && BreakRules.IsAsciiLetter(text.UnitAt(space + 1))
            )
            {
                return space - 1;
            }
        }

        return start;
    }

    /// <summary>Reads on from an index, at which the line has some width, and sets where the line ends.</summary>
    /// <returns>False if it can only break within a word, and may not.</returns>
    private static bool TryBreak(
        in Clusters text,
        ref TextLine line,
        int index,
        long width,
        long maxWidth,
        bool withinWords
    )
    {
        BreakRules rules = BreakRules.AtLineStart;
        int previous = GlyphTable.None;
        line.Next = TextLine.NoMore;

        // The line so far, without the spaces at its end.
        int trimmedEnd = index;
        long trimmedWidth = width;

        int afterLineEnd = TextLine.NoMore;
        while (index < text.Length)
        {
            int here = index;
            Cluster cluster = text.At(here);
            if (cluster.Character == '\n')
            {
                afterLineEnd = cluster.End;
                break;
            }

            index = cluster.End;
            if (cluster.Glyph == GlyphTable.None)
            {
                rules.PassInvisible(cluster.Character);
                continue;
            }

            int before = previous;
            previous = cluster.Glyph;
            width += text.Glyphs.Kerning(before, cluster.Glyph) + text.Glyphs[cluster.Glyph].Advance;
            if (BreakRules.IsSpace(cluster.Character))
            {
                rules.PassSpace();
                continue;
            }

            bool isFirst = before == GlyphTable.None;
            BreakKind kind = rules.Pass(text.Characters, cluster, withinWords);
            if (kind == BreakKind.Plain && !isFirst)
            {
                BreakAt(ref line, trimmedEnd, trimmedWidth, here);
            }
            else if (kind == BreakKind.Hyphenated)
            {
                Hyphenate(text.Glyphs, ref line, trimmedEnd, trimmedWidth, here, before, maxWidth);
            }

            if (width > maxWidth && !isFirst)
            {
                // With no break allowed even within words, the line is one letter and then punctuation.
                if (withinWords && line.Next == TextLine.NoMore)
                {
                    BreakAt(ref line, trimmedEnd, trimmedWidth, here);
                }

                return line.Next != TextLine.NoMore;
            }

            trimmedEnd = index;
            trimmedWidth = width;
        }

        // Spaces may hang over the edge, and are dropped if they do.
        bool hangs = width > maxWidth;
        BreakAt(ref line, hangs ? trimmedEnd : index, hangs ? trimmedWidth : width, afterLineEnd);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void BreakAt(ref TextLine line, int end, long width, int next)
    {
        line.End = end;
        line.Width = width;
        line.Next = next;
        line.Ending = default;
    }

    /// <summary>Breaks the line at a soft hyphen, if there is room for the hyphen.</summary>
    private static void Hyphenate(
        in GlyphTable glyphs,
        ref TextLine line,
        int end,
        long width,
        int next,
        int lastGlyph,
        long maxWidth
    )
    {
        LineEnding hyphen = LineEnding.Hyphen(glyphs);
        width += hyphen.WidthAfter(glyphs, lastGlyph);
        if (width <= maxWidth)
        {
            BreakAt(ref line, end, width, next);
            line.Ending = hyphen;
        }
    }
}
