using System.Text.RegularExpressions;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Converts a fixture, and shows glyphs as one line: rows apart by spaces.</summary>
internal static class Conversion
{
    public static ConvertedFont Convert(byte[] bytes, FontOptions options = null) =>
        FontConverter.Convert(new AssetFile("test.font", bytes), options ?? new FontOptions(), CancellationToken.None);

    public static ConvertedFont Convert(byte[] bytes, int size) => Convert(bytes, new FontOptions { Size = size });

    public static ConvertedFont Merge(params FontSource[] sources) =>
        FontConverter.Convert(sources, CancellationToken.None);

    public static FontSource Source(byte[] bytes, FontOptions options = null, string name = "test.font") =>
        new(new AssetFile(name, bytes), options ?? new FontOptions(), []);

    public static void AssertRefused(ProblemKind kind, string part, byte[] bytes, FontOptions options = null) =>
        AssertRefused(kind, "test.font", part, Source(bytes, options));

    public static void AssertRefused(ProblemKind kind, string file, string part, params FontSource[] sources) =>
        AssertProblem(kind, file, part, Assert.Throws<AssetException>(() => Merge(sources)).Problem);

    public static void AssertWarns(ProblemKind kind, string part, ConvertedFont font, string file = "test.font") =>
        AssertProblem(kind, file, part, Assert.Single(font.Warnings));

    /// <summary>The glyph that a name of the Glyphs option stands for.</summary>
    public static Glyph Named(this ConvertedFont font, string name) =>
        font.Glyph(Assert.Single(font.Names, named => named.Name == name).CodePoint);

    public static Glyph Glyph(this ConvertedFont font, int codePoint) =>
        Assert.Single(font.Glyphs, glyph => glyph.CodePoint == codePoint);

    public static string Characters(this ConvertedFont font) =>
        string.Concat(font.Glyphs.Select(glyph => char.ConvertFromUtf32(glyph.CodePoint)));

    public static string Rows(this Glyph glyph) => glyph.Ink.ToString().Replace('\n', ' ');

    public static (int Advance, int Left, int Top, string Rows) Shape(this Glyph glyph) =>
        (glyph.Advance, glyph.Left, glyph.Top, glyph.Rows());

    public static string Describe(this ConvertedFont font) =>
        $"{font.Ascent} {font.LineHeight} {string.Concat(font.Glyphs.Select(glyph => $"{glyph.CodePoint}{glyph.Shape()}"))} {string.Concat(font.Kerning)}";

    private static void AssertProblem(ProblemKind kind, string file, string part, AssetProblem problem)
    {
        Assert.Contains(part, problem.Message, StringComparison.Ordinal);
        Assert.Equal(kind, problem.Kind);
        Assert.Matches($@"\A'{Regex.Escape(file)}' [^\r\n]+\.\z", problem.Message);
    }
}
