namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>The measures of a font and its glyphs, in font units.</summary>
internal sealed class DesignMetrics
{
    private const int MinUnitsPerEm = 16;
    private const int MaxUnitsPerEm = 16384;

    // Offsets in 'head', 'hhea', 'maxp' and 'OS/2'.
    private const int UnitsPerEmOffset = 18;
    private const int LowestPointOffset = 38;
    private const int HighestPointOffset = 42;
    private const int LineOffset = 4;
    private const int AdvanceCountOffset = 34;
    private const int GlyphCountOffset = 4;
    private const int SelectionOffset = 62;
    private const int TypoLineOffset = 68;

    /// <summary>The ascender, the descender and the line gap.</summary>
    private const int LineBytes = 6;

    /// <summary>The advance and the left bearing.</summary>
    private const int MetricBytes = 4;

    private const int UseTypoMetrics = 0x80;

    private readonly ByteView _hmtx;
    private readonly int _advanceCount;

    public DesignMetrics(FontTables tables)
    {
        ByteView head = tables["head"];
        _advanceCount = tables["hhea"].UInt16(AdvanceCountOffset);
        _hmtx = tables["hmtx"];
        GlyphCount = CountGlyphs(tables);
        UnitsPerEm = head.UInt16(UnitsPerEmOffset);
        if (UnitsPerEm is < MinUnitsPerEm or > MaxUnitsPerEm)
        {
            throw head.Damage("gives no valid size of the em");
        }

        if (ChooseLine(tables) is { } line)
        {
            Ascender = line.Int16(0);
            Descender = Math.Abs(line.Int16(2));
            LineGap = Math.Max(0, line.Int16(4));
        }
        else
        {
            Ascender = Math.Max(0, head.Int16(HighestPointOffset));
            Descender = Math.Max(0, -head.Int16(LowestPointOffset));
        }
    }

    public int GlyphCount { get; }

    public int UnitsPerEm { get; }

    public int Ascender { get; }

    /// <summary>Positive, whichever sign the font gives it.</summary>
    public int Descender { get; }

    public int LineGap { get; }

    public static int CountGlyphs(FontTables tables) => tables["maxp"].UInt16(GlyphCountOffset);

    /// <summary>The glyphs after the last advance share it.</summary>
    public int Advance(int glyph) => _hmtx.UInt16(MetricBytes * Math.Min(glyph, _advanceCount - 1));

    /// <summary>Null where the table ends early, as some subsetters leave it.</summary>
    public int? LeftBearing(int glyph)
    {
        int at =
            glyph < _advanceCount
                ? (MetricBytes * glyph) + sizeof(ushort)
                : (MetricBytes * _advanceCount) + (sizeof(short) * (glyph - _advanceCount));
        return at + sizeof(short) <= _hmtx.Length ? _hmtx.Int16(at) : null;
    }

    /// <summary>The line of 'hhea' or of 'OS/2', whichever the font prefers. Null if neither has an ascender.</summary>
    private static ByteView? ChooseLine(FontTables tables)
    {
        ByteView line = tables["hhea"].Slice(LineOffset, LineBytes);
        bool isUsable = line.Int16(0) > 0;
        if (tables.Find("OS/2") is { Length: >= TypoLineOffset + LineBytes } os2)
        {
            ByteView typoLine = os2.Slice(TypoLineOffset, LineBytes);
            bool isPreferred = (os2.UInt16(SelectionOffset) & UseTypoMetrics) != 0;
            if (typoLine.Int16(0) > 0 && (isPreferred || !isUsable))
            {
                return typoLine;
            }
        }

        return isUsable ? line : null;
    }
}
