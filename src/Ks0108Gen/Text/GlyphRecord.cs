namespace Ks0108Gen;

/// <summary>One glyph's entry in a font's table; see <see cref="Tables.FontLayout.GlyphBytes"/>.</summary>
internal readonly struct GlyphRecord(ulong bits)
{
    public int InkOffset => (int)bits & 0xFFFFFF;

    public int Width => (byte)(bits >> 24);

    public int Height => (byte)(bits >> 32);

    public int Left => (sbyte)(bits >> 40);

    public int Top => (sbyte)(bits >> 48);

    public int Advance => (int)(bits >> 56);
}
