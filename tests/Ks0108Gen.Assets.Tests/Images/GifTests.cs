using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Gif;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class GifTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(7, 3)]
    [InlineData(150, 90)] // Enough noise to fill the code table.
    public void CompressedPictureIsRead(int width, int height)
    {
        var random = new Random(width);
        byte[] file = Pictures.Encode(
            Pictures.Paint(width, height, (_, y) => Pictures.Grey(y % 9 < 3 ? 0 : 17 * random.Next(16))),
            new GifEncoder()
        );

        AssertShows(Pictures.Decode(file), file);
    }

    [Fact]
    public void InterlacedPictureIsReadAtEveryHeight() => Assert.All(Enumerable.Range(1, 17), height =>
        {
            string picture = string.Join(
                '/',
                Enumerable.Range(0, height).Select(y => new string('.', y) + new string('#', 17 - y))
            );
            Assert.Equal(picture, Dots(GifFile.Of(17, height, GifFile.Frame(picture, interlaced: true))));
        });

    [Theory]
    [InlineData(0, "##.. #.#. #.##")]
    [InlineData(1, "##.. #.#. #.##")]
    [InlineData(2, "##.. #.#. #..#")]
    [InlineData(3, "##.. #.#. ##.#")]
    public void DisposalDecidesWhatTheNextFrameShows(int disposal, string expected) =>
        Assert.Equal(
            expected,
            Text(
                Animation(
                    GifFile.Of(
                        4,
                        1,
                        GifFile.Frame("##.."),
                        GifFile.Frame(".#", x: 1, disposal: disposal),
                        GifFile.Frame("___#")
                    )
                )
            )
        );

    [Fact]
    public void DelaysAreThoseOfABrowser()
    {
        byte[] file = GifFile.Of(1, 1, ((int[])[0, 1, 2, 50]).Select(delay => GifFile.Frame("#", hundredths: delay)));

        Assert.Equal([100, 100, 20, 500], Animation(file).Frames.Select(frame => frame.DelayMilliseconds));
    }

    [Fact]
    public void ScreenGrowsToTheFirstFrameAndClipsTheRest() =>
        Assert.Equal(
            "#. ## ##",
            Text(
                Animation(
                    GifFile.Of(
                        0,
                        0,
                        GifFile.Frame("#."),
                        GifFile.Frame("##/##", x: 1),
                        GifFile.Frame("#", x: 9, disposal: 3)
                    )
                )
            )
        );

    [Fact]
    public void MissingTrailerSpoilsAnAnimationButNotItsFirstFrame()
    {
        byte[] file = GifFile.Of(2, 1, GifFile.Frame("#."), GifFile.Frame(".#"))[..^1];

        Assert.Equal("#.", Dots(file));
        AssertRefused(ProblemKind.UnusableFile, "cut short", () => Animation(file));
    }

    [Fact]
    public void OnlySeveralFramesAreAnAnimation()
    {
        Assert.True(ImageConverter.IsAnimated(Named(GifFile.Of(1, 1, GifFile.Frame("#"), GifFile.Frame(".")))));
        Assert.False(ImageConverter.IsAnimated(Named(GifFile.Of(1, 1, GifFile.Frame("#")))));
        Assert.False(ImageConverter.IsAnimated(Named(GifFile.Of(1, 1))));
    }
}
