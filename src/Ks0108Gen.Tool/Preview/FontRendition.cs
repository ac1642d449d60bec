using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

/// <summary>Draws a text from a font's table, as a program would.</summary>
internal static class FontRendition
{
    private const int MaxSide = 4096;
    private const string UsualSpecimen = "ABCDEFGHIJKLMabcdefghijklm0123456789.°%";
    private const int SpecimenColumns = 13;

    // A font of figures alone has so many of the usual characters.
    private const int FewestUsual = 10;

    public static Rendition Of(FontTable table, string? text)
    {
        Screenshot picture = Draw(new LcdFont(table.Bytes), text ?? SpecimenOf(table));
        IEnumerable<AssetProblem> faults = text is null ? [] : FaultsOf(text, table);
        return new Rendition([(picture, TimeSpan.Zero)], TableSummary.Of(table), [.. table.Font.Warnings, .. faults]);
    }

    private static Screenshot Draw(LcdFont font, string text)
    {
        // The picture is the text's own box, grown where ink hangs over it.
        TextSize size = font.Measure(text);
        int left = Math.Min(size.Dots.X, 0);
        int top = Math.Min(size.Dots.Y, 0);
        int right = Math.Max(size.Width, size.Dots.X + size.Dots.Width);
        int bottom = Math.Max(size.Height, size.Dots.Y + size.Dots.Height);
        int width = Math.Max(right - left, 1);
        int height = Math.Max(bottom - top, 1);
        if (Math.Max(width, height) > MaxSide)
        {
            throw new UsageException(
                $"--text would take {width}×{height} dots, and the limit is {MaxSide} a side. Shorten it, or break it with \\n."
            );
        }

        var canvas = new Canvas(width, height);
        canvas.DrawText(font, -left, -top, text);
        return new Screenshot(width, height, canvas.GetPixel);
    }

    private static IEnumerable<AssetProblem> FaultsOf(string text, FontTable table)
    {
        if (ComplexScripts.NeedOf(text) is { } need)
        {
            yield return new AssetProblem(
                ProblemKind.MissingCharacters,
                $"{need}, which DrawText cannot do. Add --shaped to make a bitmap of it with [LcdText]."
            );
        }

        string missing = string.Concat(
            Coverage.MissingFrom(text, table.Ranges).Distinct().Select(char.ConvertFromUtf32)
        );
        if (missing.Length > 0)
        {
            yield return new AssetProblem(
                ProblemKind.MissingCharacters,
                $"The table lacks \"{missing}\", so boxes are drawn. If the file has them, add them with --characters or --ranges."
            );
        }
    }

    /// <summary>The icons that were chosen by name. Then the letters and figures that the font has, or else its first glyphs.</summary>
    private static string SpecimenOf(FontTable table)
    {
        int[] held = [.. table.Font.Glyphs.Select(glyph => glyph.CodePoint)];
        int[] usual = [.. UsualSpecimen.Select(character => (int)character).Where(held.Contains)];
        IEnumerable<int> shown = usual.Length >= FewestUsual ? usual : held.Take(UsualSpecimen.Length);
        IEnumerable<int> icons = table.Font.Names.Select(icon => icon.CodePoint).Take(UsualSpecimen.Length);
        IEnumerable<int[]> lines = icons.Union(shown).Chunk(SpecimenColumns);
        return string.Join('\n', lines.Select(line => string.Concat(line.Select(char.ConvertFromUtf32))));
    }
}
