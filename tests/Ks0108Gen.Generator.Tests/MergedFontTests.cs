namespace Ks0108Gen.Generator.Tests;

public sealed class MergedFontTests : IDisposable
{
    private readonly UserProject _project = new UserProject()
        .With("tiny.bdf", Fixtures.Font)
        .With("icons.bdf", Fixtures.NamedFont(("wifi", 0xF1EB), ("battery-full", 0xF0079), ("equals", 0xF52C)))
        .With("kana.bdf", Fixtures.NamedFont(("a", 'あ'), ("i", 'い'), ("u", 'う')));

    public void Dispose() => _project.Dispose();

    [Fact]
    public void TheFirstFontThatHasACharacterDrawsIt()
    {
        BuildResult result = Build("""[LcdFont("tiny.bdf")] [LcdFont(LcdFont.BuiltIn)]""");
        result.AssertClean();
        Assert.Equal(
            "4 6 6",
            result.Execute(
                """return $"{Art.Body.Measure("1").Width} {Art.Body.Measure("2").Width} {Art.Body.Measure("Ж").Width}";"""
            )
        );
    }

    [Fact]
    public void TheBuiltInFontAloneHoldsWhatLcdFontDefaultHolds()
    {
        BuildResult result = Build("[LcdFont(LcdFont.BuiltIn)]");
        result.AssertClean();
        const string Differences =
            "int n = 0; for (int c = 0; c < 0x10000; c++) n += Art.Body.Contains(c) == LcdFont.Default.Contains(c) ? 0 : 1; return n;";
        Assert.Equal(0, result.Execute(Differences));
    }

    [Fact]
    public void ANewOrEditedTranslationReachesTheFont()
    {
        const string Holds =
            """return $"{Art.Body.Contains('あ')} {Art.Body.Contains('い')} {Art.Body.Contains('う')}";""";
        _project.With("Strings.resx", Resx("あ")).With("units.txt", "1");
        BuildResult result = Build(
            """[LcdFont(LcdFont.BuiltIn)] [LcdFont("kana.bdf", CharactersFrom = "Strings*.resx, units.txt")]"""
        );
        result.AssertClean();
        Assert.Equal("True False False", result.Execute(Holds));
        Assert.Equal(["Strings.resx", "kana.bdf", "units.txt"], _project.Watched);
        Assert.Equal("True True False", _project.With("Strings.ja.resx", Resx("い")).Build().Execute(Holds));
        Assert.Equal("True True True", _project.With("units.txt", "う").BuildAfresh().Execute(Holds));
        _project.With("units.txt", "え").Build().AssertOnly("KS0022", "え");
    }

    [Theory]
    [InlineData("Strings*.resx", "matches no file")]
    [InlineData("tiny.bdf; none.txt", "'none.txt' was not found")]
    [InlineData(" ", "names no file")]
    public void MissingCharacterFilesAreAnError(string pattern, string words) =>
        Build($"""[LcdFont("tiny.bdf", CharactersFrom = "{pattern}")]""").AssertOnly("KS0001", words);

    [Fact]
    public void GlyphsByNameGetConstants()
    {
        BuildResult result = Build(
            """[LcdFont("tiny.bdf")] [LcdFont("icons.bdf", Glyphs = "wifi, battery-full, equals")]"""
        );
        result.AssertClean();
        Assert.Equal(
            "\uF1EB\U000F0079\uF52C True",
            result.Execute(
                """const string All = Art.BodyGlyphs.Wifi + Art.BodyGlyphs.BatteryFull + Art.BodyGlyphs.Equals; return $"{All} {Art.Body.Contains(0xF0079)}";"""
            )
        );
    }

    [Fact]
    public void GlyphsThatWouldShareAConstantCanBeRenamed()
    {
        Build("""[LcdFont("icons.bdf", Glyphs = "battery-full, battery_full")]""")
            .AssertOnly("KS0012", "'other=battery_full'");
        BuildResult result = Build("""[LcdFont("icons.bdf", Glyphs = "battery-full, other=battery_full")]""");
        Assert.Equal("\U000F0079", result.Execute("return Art.BodyGlyphs.Other;"));
    }

    [Theory]
    [InlineData("LcdBitmap")]
    [InlineData("BitmapHandle")]
    public void LcdTextMakesABitmapInTheTextsDirection(string type)
    {
        BuildResult result = _project
            .With(
                "hebrew.bdf",
                Fixtures
                    .Font.Replace("ENCODING 49", "ENCODING 1488", StringComparison.Ordinal)
                    .Replace("ENCODING 176", "ENCODING 1489", StringComparison.Ordinal)
            )
            .WithArt(
                $$"""[LcdText("hebrew.bdf", "\u05D0\u05D1", Trim = true)] public static partial {{type}} Title { get; }"""
            )
            .Build();
        result.AssertClean();
        Assert.Equal("#...##.\n.....#.\n....###", result.Picture("Art.Title"));
        Assert.Equal(["hebrew.bdf"], _project.Watched);
    }

    private static string Resx(string value) => $"""<root><data name="Title"><value>{value}</value></data></root>""";

    private BuildResult Build(string attributes) =>
        _project.WithArt($"{attributes} public static partial FontHandle Body {{ get; }}").Build();
}
