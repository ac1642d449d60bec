using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>The quick way for glyphs of up to 8×8 dots within the clip: each is one word, on one page or two.</summary>
internal static class SmallGlyphs
{
    /// <summary>
    /// Paints printable ASCII in a font with no kerning. It stops at anything that needs more work, such as a letter
    /// that a mark may follow. The loop makes no call, so that its values stay in registers.
    /// </summary>
    /// <returns>The index where it stopped.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int PaintAscii(
        Surface surface,
        in Brush brush,
        in Clusters text,
        int index,
        int end,
        ref long pen,
        long baseline
    )
    {
        long x = pen;
        int unit = text.Characters.UnitAt(index);
        while (index < end)
        {
            int following = text.Characters.UnitAt(index + 1);
            int glyphIndex = unit - text.Glyphs.FirstCharacter;
            if (!Clusters.StandsAlone(unit, following) || (uint)glyphIndex >= (uint)text.Glyphs.FirstRangeLength)
            {
                break;
            }

            GlyphRecord glyph = text.Glyphs[glyphIndex];
            if (!TryPaint(surface, brush, text.Glyphs.Bytes, glyph, x + glyph.Left, baseline - glyph.Top))
            {
                break;
            }

            x += glyph.Advance;
            unit = following;
            index++;
        }

        pen = x;
        return index;
    }

    /// <summary>Paints a glyph with the top left of its ink at (x, y).</summary>
    /// <returns>False if it is too large, or not all within the clip.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryPaint(
        Surface surface,
        in Brush brush,
        ReadOnlySpan<byte> table,
        GlyphRecord glyph,
        long x,
        long y
    )
    {
        int width = glyph.Width;
        int height = glyph.Height;
        if (width == 0)
        {
            return true;
        }

        Bounds clip = surface.Clip;
        if (width > Lanes.Count || x < clip.Left || x + width > clip.Right)
        {
            return false;
        }

        if (height > PageByte.Rows || y < clip.Top || y + height > clip.Bottom)
        {
            return false;
        }

        ulong lanes = Lanes.Read(table, glyph.InkOffset) & Lanes.First(width);
        Span<byte> bytes = surface.Padded;
        int offset = (PageByte.PageOf(y) * surface.Width) + (int)x;
        int row = PageByte.RowOf(y);
        if (row + height <= PageByte.Rows)
        {
            // The rows below a glyph's ink are clear, so none is shifted into the next column.
            brush.Paint(bytes, offset, lanes << row);
            return true;
        }

        var shift = new LaneShift(row);
        brush.Paint(bytes, offset, shift.Kept(lanes));
        brush.Paint(bytes, offset + surface.Width, shift.Spilled(lanes));
        return true;
    }
}
