using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class LineArtStyleTests
{
    private static readonly ImageOptions LineArt = new() { Style = StyleMethod.LineArt };

    private static readonly Dictionary<string, (Rgba32[][] Ring, bool Invert)> Rings = new()
    {
        ["black on white"] = (Art.Ring(200, Art.Black, Art.White), false),
        ["black on transparency"] = (Art.Ring(200, Art.Black, default), false),
        ["black around white, on transparency"] = (Art.Ring(200, Art.Black, default, fill: Art.White), false),
        ["white on transparency"] = (Art.Ring(200, Art.White, default), false),
        ["white on transparency, inverted"] = (Art.Ring(200, Art.White, default), true),
        ["white on black, inverted"] = (Art.Ring(200, Art.White, Art.Black), true),
        ["pencil on grey paper"] = (Art.Ring(200, Pictures.Grey(150), Pictures.Grey(210)), false),
    };

    public static TheoryData<string> RingKinds => [.. Rings.Keys];

    [Theory]
    [MemberData(nameof(RingKinds))]
    public void RingStaysClosedAndThinAtEverySize(string kind)
    {
        byte[] file = PngFile.Of(Rings[kind].Ring);
        foreach (int width in (int[])[9, 12, 16, 23, 40, 67])
        {
            DotPicture dots = Render(file, LineArt with { Width = width, Invert = Rings[kind].Invert });

            Assert.Equal((1, 2), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
            Assert.InRange(dots.ToString().Count('#'), 2 * width, 3 * width);
        }
    }

    [Fact]
    public void EveryLineStaysInOnePieceFromEndToEnd()
    {
        var random = new Random(2);
        for (int round = 0; round < 60; round++)
        {
            (double from, double to) = (random.Next(5, 115), random.Next(5, 115));
            bool isSteep = round % 2 == 0;
            byte[] file = PngFile.Of(Pictures.Paint(120, 120, (x, y) =>
                {
                    (int along, int across) = isSteep ? (y, x) : (x, y);
                    return across == (int)double.Lerp(from, to, along / 120.0) ? Art.Black : Art.White;
                }));
            int side = random.Next(8, 60);

            DotPicture dots = Render(file, LineArt with { Width = side });

            Assert.Equal(1, Art.Pieces(dots, dark: true));
            Assert.InRange(dots.ToString().Count('#'), side - 2, side + 4);
        }
    }

    [Fact]
    public void LinesBetweenDotsKeepTheirCornersAndTheirSymmetry()
    {
        static bool IsOn(int at, params int[] lines) => lines.Any(line => at == line || at == line - 1);
        byte[] window = PngFile.Of(
            Pictures.Paint(48, 48, (x, y) =>
                (IsOn(x, 6, 42) && y is >= 5 and <= 42) || (IsOn(y, 6, 42) && x is >= 5 and <= 42)
                    ? Art.Black
                    : Art.White
            )
        );

        Assert.Equal(
            "......../.######./.#....#./.#....#./.#....#./.#....#./.######./........",
            Dots(window, LineArt with { Width = 8 })
        );
    }

    [Fact]
    public void LineOnTheCentreKeepsItsLength()
    {
        byte[] file = PngFile.Of(Pictures.Paint(48, 48, (x, _) => x is 23 or 24 ? Art.Black : Art.White));

        Assert.Equal(8, Dots(file, LineArt with { Width = 8 }).Count('#'));
    }

    [Fact]
    public void SolidPartsStaySolidAndJoinedToTheirStrokes()
    {
        byte[] file = PngFile.Of(Pictures.Paint(48, 24, (x, y) => x < 16 || y == 10 ? Art.Black : Art.White));

        Assert.Equal("##..../######/##....", Dots(file, LineArt with { Width = 6 }));
    }

    [Fact]
    public void PaleStrokeIsKeptBesideADarkOne()
    {
        byte[] file = PngFile.Of(Pictures.Paint(40, 40, (x, y) => Pictures.Grey(
                    x == 20 ? 0
                    : y == 20 ? 190
                    : 255
                )));

        Assert.Equal("..#../..#../#####/..#../..#..", Dots(file, LineArt with { Width = 5 }));
    }

    [Fact]
    public void GreyPaperGetsNoFrameFromPadding()
    {
        byte[] file = PngFile.Of(Pictures.Paint(48, 24, (_, y) => Pictures.Grey(y == 12 ? 0 : 180)));

        Assert.Equal("....../....../######/....../......", Dots(file, LineArt with { Width = 6, Height = 5 }));
    }

    [Fact]
    public void WidePaleAreaIsDrawnByItsEdge()
    {
        byte[] file = PngFile.Of(
            Art.Ring(120, Art.Yellow, Art.White, fill: Art.Yellow)
                .Select(row => (Rgba32[])[Art.Black, .. row[1..]])
                .ToArray()
        );

        DotPicture dots = Render(file, LineArt with { Width = 30 });

        Assert.Equal((2, 2), (Art.Pieces(dots, dark: true), Art.Pieces(dots, dark: false)));
    }

    [Fact]
    public void DustIsNotDrawn()
    {
        byte[] file = PngFile.Of(
            Pictures.Paint(48, 24, (x, y) => y == 4 || (x, y) == (20, 20) ? Art.Black : Art.White)
        );

        Assert.Equal("######/....../......", Dots(file, LineArt with { Width = 6 }));
    }

    [Fact]
    public void CropTurnAndPaddingApplyToTheStrokes()
    {
        byte[] file = PngFile.Of(Pictures.Paint(48, 24, (x, _) => x is 3 or 27 ? Art.Black : Art.White));
        ImageOptions options = LineArt with { CropX = 24, Rotate = 90, Width = 5, Height = 3, Mask = true };

        DotFrame frame = Still(file, options).Frames[0];

        Assert.Equal((".###./...../.....", ".###./.###./.###."), (Text(frame.Dots), Text(frame.Mask)));
    }

    [Fact]
    public void EachCellAndEachFrameIsTraced()
    {
        var ring = Art.Ring(100, Art.Black, Art.White);
        var small = Art.Ring(100, Art.Black, Art.White, radius: 0.2);
        ImageOptions options = LineArt with { Height = 12 };
        string apart = $"{Dots(PngFile.Of(ring), options)} {Dots(PngFile.Of(small), options)}";

        Assert.Equal(apart, Text(Still(PngFile.Of(Art.SideBySide(ring, small)), options with { CellWidth = 12 })));
        Assert.Equal(apart, Text(Series(options, PngFile.Of(ring), PngFile.Of(small))));
    }

    private static DotPicture Render(byte[] file, ImageOptions options)
    {
        ConvertedImage image = Still(file, options);
        Assert.Empty(image.Warnings);
        return image.Frames[0].Dots;
    }
}
