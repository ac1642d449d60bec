using System.Globalization;
using Ks0108Gen.Generator.Analysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Ks0108Gen.Generator.Tests;

public class MissingGlyphTests
{
    [Theory]
    [InlineData("""c.DrawText(Body, 0, 0, "1 2 °2");""", "'Art.Body' lacks '2' (U+0032), so")]
    [InlineData("""c.DrawText(text: Unit, font: Art.Body, x: 0, y: 0);""", "'C' (U+0043)")]
    [InlineData("""c.DrawText(Body, 0, 0, $"{n,5:F1} °C{Unit}{'x'}");""", "'C' (U+0043), 'x' (U+0078), so")]
    [InlineData("""c.DrawText(Body, new Area(0, 0, 9, 9), "1😀"u8);""", "'😀' (U+1F600)")]
    [InlineData("""c.DrawText(Body, 0, 0, n > 0 ? "1" : "-" + n);""", "'-' (U+002D)")]
    [InlineData("""var font = Body; c.DrawText(font, 0, font.Ascent, "é".AsSpan());""", "'é' (U+00E9)")]
    [InlineData("""c.DrawText(LcdFont.Default, 0, 0, "5 €");""", "'LcdFont.Default' lacks '€' (U+20AC)")]
    public async Task AConstantWithAMissingCharacterWarns(string statement, string words) =>
        Assert.Contains(
            words,
            Assert
                .Single(await Analyze(statement), warning => warning.Id == "KS0024")
                .GetMessage(CultureInfo.InvariantCulture),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("""c.DrawText(Body, 0, 0, "1 °\r\n\t1");""")]
    [InlineData("""c.DrawText(Body, 0, 0, $"{n:F1}°");""")]
    [InlineData("""c.DrawText(LcdFont.Default, 0, 0, "\u200E\u22121\u202F°C");""")]
    [InlineData("""c.DrawText(Body, 0, 0, n.ToString("F1"));""")]
    [InlineData("""var font = Body; font = LcdFont.Default; c.DrawText(font, 0, 0, "abc");""")]
    public async Task OtherTextDoesNot(string statement) => Assert.Empty(await Analyze(statement));

    private static async Task<IEnumerable<Diagnostic>> Analyze(string statement)
    {
        using UserProject project = new UserProject()
            .With("tiny.bdf", Fixtures.Font)
            .WithArt(
                $$"""
                const string Unit = "°C";
                [LcdFont("tiny.bdf")] public static partial LcdFont Body { get; }
                static void Draw(Canvas c, double n) { {{statement}} }
                """
            );
        BuildResult result = project.Build();
        result.AssertClean();
        return await result.Compilation.WithAnalyzers([new MissingGlyphAnalyzer()]).GetAnalyzerDiagnosticsAsync();
    }
}
