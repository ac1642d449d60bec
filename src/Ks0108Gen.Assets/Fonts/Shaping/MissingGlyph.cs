namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>What is drawn for a character that the font lacks.</summary>
internal static class MissingGlyph
{
    private const int LeastSide = 3;

    /// <summary>A gap for a space, and else a box about as large as a capital.</summary>
    /// <param name="codePoint">The character.</param>
    /// <param name="size">Pixels per em.</param>
    public static Glyph For(int codePoint, int size)
    {
        int width = Math.Max(LeastSide, size / 2);
        int height = Math.Max(LeastSide, size * 2 / 3);
        if (Characters.IsSpace(codePoint))
        {
            return GlyphInk.Blank(codePoint, Math.Max(LeastSide, size / 3));
        }

        DotPicture box = GlyphInk.Paint(width, height, (x, y) => x == 0 || y == 0 || x == width - 1 || y == height - 1);
        return new Glyph(codePoint, width + 2, Left: 1, Top: height, box);
    }

    /// <summary>Warns of the characters that the font lacks, and refuses a text that would be all boxes.</summary>
    public static void Report(AssetFile font, List<Run> runs, List<AssetProblem> warnings)
    {
        List<int> missing = [.. Inked(runs.Where(run => run.IsMissing)).Distinct().OrderBy(codePoint => codePoint)];
        if (missing.Count == 0)
        {
            return;
        }

        if (!Inked(runs.Where(run => !run.IsMissing)).Any())
        {
            throw font.Error(
                ProblemKind.NoCharacters,
                $"has none of the characters of this text: {CharacterSet.List(missing)}. Use a font that has them."
            );
        }

        warnings.Add(
            font.Problem(
                ProblemKind.MissingCharacters,
                $"lacks characters of this text, which are drawn as boxes: {CharacterSet.List(missing)}. Use a font that has them, or change the text."
            )
        );
    }

    private static IEnumerable<int> Inked(IEnumerable<Run> runs) =>
        runs.SelectMany(run => Characters.Of(run.Text)).Where(codePoint => !Characters.IsBlank(codePoint));
}
