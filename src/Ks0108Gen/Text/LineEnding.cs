using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>The hyphen or the ellipsis that is added to the end of a line. The default is nothing.</summary>
/// <param name="glyph">The glyph, or <see cref="GlyphTable.None"/> for a plain square.</param>
/// <param name="count">How often it is repeated.</param>
/// <param name="step">The columns from one to the next.</param>
/// <param name="width">How far the pen moves for all of them.</param>
internal readonly struct LineEnding(int glyph, int count, int step, int width)
{
    private const int DotsInEllipsis = 3;

    /// <summary>A plain square is one dot larger for each so many rows of ascent.</summary>
    private const int AscentPerDot = 12;

    public int Glyph { get; } = glyph;

    public int Count { get; } = count;

    public int Step { get; } = step;

    public int Width { get; } = width;

    /// <summary>A square is followed by a gap of its own size.</summary>
    public int SquareSide => Step / 2;

    /// <summary>Nothing, if the font has no hyphen.</summary>
    public static LineEnding Hyphen(in GlyphTable glyphs)
    {
        int hyphen = glyphs.Search(glyphs.Holds('-') ? '-' : Invisible.SoftHyphen);
        return hyphen == GlyphTable.None ? default : Repeat(glyphs, hyphen, 1);
    }

    public static LineEnding Ellipsis(in GlyphTable glyphs)
    {
        if (glyphs.Holds('…'))
        {
            return Repeat(glyphs, glyphs.Search('…'), 1);
        }

        if (glyphs.Holds('.'))
        {
            return Repeat(glyphs, glyphs.Search('.'), DotsInEllipsis);
        }

        int squareStep = 2 * (1 + (glyphs.Ascent / AscentPerDot));
        return new LineEnding(GlyphTable.None, DotsInEllipsis, squareStep, DotsInEllipsis * squareStep);
    }

    /// <summary>How far the pen moves if this follows a glyph.</summary>
    public int WidthAfter(in GlyphTable glyphs, int previous) =>
        Count == 0 || Glyph == GlyphTable.None ? Width : glyphs.Kerning(previous, Glyph) + Width;

    private static LineEnding Repeat(in GlyphTable glyphs, int glyph, int count)
    {
        int advance = glyphs[glyph].Advance;
        int step = advance + glyphs.Kerning(glyph, glyph);
        return new LineEnding(glyph, count, step, ((count - 1) * step) + advance);
    }
}
