namespace Ks0108Gen.Tables;

/// <summary>
/// A font's table, little-endian: the header, ranges, glyphs, kerning pairs, ink and padding. Version 2 goes on with
/// compositions and their count. Compiled libraries hold such tables, so a change needs a new version beside these.
/// </summary>
internal static class FontLayout
{
    /// <summary>The version of a table that needs no compositions.</summary>
    public const byte PlainVersion = 1;

    public const byte ComposingVersion = 2;

    // The header: the version, the ascent and the line height as bytes, then three 16-bit counts.
    public const int AscentAt = 1;
    public const int LineHeightAt = 2;
    public const int RangeCountAt = 3;
    public const int GlyphCountAt = 5;
    public const int PairCountAt = 7;
    public const int HeaderBytes = 9;

    /// <summary>A run of consecutive characters: the first one (32 bits) and its glyph (16). It ends with the next range's glyph.</summary>
    public const int RangeBytes = 6;
    public const int RangeGlyphAt = 4;

    /// <summary>
    /// The offset of the ink in the table (24 bits), then width, height, left (signed), top (signed, above the baseline)
    /// and advance.
    /// </summary>
    public const int GlyphBytes = 8;
    public const int InkOffsetMask = 0xFFFFFF;
    public const int GlyphWidthAt = 3;
    public const int GlyphHeightAt = 4;
    public const int GlyphLeftAt = 5;
    public const int GlyphTopAt = 6;
    public const int GlyphAdvanceAt = 7;

    /// <summary>After the counted glyphs come the replacement for missing characters, a blank of its width, and one of no width.</summary>
    public const int ExtraGlyphs = 3;

    /// <summary>The first glyph times 65,536 plus the second (32 bits, ascending), and the signed adjustment.</summary>
    public const int PairBytes = 5;
    public const int PairAdjustmentAt = 4;

    /// <summary>Ink is page-major. Zeros after it let any glyph be read eight columns at a time.</summary>
    public const int PaddingBytes = 8;

    /// <summary>A character times 65,536 plus the mark after it (32 bits, ascending), and the character that they make (16).</summary>
    public const int CompositionBytes = 6;
    public const int ComposedAt = 4;

    /// <summary>The last bytes of a table of version 2.</summary>
    public const int CompositionCountBytes = 2;

    /// <summary>Joins two numbers of 16 bits into the key by which records are sorted.</summary>
    public static uint Key(int first, int second) => (uint)((first << 16) | second);
}
