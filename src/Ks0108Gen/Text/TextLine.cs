namespace Ks0108Gen;

/// <summary>One line of a text, as indexes into it.</summary>
/// <param name="start">Its first character.</param>
/// <param name="end">The index after its last.</param>
/// <param name="next">Where the next line begins, or <see cref="NoMore"/>.</param>
/// <param name="width">How far the pen moves, unscaled.</param>
internal readonly struct TextLine(int start, int end, int next, long width)
{
    public const int NoMore = -1;

    public int Start { get; } = start;

    public int End { get; } = end;

    public int Next { get; } = next;

    public long Width { get; } = width;

    /// <summary>
    /// Finds the line that begins at <paramref name="start"/>. It ends at a line break or, if it would pass
    /// <paramref name="maxWidth"/>, at its last spaces, which are dropped. A word too wide for a line is cut.
    /// </summary>
    public static TextLine Find(in GlyphTable glyphs, in CodePoints text, int start, long maxWidth)
    {
        long width = 0;
        int previous = -1;
        bool afterSpace = true;
        int wordEnd = start;
        long widthAtWordEnd = 0;
        int wordStart = start;
        for (int index = start; index < text.Length; )
        {
            int here = index;
            int character = text.Read(ref index);
            if (character == '\n')
            {
                return Ending(here, index);
            }

            int glyph = glyphs.IndexOf(character);
            long wider = width + glyphs.Kerning(previous, glyph) + glyphs[glyph].Advance;
            if (character == ' ')
            {
                (wordEnd, widthAtWordEnd) = afterSpace ? (wordEnd, widthAtWordEnd) : (here, width);
            }
            else
            {
                wordStart = afterSpace ? here : wordStart;
                if (wider > maxWidth && here > start)
                {
                    return wordStart > start
                        ? new(start, wordEnd, wordStart, widthAtWordEnd)
                        : new(start, here, here, width);
                }
            }

            (width, previous, afterSpace) = (wider, glyph, character == ' ');
        }

        return Ending(text.Length, NoMore);

        // Spaces may hang over the edge, and are dropped if they do.
        TextLine Ending(int end, int next) =>
            width > maxWidth && afterSpace ? new(start, wordEnd, next, widthAtWordEnd) : new(start, end, next, width);
    }
}
