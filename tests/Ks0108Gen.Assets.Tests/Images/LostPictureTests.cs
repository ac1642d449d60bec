using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

public class LostPictureTests
{
    [Fact]
    public void PaleIconWithAFewDarkDotsLosesMostOfItsShape()
    {
        Rgba32[][] face = Art.Disc(Art.Yellow);
        face[6][5] = face[6][10] = Art.Black;

        AssertLost(PngFile.Of(face), new(), "most of its shape", StyleMethod.Icon);
    }

    [Fact]
    public void PalePartIsNamedOnTransparencyAndOnWhite()
    {
        AssertLost(Art.SunAndCloud(), new(), "a large part", StyleMethod.Icon);
        AssertLost(Art.SunAndCloud(Art.White), new(), "a large part", StyleMethod.Icon);
    }

    [Fact]
    public void DimPartOnBlackIsLostToo()
    {
        byte[] file = PngFile.Of(Art.SideBySide(Art.Disc(Art.White, Art.Black), Art.Disc(Art.Slate, Art.Black)));

        AssertLost(file, new(), "a large part", StyleMethod.Icon);
        AssertLost(file, new() { Invert = true }, "a large part", StyleMethod.Icon);
    }

    [Fact]
    public void LostCellsAreNumbered()
    {
        var (dark, pale) = (Art.Disc(Art.Slate), Art.Disc(Art.Yellow));
        var cells = new ImageOptions { CellWidth = 16 };

        AssertLost(PngFile.Of(Art.SideBySide(dark, dark, dark, pale)), cells, "in cell 3:", StyleMethod.Icon);
        AssertLost(
            PngFile.Of(Art.SideBySide([dark, .. Enumerable.Repeat(pale, 7)])),
            cells,
            "in cells 1, 2, 3, 4, 5 and 2 more:",
            StyleMethod.Icon
        );
    }

    [Fact]
    public void WhiteCellOnTransparencyIsLost() =>
        AssertLost(
            PngFile.Of(Art.SideBySide(Art.Disc(Art.Black), Art.Disc(Art.White))),
            new() { CellWidth = 16 },
            "in cell 1:",
            StyleMethod.Icon
        );

    [Fact]
    public void SeriesNamesTheFileThatIsLost()
    {
        AssetFile[] files =
        [
            new("1.png", PngFile.Of(Art.Disc(Art.Black))),
            new("2.png", PngFile.Of(Art.Disc(Art.Yellow))),
        ];

        ConvertedImage sheet = ImageConverter.ConvertSheet(files, new(), default);

        Assert.StartsWith("'2.png' loses most of its shape in cell 1:", Assert.Single(sheet.Warnings).Message);
    }

    [Theory]
    [InlineData(255)]
    [InlineData(0)]
    public void ThinStrokesAreMissedBesideASolidPart(int paperAlpha)
    {
        Rgba32 paper = Pictures.Grey(255, paperAlpha);
        var solid = Pictures.Paint(40, 120, (_, y) => y is > 40 and < 80 ? Art.Black : paper);
        byte[] file = PngFile.Of(Art.SideBySide(Art.Ring(120, Art.Black, paper), solid));

        AssertLost(file, new() { Width = 32 }, "thin strokes", StyleMethod.LineArt);
    }

    [Fact]
    public void AnimationWarnsOnlyIfMostFramesAreLost()
    {
        byte[] dark = PngFile.Of(Art.Disc(Art.Slate));
        byte[] pale = PngFile.Of(Art.Disc(Art.Yellow));

        Assert.Empty(Series(new(), pale, dark, dark).Warnings);
        Assert.Equal(ProblemKind.LostPicture, Assert.Single(Series(new(), pale, pale, dark).Warnings).Kind);
    }

    [Fact]
    public void OneBitArtIsNeverLost()
    {
        var random = new Random(3);
        Rgba32[] tones = [Art.Black, Art.White, default];
        for (int round = 0; round < 300; round++)
        {
            // Blocks of random size, so that there are shapes and not only noise.
            (int block, int seed, int kinds) = (random.Next(1, 9), random.Next(), random.Next(2, 4));
            byte[] file = PngFile.Of(
                Pictures.Paint(32, 24, (x, y) => tones[new Random(seed + (x / block * 977) + (y / block)).Next(kinds)])
            );
            var options = new ImageOptions
            {
                Width = 32 * random.Next(1, 3),
                Invert = random.Next(2) == 0,
                CellWidth = kinds == 2 && random.Next(2) == 0 ? 8 : null,
            };

            Assert.DoesNotContain(Still(file, options).Warnings, warning => warning.Kind == ProblemKind.LostPicture);
        }
    }

    [Fact]
    public void FairResultsGetNoWarning()
    {
        byte[] outlined = PngFile.Of(Art.Ring(24, Art.Black, default, fill: Art.Yellow));
        byte[] bold = PngFile.Of(Art.Ring(64, Art.Black, Art.White));
        byte[] photo = PngFile.Of(Pictures.Noise(new Random(4), 64, 64));
        byte[] dithered = PngFile.Of(Dots(photo, new() { Threshold = 115 }));
        byte[] glow = PngFile.Of(
            Pictures.Paint(40, 40, (x, y) => Pictures.Grey((int)Math.Min(255, 13 * Art.Distance(x, y, 20, 20))))
        );

        Assert.Empty(Still(outlined).Warnings);
        Assert.Empty(Still(bold, new() { Width = 40 }).Warnings);
        Assert.Empty(Still(photo, new() { Width = 32 }).Warnings);
        Assert.Empty(Still(photo, new() { CellWidth = 8, CellHeight = 8 }).Warnings);
        Assert.Empty(Still(glow).Warnings);
        Assert.Empty(Still(dithered, new() { Width = 24 }).Warnings);
        Assert.Empty(Still(PngFile.Of(Art.Disc(Art.Black, Art.Yellow)), new() { Width = 8, Height = 20 }).Warnings);
    }

    [Fact]
    public void ChosenOptionsAreTrusted()
    {
        Assert.Empty(Still(Art.SunAndCloud(), new() { Threshold = 100 }).Warnings);
        Assert.Empty(Still(Art.SunAndCloud(), new() { Dither = DitherMethod.Bayer }).Warnings);
        Assert.Empty(Still(Art.SunAndCloud(), new() { Mask = true }).Warnings);
    }

    private static void AssertLost(byte[] file, ImageOptions options, string words, StyleMethod style)
    {
        ConvertedImage plain = Still(file, options);
        AssetProblem warning = Assert.Single(plain.Warnings);
        Assert.Equal(ProblemKind.LostPicture, warning.Kind);
        Assert.Contains(words, warning.Message);

        IReadOnlyList<ImageOptions> offers = Advice.Offers(warning, options);
        Assert.Equal([options with { Style = style }, options with { Threshold = 128 }], offers);
        Assert.All(offers, offer => Assert.Empty(Still(file, offer).Warnings));
        Assert.NotEqual(Text(plain), Text(Still(file, offers[0])));
        Assert.Equal(Text(plain), Text(Still(file, offers[1])));
    }
}
