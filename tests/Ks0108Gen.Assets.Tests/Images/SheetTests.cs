using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public sealed class SheetTests : IDisposable
{
    private const string Cells = "#./.. .#/.. ../#. ../.#";

    private static readonly ImageOptions Spaced = new()
    {
        CellWidth = 2,
        CellHeight = 2,
        CellSpacing = 1,
    };
    private static readonly byte[] Gif = GifFile.Of(3, 1, GifFile.Frame("#._", disposal: 2), GifFile.Frame("_#."));

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("#.#.#/..#../#####/..#../#.#.#")]
    [InlineData("#.#.##/..#..#/######/..#..#/#.#.##/######")]
    public void GapsAreLeftOutWithOrWithoutALastOne(string picture)
    {
        byte[] file = PngFile.Of(picture);

        Assert.Equal(Cells, Text(Still(file, Spaced)));
        Assert.Equal(Cells, Text(Still(file, Spaced with { FlipX = true })));
        Assert.Equal(Cells, Text(Still(file, Spaced with { Rotate = 90 })));
        Assert.Equal(Cells, Text(Still(file, Spaced with { Rotate = 180 })));
    }

    [Fact]
    public void SideThatIsNotCutHasNoGaps() =>
        Assert.Equal("#/. ./#", Text(Still(PngFile.Of("##./.##"), new() { CellWidth = 1, CellSpacing = 1 })));

    [Fact]
    public void FlipXReversesTheCellNumbers() =>
        Assert.Equal("## .#", Text(Still(PngFile.Of("#.##"), new() { CellWidth = 2, FlipX = true })));

    [Fact]
    public void AnimatedFileGivesItsFramesWithTheirMasks()
    {
        BitmapTable table = Build("walk.gif", new() { Mask = true }, Gif);

        Assert.Equal([1, 0, 0, 0, 1, 0], table.Dots);
        Assert.Equal([1, 1, 0, 0, 1, 1], table.Masks);
    }

    [Fact]
    public void FlipXKeepsTheOrderOfFrames() =>
        Assert.Equal("..# .#.", Text(Build("walk.gif", new() { FlipX = true }, Gif).Image));

    [Fact]
    public void CellSizeCutsTheFirstFrameOfAnAnimatedFile() =>
        Assert.Equal("# . .", Text(Build("walk.gif", new() { CellWidth = 1 }, Gif).Image));

    [Fact]
    public void SeriesGivesACellForEachFile()
    {
        Assert.Equal("#. .#", Text(Build("walk*.png", new(), PngFile.Of("#."), PngFile.Of(".#")).Image));
        Assert.Equal("#.", Text(Build("walk*.png", new(), PngFile.Of("#.")).Image));
    }

    [Fact]
    public void CellSizeCutsEachFileOfASeries() =>
        Assert.Equal(
            "# . . #",
            Text(Build("walk*.png", new() { CellWidth = 1 }, PngFile.Of("#."), PngFile.Of(".#")).Image)
        );

    [Fact]
    public void StillPictureAsksForACellSizeOrAnotherType()
    {
        byte[] still = PngFile.Of("#.");

        AssertRefused(ProblemKind.BadOption, "Set CellWidth and CellHeight, or change the type to LcdBitmap", () =>
            Build("logo.png", new(), still).Image
        );
        Assert.Equal("# .", Text(Build("logo.png", new() { CellWidth = 1, CellHeight = 1 }, still).Image));
        Assert.Equal("#.", Text(BitmapTable.Build(Named(still), new(), default).Image));
    }

    [Fact]
    public void FileOfASeriesIsNamedByItsFolder() =>
        AssertRefused(ProblemKind.UnusableFile, "'art/1' is 1x1, but 'art/0' is 2x1", () =>
            Build("art/*", new(), PngFile.Of("#."), PngFile.Of("#")).Image
        );

    private BitmapTable Build(string path, ImageOptions options, params byte[][] files)
    {
        string[] paths = [.. files.Select((_, index) => _folder.PathOf($"{index}"))];
        foreach ((string file, byte[] bytes) in paths.Zip(files))
        {
            File.WriteAllBytes(file, bytes);
        }

        return BitmapTable.BuildSheet(path, paths, options, default);
    }
}
