using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class PhotoStyleTests
{
    private static readonly ImageOptions Photo = new() { Style = StyleMethod.Photo };

    [Theory]
    [InlineData(10)]
    [InlineData(100)]
    [InlineData(190)]
    public void DullRampRunsFromBlackToWhite(int darkest)
    {
        ConvertedImage quarters = Still(Ramp(darkest), Photo with { CellWidth = 16 });

        int[] percent = [.. quarters.Frames.Select(frame => 100 * frame.Dots.ToString().Count('#') / (16 * 32))];
        Assert.All(percent.Zip([88, 63, 37, 12]), pair => Assert.InRange(pair.First, pair.Second - 4, pair.Second + 4));
    }

    [Fact]
    public void DitherReplacesTheChosenOne()
    {
        Assert.Equal(Dots(Ramp(90), Photo), Dots(Ramp(90), Photo with { Dither = DitherMethod.FloydSteinberg }));
        Assert.NotEqual(Dots(Ramp(90), Photo), Dots(Ramp(90), Photo with { Dither = DitherMethod.Atkinson }));
    }

    [Fact]
    public void EvenToneIsNotStretched()
    {
        byte[] grey = PngFile.Of(Pictures.Paint(16, 16, (x, _) => Pictures.Grey(190 + (x % 2))));

        Assert.Equal(Dots(grey, new() { Dither = DitherMethod.FloydSteinberg }), Dots(grey, Photo));
    }

    [Fact]
    public void PalestPartOnTransparencyStillShows()
    {
        DotPicture aboveTheCloud = Still(Art.SunAndCloud(), Photo with { CellHeight = 16 }).Frames[0].Dots;

        Assert.InRange(aboveTheCloud.ToString().Count('#'), 40, 120);
    }

    [Fact]
    public void FramesShareOneStretchAndADitherThatHoldsStill()
    {
        ConvertedImage fade = Series(Photo, Ramp(40), Ramp(140));

        Assert.Equal(Text(Series(Photo with { Dither = DitherMethod.Bayer }, Ramp(40), Ramp(140))), Text(fade));
        Assert.True(Text(fade.Frames[0].Dots).Count('#') > 3 * Text(fade.Frames[1].Dots).Count('#'));
    }

    private static byte[] Ramp(int darkest) => PngFile.Of(Pictures.Paint(64, 32, (x, _) => Pictures.Grey(darkest + x)));
}
