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
    [InlineData("""c.DrawText(LcdFont.Default, 0, 0, "5 円");""", "'LcdFont.Default' lacks '円' (U+5186)")]
    [InlineData("""c.DrawText(FontHandle.Default, 0, 0, "5 円");""", "'LcdFont.Default' lacks '円' (U+5186)")]
    [InlineData("""c.DrawText(Handle, 0, 0, "2");""", "'Art.Handle' lacks '2'")]
    [InlineData("""var kept = Handle; LcdFont font = kept; c.DrawText(font, 0, 0, "2");""", "'Art.Handle' lacks '2'")]
    [InlineData("""c.DrawText(Kept, 0, 0, "2");""", "'Art.Handle' lacks '2'")]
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
    [InlineData("""c.DrawText(Replaced, 0, 0, "abc");""")]
    [InlineData(
        """var font = Handle; ref FontHandle same = ref font; same = FontHandle.Default; c.DrawText(font, 0, 0, "abc");"""
    )]
    [InlineData("""c.DrawText(LcdFont.Default, 0, 0, "Mu\u0308hle\u200B");""")]
    [InlineData("""c.DrawText(Replaced, 0, 0, "א ١٢٣ กข \uFEB3\uFEE0");""")]
    public async Task OtherTextDoesNot(string statement) => Assert.Empty(await Analyze(statement));

    [Theory]
    [InlineData("""c.DrawText(Body, 0, 0, "אב");""", "Hebrew")]
    [InlineData("""c.DrawText(Replaced, 0, 0, $"درجة {n}");""", "Arabic")]
    [InlineData("""c.DrawText(LcdFont.Default, new Area(0, 0, 9, 9), "น้ำ"u8);""", "Thai")]
    [InlineData("""c.DrawText(Handle, 0, 0, "तापमान");""", "Indic")]
    public async Task TextThatNeedsShapingIsSentToLcdText(string statement, string script)
    {
        Diagnostic warning = Assert.Single(await Analyze(statement));
        Assert.Equal("KS0025", warning.Id);
        Assert.Matches($@"^{script} text .*\[LcdText", warning.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task TheAdviceForTheBuiltInFontCanBePasted()
    {
        Diagnostic warning = Assert.Single(await Analyze("""c.DrawText(LcdFont.Default, 0, 0, "Жa 😀");"""));
        string message = warning.GetMessage(CultureInfo.InvariantCulture);
        string declaration = message[message.IndexOf("[LcdFont", StringComparison.Ordinal)..]
            .Replace("other.ttf", "tiny.bdf", StringComparison.Ordinal)
            .Replace("Body", "Merged", StringComparison.Ordinal);
        Assert.Empty(await Analyze("""c.DrawText(Merged, 0, 0, "Жa 😀");""", declaration));
    }

    private static async Task<IEnumerable<Diagnostic>> Analyze(string statement, string members = "")
    {
        using UserProject project = new UserProject()
            .With("tiny.bdf", Fixtures.Font)
            .WithArt(
                $$"""
                const string Unit = "°C";
                [LcdFont("tiny.bdf")] public static partial LcdFont Body { get; }
                [LcdFont("tiny.bdf")] public static partial FontHandle Handle { get; }
                public static readonly FontHandle Kept = Handle;
                public static readonly FontHandle Replaced = Handle;
                static Art() { Replaced = FontHandle.Default; }
                {{members}}
                static void Draw(Canvas c, double n) { {{statement}} }
                """
            );
        BuildResult result = project.Build();
        result.AssertClean();
        return await result.Compilation.WithAnalyzers([new MissingGlyphAnalyzer()]).GetAnalyzerDiagnosticsAsync();
    }
}
