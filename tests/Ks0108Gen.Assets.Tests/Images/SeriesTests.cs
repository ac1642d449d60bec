using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class SeriesTests
{
    private static readonly AssetFile First = new("1.png", PngFile.Of("#."));

    [Fact]
    public void EachFileIsOneFrameWithNoDelay()
    {
        ConvertedImage image = Convert([First, Named(GifFile.Of(2, 1, GifFile.Frame(".#")))], new() { FlipX = true });

        Assert.Equal(".# #.", Text(image));
        Assert.All(image.Frames, frame => Assert.Null(frame.DelayMilliseconds));
    }

    [Fact]
    public void FileOfAnotherSizeIsNamedWithTheFirst() =>
        AssertRefused(ProblemKind.UnusableFile, "'art.bin' is 3x1, but '1.png' is 2x1", () =>
            Convert([First, Named(PngFile.Of("#.#"))])
        );

    [Fact]
    public void AnimatedFileCannotBePartOfASeries()
    {
        AssetFile gif = Named(GifFile.Of(2, 1, GifFile.Frame(".#"), GifFile.Frame("#.")));

        AssertRefused(ProblemKind.UnusableFile, "'art.bin' has 2 frames", () => Convert([First, gif]));
        AssertRefused(ProblemKind.UnusableFile, "'art.bin' has 2 frames", () => Convert([gif, First]));
    }

    [Fact]
    public void EndlessSeriesStopsAtTheLimit() =>
        AssertRefused(ProblemKind.OverLimit, "1001 frames", () => Convert(Enumerable.Repeat(First, int.MaxValue)));

    [Fact]
    public void EmptySeriesIsRefused() =>
        Assert.Contains("no files", Assert.Throws<AssetException>(() => Convert([])).Message);

    [Fact]
    public void MaskAndCellsAreRefused()
    {
        AssertRefused(ProblemKind.BadOption, "Mask", () => Convert([First], new() { Mask = true }));
        AssertRefused(ProblemKind.BadOption, "CellHeight", () => Convert([First], new() { CellHeight = 1 }));
    }

    [Fact]
    public void CancellationStopsTheWork()
    {
        using var source = new CancellationTokenSource();
        int taken = 0;
        IEnumerable<AssetFile> Files()
        {
            while (true)
            {
                if (++taken == 3)
                {
                    source.Cancel();
                }

                yield return First;
            }
        }

        Assert.Throws<OperationCanceledException>(() => ImageConverter.ConvertAnimation(Files(), new(), source.Token));
        Assert.Equal(3, taken);
        Assert.Throws<OperationCanceledException>(() => ImageConverter.ConvertStill(First, new(), source.Token));
    }

    private static ConvertedImage Convert(IEnumerable<AssetFile> files, ImageOptions options = null) =>
        ImageConverter.ConvertAnimation(files, options ?? new(), default);
}
