namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>A glyph's box, which may have a clear margin. Its dots are only read if the glyph is chosen.</summary>
internal sealed record BitmapGlyph(int Advance, int Left, int Top, int Width, int Height, Func<DotPicture> ReadDots)
{
    public Glyph Draw(int codePoint, int scale)
    {
        if (Width > FontLimits.MaxReach || Height > FontLimits.MaxReach)
        {
            throw new GlyphTooLargeException(
                codePoint,
                $"it is {Width}x{Height} dots, and the limit is {FontLimits.MaxSide} a side"
            );
        }

        Glyph glyph = new Glyph(codePoint, Advance, Left, Top, ReadDots()).Trim();
        FontLimits.CheckGlyph(glyph, scale);
        return glyph.Enlarge(scale);
    }
}
