namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Gives figures one advance. Even a font's tabular forms need this, as fitting may round them apart.</summary>
internal static class FigureWidths
{
    private const int FigureSpace = 0x2007;

    /// <summary>Unicode keeps the ten figures of a script within one row of its charts.</summary>
    private const int ChartRow = 16;

    public static bool Applies(int codePoint) => CodePointKind.IsFigure(codePoint) || codePoint == FigureSpace;

    /// <summary>Each figure stands in the middle of the advance of its script's widest.</summary>
    public static List<Glyph> Equalize(List<Glyph> glyphs)
    {
        Dictionary<int, int> advances = glyphs
            .Where(glyph => CodePointKind.IsFigure(glyph.CodePoint))
            .GroupBy(glyph => ScriptOf(glyph.CodePoint))
            .ToDictionary(script => script.Key, script => script.Max(glyph => glyph.Advance));
        return glyphs.ConvertAll(Widen);

        Glyph Widen(Glyph glyph)
        {
            if (!Applies(glyph.CodePoint) || !advances.TryGetValue(ScriptOf(glyph.CodePoint), out int advance))
            {
                return glyph;
            }

            int shift = glyph.HasInk() ? (advance - glyph.Advance) / 2 : 0;
            return glyph with { Advance = advance, Left = Math.Min(glyph.Left + shift, sbyte.MaxValue) };
        }
    }

    private static int ScriptOf(int codePoint) => (codePoint == FigureSpace ? '0' : codePoint) / ChartRow;
}
