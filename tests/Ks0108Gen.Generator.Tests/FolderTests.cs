using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Tests;

public sealed class FolderTests : IDisposable
{
    private const string Dot = "P1 2 1 10";

    private readonly UserProject _project = new UserProject()
        .With("icons/cloud-rain.pbm", UserProject.Flag)
        .With("icons/sun.PBM", Dot)
        .With("icons/readme.txt", "Not an image.")
        .With("icons/._sun.pbm", "What macOS leaves on a memory stick.");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void EachFileGetsAPropertyWithTheOptions()
    {
        BuildResult result = Build("""[LcdBitmaps("icons/*.pbm", FlipY = true)] static partial class Icons;""");
        result.AssertClean();
        Assert.Equal(".##\n#.#", result.Picture("Icons.CloudRain"));
        Assert.Equal("#.", result.Picture("Icons.Sun"));
        Assert.Equal(["icons/cloud-rain.pbm", "icons/sun.PBM"], _project.Watched);
    }

    [Fact]
    public void TheLookUpFindsAHandleByNameAndAllocatesNothing() =>
        Assert.Equal(
            "True True False False 0",
            Build()
                .Execute(
                    """
                    Icons.TryGet("sun", out _);
                    Icons.TryGet("cloud-rain", out _);
                    long before = GC.GetAllocatedBytesForCurrentThread();
                    bool found = Icons.TryGet("a cloud-rain".AsSpan(2), out BitmapHandle icon);
                    bool other = Icons.TryGet("snow", out _);
                    bool none = Icons.TryGet((string)null, out _);
                    long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
                    return $"{found} {icon == Icons.CloudRain} {other} {none} {allocated}";
                    """
                )
        );

    [Fact]
    public void AddingEditingAndDeletingAFileChangeTheNextBuild()
    {
        Build();
        Assert.Equal(0, _project.With("Other.cs", "class Other;").Build().Conversions);
        Assert.Equal("#.", _project.With("icons/moon.pbm", Dot).Build().Picture("Icons.Moon"));
        Assert.Equal(".#", _project.With("icons/moon.pbm", "P1 2 1 01").BuildAfresh().Picture("Icons.Moon"));
        File.Delete(_project.Folder.PathOf("icons/moon.pbm"));
        Assert.DoesNotContain("Moon", _project.Build().Code, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("1st place", "_1stPlace")]
    [InlineData("sort-0-1", "Sort0_1")]
    [InlineData("class", "Class")]
    [InlineData("__arglist", "Arglist")]
    [InlineData("ic_wifi.24@2x", "IcWifi24_2x")]
    [InlineData("日本語", "日本語")]
    [InlineData("шаг-вперёд", "ШагВперёд")]
    [InlineData("mu\u0308hle", "Mühle")]
    [InlineData("नमस्ते", "नमस्ते")]
    [InlineData("😀", "U1F600")]
    [InlineData("+", "U002B")]
    [InlineData("a\u202Eb\u2028c", "ABC")]
    [InlineData("a&b';{}", "AB")]
    [InlineData("icons", "Icons_")]
    [InlineData("try-get", "TryGet_")]
    [InlineData("equals", "Equals")]
    [InlineData("finalize", "Finalize")]
    [InlineData("literal", "Literal")]
    public void AnAwkwardNameBecomesAnIdentifier(string name, string property)
    {
        _project.With($"icons/{name}.pbm", "P1 2 1 01");
        BuildResult result = Build();
        result.AssertClean();
        Assert.Equal(".#", result.Picture($"Icons.{property}"));
        string key = SymbolDisplay.FormatLiteral(name.Normalize(), quote: true);
        Assert.Equal(true, result.Execute($"return Icons.TryGet({key}, out var icon) && icon == Icons.{property};"));
    }

    [Fact]
    public void AClashNamesBothFilesAndRenamingOneFixesIt()
    {
        _project.With("icons/cloud_rain.pbm", Dot);
        Build().AssertOnly("KS0008", "'icons/cloud-rain.pbm' and 'icons/cloud_rain.pbm'", "Icons.CloudRain");
        File.Move(_project.Folder.PathOf("icons/cloud_rain.pbm"), _project.Folder.PathOf("icons/drizzle.pbm"));
        Build().AssertClean();
    }

    [Theory]
    [InlineData(
        """[LcdBitmaps("icons/*.pbm")] static partial class Icons { public const int Sun = 1; }""",
        "KS0008",
        "already has"
    )]
    [InlineData("""[LcdBitmaps("icons/*.pbm")] static class Icons;""", "KS0002", "'partial class Icons'")]
    [InlineData("""[LcdBitmaps("icons/*.pbm")] file static partial class Icons;""", "KS0002", "file-local")]
    [InlineData("""[LcdBitmaps("icons/*.svg")] static partial class Icons;""", "KS0001", "matches no file")]
    [InlineData("""[LcdBitmaps("icons")] static partial class Icons;""", "KS0001", "\"icons/*\"")]
    [InlineData("""[LcdBitmaps("**/*.pbm")] static partial class Icons;""", "KS0001", "a pattern for each folder")]
    [InlineData("""[LcdBitmaps(null!)] static partial class Icons;""", "KS0001", "'' is ")]
    public void AMisuseIsExplained(string declaration, string id, string words) =>
        Build(declaration).AssertOnly(id, words);

    [Fact]
    public void ABadFileIsNamedAndLeavesTheOthersGenerated()
    {
        BuildResult result = Build(
            """[LcdBitmaps("icons/*")] static partial class Icons { static int Width => Readme.Width; }"""
        );
        result.AssertOnly("KS0010", "'icons/readme.txt'");
        Assert.Equal("#.", result.Picture("Icons.Sun"));
    }

    [Fact]
    public void SeveralPatternsFillOneClassAndTheFirstMatchWins()
    {
        _project
            .With("more/moon.pbm", Dot)
            .With(
                "more/Part.cs",
                """namespace My.Art; partial class Outer { [Ks0108Gen.LcdBitmaps("*.pbm")] public partial class Icons; }"""
            );
        BuildResult result = Build(
            """namespace My.Art; partial class Outer { [LcdBitmaps("icons/s*.pbm", Invert = true), LcdBitmaps("icons/*.pbm")] public partial class Icons; }"""
        );
        result.AssertClean();
        Assert.Equal(".#", result.Picture("My.Art.Outer.Icons.Sun"));
        Assert.Equal("#.", result.Picture("My.Art.Outer.Icons.Moon"));
        Assert.Equal(UserProject.FlagText, result.Picture("My.Art.Outer.Icons.CloudRain"));
    }

    private BuildResult Build(string declaration = """[LcdBitmaps("icons/*.pbm")] static partial class Icons;""") =>
        _project.With("Icons.cs", "using Ks0108Gen;\n" + declaration).Build();
}
