using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// Paints lines of text or, with no surface, finds the rectangle round their dots. Its coordinates are those of the
/// text before it is turned.
/// </summary>
internal struct GlyphPainter(Surface? surface, int scale, Ink ink, Rotation rotation)
{
    private readonly Brush _brush = new(ink);

    /// <summary>The dots so far of a painter with no surface.</summary>
    public Bounds Dots { get; private set; }

    public static GlyphPainter Measuring(int scale) => new(null, scale, Ink.Dark, Rotation.None);

    public void Draw(in Clusters text, in TextLine line, long left, long baseline)
    {
        Draw(text, line.Start, line.End, left, baseline, out _);
        if (line.Ending.Count > 0)
        {
            DrawEnding(text.Glyphs, line.Ending, left + ((line.Width - line.Ending.Width) * scale), baseline);
        }
    }

    /// <summary>Paints from <paramref name="start"/> to <paramref name="end"/> or to a line end.</summary>
    /// <param name="text">The text.</param>
    /// <param name="start">The first character.</param>
    /// <param name="end">The index after the last.</param>
    /// <param name="pen">Where the first character begins.</param>
    /// <param name="baseline">The row below the letters.</param>
    /// <param name="next">Where the line after the line end begins, or <see cref="TextLine.NoMore"/>.</param>
    /// <returns>The pen after the last character.</returns>
    public long Draw(in Clusters text, int start, int end, long pen, long baseline, out int next)
    {
        bool isPlain = surface is not null && scale == 1 && rotation == Rotation.None;
        int previous = GlyphTable.None;
        int index = start;
        while (index < end)
        {
            if (isPlain && !text.Glyphs.IsKerned && text.Characters.UnitAt(index) < CodePoints.FirstPastAscii)
            {
                index = SmallGlyphs.PaintAscii(surface!, _brush, text, index, end, ref pen, baseline);
                if (index == end)
                {
                    break;
                }
            }

            Cluster cluster = text.At(index);
            index = cluster.End;
            if (cluster.Glyph == GlyphTable.None)
            {
                if (cluster.Character == '\n')
                {
                    next = index;
                    return pen;
                }

                continue;
            }

            GlyphRecord glyph = text.Glyphs[cluster.Glyph];
            pen += text.Glyphs.Kerning(previous, cluster.Glyph) * scale;
            previous = cluster.Glyph;
            if (cluster.HasMarks)
            {
                DrawMarks(text, cluster.MarksAt, index, glyph, pen, baseline);
            }

            long x = pen + (glyph.Left * scale);
            long y = baseline - (glyph.Top * scale);
            pen += glyph.Advance * scale;
            if (!isPlain || !SmallGlyphs.TryPaint(surface!, _brush, text.Glyphs.Bytes, glyph, x, y))
            {
                DrawGlyph(text.Glyphs, glyph, x, y);
            }
        }

        next = TextLine.NoMore;
        return pen;
    }

    public void Fill(Bounds area)
    {
        if (surface is null)
        {
            Dots = Dots.Including(area);
        }
        else
        {
            surface.Fill(TextTurn.ToCanvas(area, rotation), _brush);
        }
    }

    private void DrawEnding(in GlyphTable glyphs, LineEnding ending, long pen, long baseline)
    {
        for (int i = 0; i < ending.Count; i++)
        {
            if (ending.Glyph == GlyphTable.None)
            {
                int side = ending.SquareSide * scale;
                Fill(Bounds.Of(pen, baseline - side, side, side));
            }
            else
            {
                GlyphRecord glyph = glyphs[ending.Glyph];
                DrawGlyph(glyphs, glyph, pen + (glyph.Left * scale), baseline - (glyph.Top * scale));
            }

            pen += ending.Step * scale;
        }
    }

    private void DrawMarks(in Clusters text, int index, int end, GlyphRecord baseGlyph, long pen, long baseline)
    {
        var stack = new MarkStack(baseGlyph);
        while (index < end)
        {
            int character = text.Characters.Read(ref index);
            MarkKind kind = MarkStack.KindOf(character);
            GlyphRecord mark = text.Glyphs[text.Glyphs.Search(character)];
            long left = stack.LeftOf(mark, kind);
            long top = stack.Add(mark, kind);
            DrawGlyph(text.Glyphs, mark, pen + (left * scale), baseline - (top * scale));
        }
    }

    /// <summary>Paints a glyph with the top left of its ink at (x, y).</summary>
    private void DrawGlyph(in GlyphTable glyphs, GlyphRecord glyph, long x, long y)
    {
        Bounds area = Bounds.Of(x, y, glyph.Width * scale, glyph.Height * scale);
        if (surface is null)
        {
            Dots = Dots.Including(area);
            return;
        }

        var dots = new PagedDots(glyphs.Bytes[glyph.InkOffset..], default, glyph.Width, glyph.Height);
        if (scale == 1 && rotation == Rotation.None)
        {
            DrawMode mode = ink switch
            {
                Ink.Dark => DrawMode.Set,
                Ink.Clear => DrawMode.Clear,
                _ => DrawMode.Xor,
            };
            Blitter.Draw(surface, dots, x, y, mode);
        }
        else if (!TextTurn.ToCanvas(area, rotation).Within(surface.Clip).IsEmpty)
        {
            FillRuns(surface, dots, x, y);
        }
    }

    /// <summary>Scaled text is mostly upright, and takes twice as long if each run goes through the turn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FillRun(Surface target, long left, long top, int height)
    {
        if (rotation == Rotation.None)
        {
            target.Fill(Bounds.Of(left, top, scale, height), _brush);
        }
        else
        {
            target.Fill(TextTurn.ToCanvas(Bounds.Of(left, top, scale, height), rotation), _brush);
        }
    }

    /// <summary>Paints each run of dark dots in a column as a rectangle, which can have any scale and direction.</summary>
    private void FillRuns(Surface target, in PagedDots glyph, long x, long y)
    {
        for (int column = 0; column < glyph.Width; column++)
        {
            int run = 0;
            for (int row = 0; row <= glyph.Height; row++)
            {
                int offset = (PageByte.PageOf(row) * glyph.Width) + column;
                if (row < glyph.Height && (glyph.Dots[offset] & PageByte.BitOf(row)) != 0)
                {
                    run++;
                }
                else if (run > 0)
                {
                    long left = x + (column * scale);
                    long top = y + ((row - run) * scale);
                    FillRun(target, left, top, run * scale);
                    run = 0;
                }
            }
        }
    }
}
