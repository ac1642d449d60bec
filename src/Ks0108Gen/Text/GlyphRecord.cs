using System.Runtime.CompilerServices;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>One glyph's entry in a font's table; see <see cref="FontLayout.GlyphBytes"/>.</summary>
internal readonly struct GlyphRecord(ulong bits)
{
    public int InkOffset => (int)bits & FontLayout.InkOffsetMask;

    public int Width => ByteAt(FontLayout.GlyphWidthAt);

    public int Height => ByteAt(FontLayout.GlyphHeightAt);

    public int Left => (sbyte)ByteAt(FontLayout.GlyphLeftAt);

    public int Top => (sbyte)ByteAt(FontLayout.GlyphTopAt);

    /// <summary>The rows from the baseline up to the ink's lower edge.</summary>
    public int Bottom => Top - Height;

    public int Advance => ByteAt(FontLayout.GlyphAdvanceAt);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private byte ByteAt(int offset) => (byte)(bits >> (offset * 8));
}
