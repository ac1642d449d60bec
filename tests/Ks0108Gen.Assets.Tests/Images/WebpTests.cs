using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class WebpTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 17)]
    [InlineData(40, 21)]
    public void LosslessIsExact(int width, int height)
    {
        Rgba32[][] pixels = Pictures.Noise(new Random(width), width, height, alpha: true);

        AssertShows(pixels, WebpFile.Join(WebpFile.Chunk("VP8L", WebpFile.Bitstream(pixels))));
    }

    [Theory]
    [InlineData(0, new byte[] { 10, 250, 100, 200, 30, 160 })]
    [InlineData(1, new byte[] { 10, 240, 106, 190, 86, 130 })]
    [InlineData(2, new byte[] { 10, 240, 106, 190, 36, 60 })]
    [InlineData(3, new byte[] { 10, 240, 106, 190, 31, 160 })]
    public void AlphaOfALossyPictureIsUnfiltered(int filter, byte[] residues)
    {
        byte[] alpha = [10, 250, 100, 200, 30, 160];
        byte[] black = WebpFile.Chunk("VP8 ", WebpFile.Bitstream(Pictures.Draw("###/###"), lossless: false));
        byte[] compressed = WebpFile.Bitstream(
            Pictures.Paint(3, 2, (x, y) => new Rgba32((byte)0, residues[(3 * y) + x], (byte)0))
        )[5..];

        foreach (
            byte[] chunk in (byte[][])
                [
                    [(byte)(filter << 2), .. residues],
                    [(byte)((filter << 2) | 1), .. compressed],
                ]
        )
        {
            AssertShows(
                Pictures.Paint(3, 2, (x, y) => Pictures.Grey(0, alpha[(3 * y) + x])),
                WebpFile.Join(WebpFile.Canvas(3, 2), WebpFile.Chunk("ALPH", chunk), black)
            );
        }
    }

    [Fact]
    public void AnimationIsComposedAndTimed()
    {
        const int ClearAfter = 1;
        const int NoBlend = 2;
        byte[] file = WebpFile.Join(
            WebpFile.Canvas(4, 1),
            WebpFile.Frame("####", 0, 40, 0),
            WebpFile.Frame("_.", 2, 0, ClearAfter),
            WebpFile.Frame("_#", 0, 70, NoBlend)
        );

        Assert.Equal("#### ###. .#..", Text(Animation(file)));
        Assert.Equal([40, 100, 70], Animation(file).Frames.Select(frame => frame.DelayMilliseconds));
    }

    [Theory]
    [InlineData("VP8L")]
    [InlineData("VP8 ")]
    public void WholeContainerDoesNotHideAShortBitstream(string type) =>
        AssertUnusable(
            "cut short",
            WebpFile.Join(
                WebpFile.Chunk(type, WebpFile.Bitstream(Pictures.Noise(new Random(1), 32, 32), type == "VP8L")[..^100])
            )
        );

    [Fact]
    public void FrameOutsideTheCanvasIsRefused() =>
        AssertUnusable("size", WebpFile.Join(WebpFile.Canvas(2, 1), WebpFile.Frame("##", 2, 40, 0)));

    [Fact]
    public void LargePictureIsDecodedLikeASmallOne() =>
        Assert.Equal(
            "#./#.",
            Dots(
                WebpFile.Join(
                    WebpFile.Chunk(
                        "VP8L",
                        WebpFile.Bitstream(Pictures.Paint(1000, 1000, (x, _) => Pictures.Grey(x < 500 ? 0 : 255)))
                    )
                ),
                new() { Width = 2 }
            )
        );
}
