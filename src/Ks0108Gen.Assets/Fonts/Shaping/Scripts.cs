namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>The Unicode blocks of the scripts that need special care.</summary>
internal static class Scripts
{
    public static bool IsBengali(int codePoint) => codePoint is >= 0x0980 and <= 0x09FF;

    public static bool IsSinhala(int codePoint) => codePoint is >= 0x0D80 and <= 0x0DFF;

    public static bool IsArabicForm(int codePoint) =>
        codePoint is (>= 0xFB50 and <= 0xFBFF) or (>= 0xFE70 and <= 0xFEFC);

    public static bool IsMyanmar(int codePoint) => codePoint is >= 0x1000 and <= 0x109F;

    /// <summary>Devanagari to Sinhala, and Khmer. Their fonts have rules for one syllable at a time.</summary>
    public static bool HasSyllableRules(int codePoint) =>
        codePoint is (>= 0x0900 and <= 0x0DFF) or (>= 0x1780 and <= 0x17FF);

    /// <summary>Those, Tibetan and Myanmar. Their signs move and merge, which only a font's own rules can show.</summary>
    public static bool HasConjuncts(int codePoint) =>
        HasSyllableRules(codePoint) || codePoint is >= 0x0F00 and <= 0x109F;
}
