using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class WarningTests
{
    [Theory]
    [InlineData(200, 255, 240, "blank", 220)]
    [InlineData(10, 255, 60, "all dark", 35)]
    [InlineData(0, 100, 255, "blank", 205)]
    public void FaintPictureNamesAThresholdThatShowsIt(
        int level,
        int alpha,
        int background,
        string result,
        int threshold
    )
    {
        byte[] file = PngFile.Of([
            [Pictures.Grey(level, alpha), Pictures.Grey(background)],
        ]);

        AssertFlat(Still(file), result, $"Threshold = {threshold}");
        Assert.Equal("#.", Dots(file, new() { Threshold = threshold }));
    }

    [Fact]
    public void ShapeOnTransparencyNamesInvert()
    {
        AssertFlat(Still(PngFile.Of("._")), "blank", "Set Invert = true");
        AssertFlat(Still(PngFile.Of("#_"), new() { Invert = true }), "blank", "Remove Invert");
    }

    [Fact]
    public void DetailLostInScalingNamesTheSize() =>
        AssertFlat(Still(PngFile.Of("#.#./.#.#"), new() { Width = 2 }), "all dark", "larger Width");

    [Fact]
    public void PaddingIsNotAShape() =>
        AssertFlat(
            Still(
                PngFile.Of([
                    [Pictures.Grey(0), Pictures.Grey(50)],
                ]),
                new() { Width = 2, Height = 3 }
            ),
            "all dark",
            "Threshold"
        );

    [Fact]
    public void IntendedFlatnessIsNotReported()
    {
        Assert.Empty(Still(PngFile.Of("##")).Warnings);
        Assert.Empty(Still(PngFile.Of("__")).Warnings);
        Assert.Empty(Still(PngFile.Of("..#"), new() { CropWidth = 2 }).Warnings);
        Assert.Empty(Still(PngFile.Of("._"), new() { Mask = true }).Warnings);
        Assert.Empty(Still(PngFile.Of("._#."), new() { CellWidth = 2 }).Warnings);
    }

    [Fact]
    public void AnimationIsFlatOnlyAsAWhole()
    {
        Assert.Empty(Animation(GifFile.Of(2, 1, GifFile.Frame("._"), GifFile.Frame("#_"))).Warnings);
        Assert.Empty(Animation(GifFile.Of(2, 1, GifFile.Frame(".."), GifFile.Frame("##"))).Warnings);
        AssertFlat(Animation(GifFile.Of(2, 1, GifFile.Frame("__"), GifFile.Frame("._"))), "blank", "Invert");
    }

    [Theory]
    [InlineData(256, 64, false)]
    [InlineData(128, 128, false)]
    [InlineData(64, 256, false)]
    [InlineData(257, 1, true)]
    [InlineData(129, 65, true)]
    [InlineData(65, 129, true)]
    public void PictureLargerThanAnyPanelGetsAHintUnlessSized(int width, int height, bool hinted)
    {
        byte[] file = TgaFile.Of(3, width, height, 8, new byte[width * height]);

        Assert.Equal(hinted ? [ProblemKind.LargerThanPanel] : [], Still(file).Warnings.Select(warning => warning.Kind));
        Assert.Empty(Still(file, new() { Width = width }).Warnings);
        Assert.Empty(Still(file, new() { CellWidth = 1 }).Warnings);
    }

    private static void AssertFlat(ConvertedImage image, string result, string fix)
    {
        AssetProblem warning = Assert.Single(image.Warnings);
        Assert.Equal(ProblemKind.FlatPicture, warning.Kind);
        Assert.Contains(result, warning.Message);
        Assert.Contains(fix, warning.Message);
        AssertWellWorded(warning);
    }
}
