namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>What is drawn for a character that the font lacks.</summary>
internal static class MissingGlyph
{
    private const int LeastSide = 3;

    /// <summary>A gap for a space, and else a box about as large as a capital.</summary>
    /// <param name="codePoint">The character.</param>
    /// <param name="size">Pixels per em.</param>
    public static Glyph For(int codePoint, int size)
    {
        int width = Math.Max(LeastSide, size / 2);
        int height = Math.Max(LeastSide, size * 2 / 3);
        if (Characters.IsSpace(codePoint))
        {
            return new Glyph(codePoint, Math.Max(LeastSide, size / 3), Left: 0, Top: 0, new DotPicture(0, 0));
        }

        DotPicture box = GlyphInk.Paint(width, height, (x, y) => x == 0 || y == 0 || x == width - 1 || y == height - 1);
        return new Glyph(codePoint, width + 2, Left: 1, Top: height, box);
    }
}
