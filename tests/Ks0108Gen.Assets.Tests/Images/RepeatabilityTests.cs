using System.Globalization;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class RepeatabilityTests
{
    // Error diffusion spreads a change of one level, so a machine that decodes or scales differently fails here.
    [Fact]
    public void DitheredJpegIsTheSameOnEveryMachine()
    {
        byte[] file = (new JpegFile(61, 15, 4) { AdobeTransform = 0 }).ToBytes();

        Assert.Equal(
            """
            #.#.#.#.#..#..#...#..#..#.#.##.###.##.#.
            .##.#.#..#..#..#.#..#..#..##.##.#.##.#.#
            #..#.#.#.#.#.#.#...#..#..#.##.#.##.#.#.#
            .##.#..#.#.#..#..#..#..#..#.##.##.###.#.
            #.#.#.#.#...#..#..#..#..#.##.##.##.#.#.#
            .#.#.#..#.#..#..#..#.#.#.#.##.##.#.##.##
            .#..#..#..#.#.#..#...####.#.##.#.#..####
            .#.#.#..#......#..#.#.#.####.##.#.##.###
            #.#..#.#.#.#.#..#..#.#.#.#.##.##.#.#####
            .#.#..#..#..#.#..#..####.##.##.#.#..####
            """.ReplaceLineEndings("/"),
            Dots(
                file,
                new()
                {
                    Width = 40,
                    Threshold = 60,
                    Dither = DitherMethod.FloydSteinberg,
                }
            )
        );
    }

    [Fact]
    public void MessagesIgnoreTheLocale()
    {
        CultureInfo original = CultureInfo.CurrentCulture;
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NegativeSign = "\u2212";
        CultureInfo.CurrentCulture = culture;
        try
        {
            AssertRefused(ProblemKind.BadOption, "Width = -5", () => Still(PngFile.Of("#"), new() { Width = -5 }));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
