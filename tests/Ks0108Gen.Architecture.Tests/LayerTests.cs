namespace Ks0108Gen.Architecture.Tests;

public class LayerTests
{
    private static readonly FolderGraph Assets = new("Ks0108Gen.Assets", "Ks0108Gen.Assets");

    [Theory]
    [InlineData("Ks0108Gen", "Ks0108Gen")]
    [InlineData("Ks0108Gen.Assets", "Ks0108Gen.Assets")]
    [InlineData("Ks0108Gen.Emulator", "Ks0108Gen.Emulator")]
    [InlineData("Ks0108Gen.Generator", "Ks0108Gen.Generator")]
    [InlineData("Ks0108Gen.Gpio", "Ks0108Gen.Gpio")]
    [InlineData("Ks0108Gen.Tool", "ks0108")]
    [InlineData("Ks0108Gen.Ui", "Ks0108Gen.Ui")]
    public void FoldersUseEachOtherOneWay(string project, string assembly)
    {
        var graph = new FolderGraph(project, assembly);
        Assert.NotEmpty(graph.Uses);
        Use[] circular = [.. graph.Circular()];
        Assert.True(
            circular.Length == 0,
            string.Join('\n', circular.Select(use => use.ToString()).Order(StringComparer.Ordinal))
        );
    }

    [Fact]
    public void OutlinesLieBelowBothFontsAndImages()
    {
        Assert.Contains("Outlines", Assets.ReachedFrom("Fonts/Typefaces"));
        Assert.Contains("Outlines", Assets.ReachedFrom("Images/Svg"));
        Assert.DoesNotContain(Assets.Uses, use =>
            IsIn(use.FromFolder, "Outlines") && !IsIn(use.ToFolder, "Outlines") && use.ToFolder != "."
        );
    }

    [Fact]
    public void ImagesKnowNothingOfFontsAndNeitherKnowsOfTables()
    {
        Assert.DoesNotContain(Assets.Uses, use => IsIn(use.FromFolder, "Images") && IsIn(use.ToFolder, "Fonts"));
        Assert.DoesNotContain(Assets.Uses, use => IsIn(use.ToFolder, "Tables"));
    }

    private static bool IsIn(string folder, string top) => folder.Split('/')[0] == top;
}
