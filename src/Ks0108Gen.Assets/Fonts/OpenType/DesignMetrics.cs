namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>The measures of a font and its glyphs, in font units.</summary>
internal sealed class DesignMetrics
{
    private const int UseTypoMetrics = 0x80;

    private readonly ByteView _hmtx;
    private readonly int _advanceCount;

    public DesignMetrics(FontTables tables)
    {
        (ByteView head, ByteView hhea) = (tables["head"], tables["hhea"]);
        (_hmtx, _advanceCount) = (tables["hmtx"], hhea.UInt16(34));
        GlyphCount = tables["maxp"].UInt16(4);
        UnitsPerEm = head.UInt16(18) is >= 16 and <= 16384 and int units
            ? units
            : throw head.Damage("gives no valid size of the em");

        (Ascender, Descender, LineGap) = (hhea.Int16(4), hhea.Int16(6), hhea.Int16(8));
        if (
            tables.Find("OS/2") is { Length: >= 74 } os2
            && os2.Int16(68) > 0
            && (Ascender <= 0 || (os2.UInt16(62) & UseTypoMetrics) != 0)
        )
        {
            (Ascender, Descender, LineGap) = (os2.Int16(68), os2.Int16(70), os2.Int16(72));
        }
        else if (Ascender <= 0)
        {
            (Ascender, Descender, LineGap) = (Math.Max(0, head.Int16(42)), Math.Min(0, head.Int16(38)), 0);
        }

        (Descender, LineGap) = (Math.Abs(Descender), Math.Max(0, LineGap));
    }

    public int GlyphCount { get; }

    public int UnitsPerEm { get; }

    public int Ascender { get; }

    /// <summary>Positive, whichever sign the font gives it.</summary>
    public int Descender { get; }

    public int LineGap { get; }

    public int Advance(int glyph) => _hmtx.UInt16(4 * Math.Min(glyph, _advanceCount - 1));

    /// <summary>Null where the table ends early, as some subsetters leave it.</summary>
    public int? LeftBearing(int glyph)
    {
        int at = glyph < _advanceCount ? (4 * glyph) + 2 : 2 * (_advanceCount + glyph);
        return at + 2 <= _hmtx.Length ? _hmtx.Int16(at) : null;
    }
}
