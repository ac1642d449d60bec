namespace Ks0108Gen;

/// <summary>Paints the glyphs of one line.</summary>
internal static class GlyphPainter
{
    /// <summary>
    /// Paints from <paramref name="start"/> to <paramref name="end"/> or a line break, and leaves in
    /// <paramref name="start"/> where the line after the break begins, or <see cref="TextLine.NoMore"/>.
    /// </summary>
    /// <returns>The pen's x.</returns>
    public static long DrawLine(
        Surface surface,
        in GlyphTable glyphs,
        in CodePoints text,
        ref int start,
        int end,
        long pen,
        long top,
        int scale,
        Ink ink
    )
    {
        var brush = new Brush(ink);
        Bounds clip = surface.Clip;
        long baseline = top + (glyphs.Ascent * scale);
        int index = start;
        start = TextLine.NoMore;
        for (int previous = -1; index < end; )
        {
            int character = text.Read(ref index);
            if (character == '\n')
            {
                start = index;
                break;
            }

            int current = glyphs.IndexOf(character);
            GlyphRecord glyph = glyphs[current];
            pen += glyphs.Kerning(previous, current) * scale;
            long x = pen + (glyph.Left * scale);
            long y = baseline - (glyph.Top * scale);
            if (
                scale == 1
                && (uint)(glyph.Width - 1) < 8
                && glyph.Height <= 8
                && x >= clip.Left
                && x + glyph.Width <= clip.Right
                && y >= clip.Top
                && y + glyph.Height <= clip.Bottom
            )
            {
                // A small glyph is one word, on one page or two.
                ulong lanes = Lanes.Read(glyphs.Bytes, glyph.InkOffset) & Lanes.First(glyph.Width);
                int offset = (((int)y >> 3) * surface.Width) + (int)x;
                var shift = new LaneShift((int)y & 7);
                brush.Paint(surface.Padded, offset, shift.Kept(lanes));
                if (((int)y & 7) + glyph.Height > 8)
                {
                    brush.Paint(surface.Padded, offset + surface.Width, shift.Spilled(lanes));
                }
            }
            else if (glyph.Width > 0)
            {
                DrawAny(
                    surface,
                    new PagedDots(glyphs.Bytes[glyph.InkOffset..], default, glyph.Width, glyph.Height),
                    x,
                    y,
                    scale,
                    ink
                );
            }

            pen += glyph.Advance * scale;
            previous = current;
        }

        return pen;
    }

    private static void DrawAny(Surface surface, in PagedDots glyph, long x, long y, int scale, Ink ink)
    {
        if (scale == 1)
        {
            Blitter.Draw(
                surface,
                glyph,
                x,
                y,
                ink == Ink.Dark ? DrawMode.Set
                    : ink == Ink.Clear ? DrawMode.Clear
                    : DrawMode.Xor
            );
            return;
        }

        if (Bounds.Of(x, y, glyph.Width * scale, glyph.Height * scale).Within(surface.Clip).IsEmpty)
        {
            return;
        }

        var brush = new Brush(ink);
        for (int column = 0; column < glyph.Width; column++)
        {
            for (int row = 0, run = 0; row <= glyph.Height; row++)
            {
                if (row < glyph.Height && ((glyph.Dots[((row >> 3) * glyph.Width) + column] >> (row & 7)) & 1) != 0)
                {
                    run++;
                }
                else if (run > 0)
                {
                    surface.Fill(Bounds.Of(x + (column * scale), y + ((row - run) * scale), scale, run * scale), brush);
                    run = 0;
                }
            }
        }
    }
}
