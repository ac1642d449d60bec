namespace Ks0108Gen.Generator.Tests;

/// <summary>Each test meets a diagnostic, does what it says, and gets the picture.</summary>
public sealed class SeriesAdviceTests : IDisposable
{
    private readonly UserProject _project = new UserProject()
        .With("walk1.pbm", UserProject.Flag)
        .With("walk2.pbm", "P1 3 2 010 100")
        .With("icons/sun.pbm", UserProject.Flag);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("LcdBitmap", "LcdSheet")]
    [InlineData("BitmapHandle", "SheetHandle")]
    public void ASeriesOnABitmapLeadsToASheet(string wrong, string right)
    {
        Build("walk*.pbm", wrong).AssertOnly("KS0001", $"Change the type to {right}");
        BuildResult result = Build("walk*.pbm", right);
        result.AssertClean();
        Assert.Equal(".#.\n#..", result.Picture("Art.Asset[1]"));
    }

    [Fact]
    public void AFolderOnABitmapLeadsToLcdBitmaps()
    {
        const string Attribute = """[LcdBitmaps("icons/*.pbm")]""";
        Build("icons/*.pbm", "LcdBitmap").AssertOnly("KS0001", Attribute);
        BuildResult result = _project.WithArt($"{Attribute} public static partial class Icons;").Build();
        result.AssertClean();
        Assert.Equal(UserProject.FlagText, result.Picture("Art.Icons.Sun"));
    }

    [Fact]
    public void AFolderOnASheetNamesLcdBitmaps() =>
        Build("icons/*.pbm", "LcdSheet").AssertOnly("KS0001", "[LcdBitmaps]");

    [Fact]
    public void AStillPictureOnASheetLeadsToCells()
    {
        Build("walk1.pbm", "SheetHandle").AssertOnly("KS0003", "Set CellWidth and CellHeight", "BitmapHandle");
        Build("walk1.pbm", "SheetHandle", ", CellWidth = 1, CellHeight = 2").AssertClean();
        Build("walk1.pbm", "BitmapHandle").AssertClean();
    }

    [Fact]
    public void AnAnimatedFileIsASheetOfFrames()
    {
        _project.Folder.Write("spinner.gif", File.ReadAllBytes(Repository.PathOf("samples/NativeAot/spinner.gif")));
        BuildResult result = Build("spinner.gif", "LcdSheet", ", Mask = true");
        result.AssertClean();
        Assert.Equal("8 24", result.Execute("""return $"{Art.Asset.Count} {Art.Asset.CellWidth}";"""));
    }

    private BuildResult Build(string path, string type, string options = "") =>
        _project
            .WithArt($$"""[LcdBitmap("{{path}}"{{options}})] public static partial {{type}} Asset { get; }""")
            .Build();
}
