namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>The glyphs that a font keeps below the space, where text cannot reach them.</summary>
internal static class ControlGlyphs
{
    /// <summary>The codes of those that have ink, in ascending order.</summary>
    public static List<int> Inked(MemberFont font, Func<int, bool> isWanted) =>
        [.. Enumerable.Range(0, ' ').Where(font.CodePoints.Contains).Where(isWanted).Where(font.HasInk)];

    public static string ListWithAdvice(List<int> codes) =>
        $"{CharacterSet.List(codes)}. Give each a name, as in Glyphs = \"icon=U+{codes[0]:X4}\"";
}
