using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts;

internal static class GlyphInk
{
    /// <summary>Draws a character from its outline, which is in dots.</summary>
    public static Glyph Scan(int codePoint, Outline outline, DropoutControl? dropouts, WorkBudget budget)
    {
        PlacedDots ink = ScanConverter.Draw(outline, dropouts, budget);
        return new Glyph(codePoint, Outline.Round(outline.Advance), ink.Left, ink.Top, ink.Dots).Trim();
    }

    public static Glyph Blank(int codePoint, int advance) => new(codePoint, advance, 0, 0, new DotPicture(0, 0));

    public static bool HasInk(this Glyph glyph) => glyph.Ink.Width > 0;

    /// <summary>The same glyph without the clear margin round its ink.</summary>
    public static Glyph Trim(this Glyph glyph)
    {
        DotPicture ink = glyph.Ink;
        int left = ink.Width;
        int top = ink.Height;
        int right = -1;
        int bottom = -1;
        for (int y = 0; y < ink.Height; y++)
        {
            for (int x = 0; x < ink.Width; x++)
            {
                if (ink[x, y])
                {
                    left = Math.Min(left, x);
                    top = Math.Min(top, y);
                    right = Math.Max(right, x);
                    bottom = y;
                }
            }
        }

        if (right < 0)
        {
            return Blank(glyph.CodePoint, glyph.Advance);
        }

        return glyph with
        {
            Left = glyph.Left + left,
            Top = glyph.Top - top,
            Ink = Paint(right - left + 1, bottom - top + 1, (x, y) => ink[left + x, top + y]),
        };
    }

    /// <summary>The same glyph with every dot a square of <paramref name="scale"/> dots a side.</summary>
    public static Glyph Enlarge(this Glyph glyph, int scale) =>
        new(
            glyph.CodePoint,
            glyph.Advance * scale,
            glyph.Left * scale,
            glyph.Top * scale,
            Paint(glyph.Ink.Width * scale, glyph.Ink.Height * scale, (x, y) => glyph.Ink[x / scale, y / scale])
        );

    /// <summary>Whether the ink is its own mirror image.</summary>
    public static bool IsSymmetrical(this Glyph glyph) =>
        Count(glyph.Ink, (x, y) => !glyph.Ink[glyph.Ink.Width - 1 - x, y]) == 0;

    /// <summary>The dots that both glyphs darken, as a share of those that either does. One may lie a column to the side.</summary>
    public static double Overlap(this Glyph glyph, Glyph other)
    {
        int right = glyph.Left - other.Left;
        int down = other.Top - glyph.Top;
        int shared = Enumerable
            .Range(right - 1, 3)
            .Max(shift => Count(glyph.Ink, (x, y) => other.Ink.IsDark(x + shift, y + down)));
        int either = Count(glyph.Ink, (_, _) => true) + Count(other.Ink, (_, _) => true) - shared;
        return either == 0 ? 1 : (double)shared / either;
    }

    /// <summary>False outside the picture.</summary>
    public static bool IsDark(this DotPicture ink, int x, int y) =>
        x >= 0 && y >= 0 && x < ink.Width && y < ink.Height && ink[x, y];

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

    /// <summary>How many of the dark dots meet a condition.</summary>
    private static int Count(DotPicture ink, Func<int, int, bool> condition)
    {
        int count = 0;
        for (int y = 0; y < ink.Height; y++)
        {
            for (int x = 0; x < ink.Width; x++)
            {
                if (ink[x, y] && condition(x, y))
                {
                    count++;
                }
            }
        }

        return count;
    }
}
