namespace Ks0108Gen.Assets.Fonts;

internal static class GlyphInk
{
    /// <summary>The same glyph without the clear margin round its ink.</summary>
    public static Glyph Trim(this Glyph glyph)
    {
        DotPicture ink = glyph.Ink;
        (int left, int top, int right, int bottom) = (ink.Width, ink.Height, -1, -1);
        for (int y = 0; y < ink.Height; y++)
        {
            for (int x = 0; x < ink.Width; x++)
            {
                if (ink[x, y])
                {
                    (left, top, right, bottom) = (Math.Min(left, x), Math.Min(top, y), Math.Max(right, x), y);
                }
            }
        }

        return right < 0
            ? glyph with { Left = 0, Top = 0, Ink = new DotPicture(0, 0) }
            : glyph with { Left = glyph.Left + left, Top = glyph.Top - top, Ink = Paint(right - left + 1, bottom - top + 1, (x, y) => ink[left + x, top + y]) };
    }

    /// <summary>The same glyph with every dot a square of <paramref name="scale"/> dots a side.</summary>
    public static Glyph Enlarge(this Glyph glyph, int scale) => new(
        glyph.CodePoint,
        glyph.Advance * scale,
        glyph.Left * scale,
        glyph.Top * scale,
        Paint(glyph.Ink.Width * scale, glyph.Ink.Height * scale, (x, y) => glyph.Ink[x / scale, y / scale]));

    public static DotPicture Paint(int width, int height, Func<int, int, bool> isDark)
    {
        var picture = new DotPicture(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                picture[x, y] = isDark(x, y);
            }
        }

        return picture;
    }
}
