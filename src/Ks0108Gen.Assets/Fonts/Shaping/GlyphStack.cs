namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A glyph as shaping chose and placed it. Lengths are in font units.</summary>
/// <param name="Id">The glyph.</param>
/// <param name="CodePoint">A character that led to it.</param>
/// <param name="Advance">How far it moves the pen.</param>
/// <param name="X">How far it lies to the right of the pen.</param>
/// <param name="Y">How far it lies above the baseline.</param>
internal readonly record struct ShapedGlyph(int Id, int CodePoint, int Advance, int X, int Y);

/// <summary>A glyph that moves the pen, with its marks.</summary>
/// <param name="Base">Placed from the pen.</param>
/// <param name="Marks">Placed from the base's origin, in the order of typing.</param>
internal sealed record GlyphStack(ShapedGlyph Base, List<ShapedGlyph> Marks)
{
    /// <summary>The stacks of a run, from left to right.</summary>
    /// <param name="glyphs">From left to right.</param>
    /// <param name="rightToLeft">Whether marks come before their base in that order.</param>
    /// <param name="isMark">Whether a glyph belongs to the one typed before it.</param>
    public static List<GlyphStack> Gather(List<ShapedGlyph> glyphs, bool rightToLeft, Func<ShapedGlyph, bool> isMark)
    {
        var stacks = new List<GlyphStack>();
        foreach (ShapedGlyph glyph in rightToLeft ? Enumerable.Reverse(glyphs) : glyphs)
        {
            if (stacks.Count == 0 || !isMark(glyph))
            {
                stacks.Add(new GlyphStack(glyph, []));
                continue;
            }

            ShapedGlyph owner = stacks[^1].Base;
            int pen = rightToLeft ? 0 : owner.Advance;
            stacks[^1].Marks.Add(glyph with { X = pen + glyph.X - owner.X, Y = glyph.Y - owner.Y });
        }

        if (rightToLeft)
        {
            stacks.Reverse();
        }

        return stacks;
    }
}
