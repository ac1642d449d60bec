using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class ToneTests
{
    public static TheoryData<DitherMethod> Dithers =>
        [DitherMethod.FloydSteinberg, DitherMethod.Atkinson, DitherMethod.Bayer];

    [Theory]
    [InlineData(null, "##...")]
    [InlineData(1, "#....")]
    [InlineData(129, "###..")]
    [InlineData(255, "####.")]
    public void DotIsDarkBelowTheThreshold(int? threshold, string expected) =>
        Assert.Equal(
            expected,
            Dots(
                PngFile.Of([
                    [.. ((int[])[0, 127, 128, 254, 255]).Select(level => Pictures.Grey(level))],
                ]),
                new() { Threshold = threshold }
            )
        );

    [Fact]
    public void InvertLeavesTransparencyClear() =>
        Assert.Equal(".#.", Dots(PngFile.Of("#._"), new() { Invert = true }));

    [Fact]
    public void InvertDrawsNoHaloAroundASoftEdge() =>
        Assert.Equal(
            "..#.",
            Dots(
                PngFile.Of([
                    [Pictures.Grey(60), Pictures.Grey(60, 140), Pictures.Grey(255, 128), Pictures.Grey(255, 127)],
                ]),
                new() { Invert = true }
            )
        );

    [Fact]
    public void MaskHoldsWhatIsOpaqueOrDark()
    {
        byte[] file = PngFile.Of([
            [
                Pictures.Grey(0),
                Pictures.Grey(255, 128),
                Pictures.Grey(255, 127),
                Pictures.Grey(0, 100),
                Pictures.Grey(0, 0),
            ],
        ]);

        Assert.Null(Still(file).Frames[0].Mask);
        Assert.Equal("##...", Text(Still(file, new() { Mask = true }).Frames[0].Mask));
        Assert.Equal("##.#.", Text(Still(file, new() { Mask = true, Threshold = 200 }).Frames[0].Mask));
    }

    [Theory]
    [InlineData(DitherMethod.FloydSteinberg, ".#.#/#.#.")]
    [InlineData(DitherMethod.Atkinson, ".##./#..#")]
    [InlineData(DitherMethod.Bayer, ".#.#/#.#.")]
    public void MidGreyGivesTheKnownPattern(DitherMethod dither, string expected) =>
        Assert.Equal(expected, Dots(Flat(128, 4, 2), new() { Dither = dither }));

    [Theory]
    [InlineData(DitherMethod.FloydSteinberg)]
    [InlineData(DitherMethod.Bayer)]
    public void DitherKeepsTheTone(DitherMethod dither) =>
        Assert.All((int[])[16, 64, 100, 192, 240], level =>
            Assert.Equal(
                1 - (level / 255.0),
                DarkShare(Dots(Flat(level, 64, 64), new() { Dither = dither })),
                tolerance: 0.015
            )
        );

    [Theory]
    [MemberData(nameof(Dithers))]
    public void ThresholdIsTheToneThatDithersToHalf(DitherMethod dither) =>
        Assert.Equal(
            0.5,
            DarkShare(Dots(Flat(200, 32, 32), new() { Dither = dither, Threshold = 200 })),
            tolerance: 0.015
        );

    [Theory]
    [MemberData(nameof(Dithers))]
    public void DitherLeavesBlackWhiteAndTransparencyAlone(DitherMethod dither)
    {
        byte[] file = PngFile.Of(
            Pictures.Paint(16, 32, (x, _) => x % 2 == 0 ? Pictures.Grey(100) : Pictures.Draw("#._")[0][x / 2 % 3])
        );

        Assert.All((int[])[1, 128, 255], threshold =>
            Assert.All(Dots(file, new() { Dither = dither, Threshold = threshold }).Split('/'), row =>
                Assert.Equal("#..#..#.", string.Concat(row.Where((_, x) => x % 2 == 1)))
            )
        );
    }

    private static byte[] Flat(int level, int width, int height) =>
        PngFile.Of(Pictures.Paint(width, height, (_, _) => Pictures.Grey(level)));

    private static double DarkShare(string dots) =>
        dots.Where(mark => mark != '/').Average(mark => mark == '#' ? 1 : 0);
}
