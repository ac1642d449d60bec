using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Converts a fixture, and shows glyphs as one line: rows apart by spaces.</summary>
internal static class Conversion
{
    public static ConvertedFont Convert(byte[] bytes, FontOptions options = null) =>
        FontConverter.Convert(new AssetFile("test.font", bytes), options ?? new FontOptions(), CancellationToken.None);

    public static ConvertedFont Convert(byte[] bytes, int size) => Convert(bytes, new FontOptions { Size = size });

    public static void AssertRefused(ProblemKind kind, string part, byte[] bytes, FontOptions options = null)
    {
        AssetProblem problem = Assert.Throws<AssetException>(() => Convert(bytes, options)).Problem;
        Assert.Contains(part, problem.Message, StringComparison.Ordinal);
        Assert.Equal(kind, problem.Kind);
        Assert.Matches(@"\A'test\.font' [^\r\n]+\.\z", problem.Message);
    }

    public static Glyph Glyph(this ConvertedFont font, int codePoint) =>
        Assert.Single(font.Glyphs, glyph => glyph.CodePoint == codePoint);

    public static string Characters(this ConvertedFont font) =>
        string.Concat(font.Glyphs.Select(glyph => char.ConvertFromUtf32(glyph.CodePoint)));

    public static string Rows(this Glyph glyph) => glyph.Ink.ToString().Replace('\n', ' ');

    public static (int Advance, int Left, int Top, string Rows) Shape(this Glyph glyph) =>
        (glyph.Advance, glyph.Left, glyph.Top, glyph.Rows());

    public static string Describe(this ConvertedFont font) =>
        $"{font.Ascent} {font.LineHeight} {string.Concat(font.Glyphs.Select(glyph => $"{glyph.CodePoint}{glyph.Shape()}"))} {string.Concat(font.Kerning)}";
}
