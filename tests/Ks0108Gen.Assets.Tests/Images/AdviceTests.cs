using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;

namespace Ks0108Gen.Assets.Tests.Images;

/// <summary>Each test meets a message, does what it says, and expects a picture with no message.</summary>
public sealed class AdviceTests : IDisposable
{
    private static readonly byte[] Small = PngFile.Of("#..#/##..");
    private static readonly ImageOptions Cells = new() { CellWidth = 8, CellHeight = 8 };

    private static readonly Dictionary<string, (Func<byte[]> File, ImageOptions Options)> Cases = new()
    {
        ["Give 1 or more, or remove Width"] = (() => Small, new() { Width = 0 }),
        ["Give 0 or more, or remove CellSpacing"] = (() => Small, new() { CellWidth = 2, CellSpacing = -1 }),
        ["or remove Fit"] = (() => Small, new() { Width = 4, Fit = FitMode.Cover }),
        ["no cell size"] = (() => Small, new() { CellSpacing = 1 }),
        ["is not a colour"] = (() => Small, new() { Transparent = "magenta" }),
        ["set CellSpacing = 1."] = (() => Halves(35, 17), Cells),
        ["set CellSpacing = 2."] = (() => Halves(30, 20), Cells with { CellSpacing = 1 }),
        ["remove CellSpacing."] = (() => Halves(32, 16), Cells with { CellSpacing = 1 }),
        ["CropX = 1, CropY = 1"] = (() => Halves(37, 19), Cells),
        ["Set CellWidth = 7, CellHeight = 7"] = (() => Halves(49, 14), Cells),
        ["Set CellWidth = 4,"] = (() => Small, new() { CellWidth = int.MaxValue }),
        ["would be 2000x1100 dots"] = (() => Halves(2000, 1100), new()),
        ["would be 100x1000000 dots"] = (() => Halves(2, 20_000), new() { Width = 100 }),
        ["gives a picture of 300x300"] = (() => Halves(300, 300), new()),
        ["a light shape"] = (() => PngFile.Of(Art.Disc(Art.White)), new()),
        ["a dark shape"] = (() => PngFile.Of(Art.Disc(Art.Black)), new() { Invert = true }),
        ["Style = ImageStyle.Icon"] = (() => PngFile.Of(Art.Disc(Art.Yellow, Art.White)), new()),
        ["Style = ImageStyle.LineArt"] = (() => PngFile.Of(Art.Ring(200, Art.Black, Art.White)), new() { Width = 16 }),
        ["Style = ImageStyle.Photo"] = (
            () => PngFile.Of(Pictures.Paint(9, 9, (x, y) => Pictures.Grey(9 * (x + y / 2)))),
            new()
        ),
        ["with no Dither"] = (
            () =>
                PngFile.Of([
                    [Pictures.Grey(254), Art.White],
                ]),
            new() { Dither = DitherMethod.Atkinson }
        ),
    };

    private readonly ScratchFolder _folder = new();

    public static TheoryData<string> CaseWords => [.. Cases.Keys];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(CaseWords))]
    public void EverySettingThatAMessageNamesWorks(string words)
    {
        byte[] file = Cases[words].File();
        AssetProblem problem = ProblemOf(() => Still(file, Cases[words].Options));
        Assert.Contains(words, problem.Message);

        IReadOnlyList<ImageOptions> offers = Advice.Offers(problem, Cases[words].Options);

        Assert.NotEmpty(offers);
        Assert.All(offers, offer => Assert.Null(ProblemOf(() => Still(file, offer))));
    }

    [Fact]
    public void RangesThatMessagesGiveWork()
    {
        AssertLeads("Give 1 to 255", new() { Threshold = 0 }, new() { Threshold = 1 }, new() { Threshold = 255 });
        AssertLeads("Give 90, 180 or 270", new() { Rotate = 45 }, new() { Rotate = 90 }, new() { Rotate = 270 });
        AssertLeads("Keep CropX below 4", new() { CropX = 4 }, new() { CropX = 3 }, new() { CropX = 1, CropWidth = 3 });
        AssertLeads(
            "Give Plain, Icon, LineArt or Photo",
            new() { Style = (StyleMethod)9 },
            new() { Style = StyleMethod.Icon }
        );
        AssertLeads(
            "Give Xbm, Rows or Pages",
            new() { ArrayLayout = (ArrayOrder)9 },
            new() { ArrayLayout = ArrayOrder.Rows }
        );
        AssertLeads(
            "Give None, FloydSteinberg, Atkinson or Bayer",
            new() { Dither = (DitherMethod)9 },
            new() { Dither = DitherMethod.Bayer }
        );
        AssertLeads(
            "Give Contain, Cover or Stretch",
            new() { Fit = (FitMode)9 },
            new()
            {
                Fit = FitMode.Stretch,
                Width = 4,
                Height = 4,
            }
        );
    }

    [Fact]
    public void SizesThatMessagesAskForWork()
    {
        var tiny = new ImageOptions
        {
            Width = 1024,
            CellWidth = 1,
            CellHeight = 1,
        };
        AssertLeads("Set a larger CellWidth and CellHeight", tiny, tiny with { CellWidth = 8, CellHeight = 8 });
        AssertLeads(
            "Set a smaller Width or Height",
            new() { Width = 2000, Mask = true },
            new() { Width = 1000, Mask = true }
        );
        AssertLeads(
            Halves(600, 100),
            "Set a smaller CellWidth",
            new() { CellWidth = 300 },
            new ImageOptions { CellWidth = 100 }
        );
        AssertLeads(PngFile.Of("#.#./.#.#"), "Try a larger Width", new() { Width = 2 }, new ImageOptions { Width = 4 });
    }

    [Fact]
    public void FlatAndLostPicturesEndWithinTwoSteps()
    {
        var random = new Random(6);
        int followed = 0;
        for (int round = 0; round < 400; round++)
        {
            Rgba32 paper = random.Next(2) == 0 ? default : Pictures.Colour(random);
            Rgba32 ink = Pictures.Colour(random, alpha: random.Next(3) == 0);
            byte[] file = PngFile.Of(Art.Ring(40, ink, paper, fill: random.Next(2) == 0 ? ink : null));
            var options = new ImageOptions
            {
                Width = random.Next(6, 50),
                Invert = random.Next(3) == 0,
                Style = (StyleMethod)Math.Max(0, random.Next(-5, 4)),
            };

            followed += ProblemOf(() => Still(file, options)) is null ? 0 : 1;
            AssertEnds(options, steps: 2);

            void AssertEnds(ImageOptions tried, int steps)
            {
                AssetProblem problem = ProblemOf(() => Still(file, tried));
                Assert.True(problem is null || steps > 0, $"{ink} on {paper}, {options}: {problem?.Message}");
                foreach (ImageOptions offer in problem is null ? [] : Advice.Offers(problem, tried))
                {
                    AssertEnds(offer, steps - 1);
                }
            }
        }

        Assert.InRange(followed, 100, 400);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void SizeForTooManyDotsInFramesWorks(bool isSheet)
    {
        byte[] gif = GifFile.Of(100, 100, Enumerable.Repeat(GifFile.Frame("#"), 1000));
        var options = new ImageOptions { Mask = isSheet, Threshold = 255 };
        ConvertedImage Build(ImageOptions tried) =>
            isSheet ? BitmapTable.BuildSheet("a.gif", [Save(gif)], tried, default).Image : Animate(gif, new(tried));

        AssetProblem problem = ProblemOf(() => Build(options));

        Assert.Equal(ProblemKind.OverLimit, problem.Kind);
        Assert.Null(ProblemOf(() => Build(Advice.Follow(problem, options))));
    }

    [Fact]
    public void OptionsOfASheetLeadFromAnAnimationToOne()
    {
        foreach (ImageOptions options in (ImageOptions[])[new() { Mask = true }, new() { CellWidth = 2 }])
        {
            AssetProblem problem = ProblemOf(() => Series(options, Small, Small));

            Assert.Contains("use [LcdBitmap] on an LcdSheet", problem.Message);
            Assert.Null(ProblemOf(() => Series(Advice.Follow(problem, options), Small, Small)));
            Assert.Null(ProblemOf(() => Sheet(options, Small, Small)));
        }
    }

    [Fact]
    public void AnimationOffEveryPanelIsToldWhetherItsSizeOrItsPlaceIsWrong()
    {
        AssetProblem large = ProblemOf(() => Animate(Halves(300, 100), new(new())));
        Assert.Null(ProblemOf(() => Animate(Halves(300, 100), new(Advice.Follow(large, new())))));

        Assert.EndsWith("Set a smaller X and Y.", ProblemOf(() => Animate(Small, new(new(), X: 300))).Message);
        Assert.Contains("X and Y of 0 or more", ProblemOf(() => Animate(Small, new(new(), X: -1))).Message);
        Assert.Contains("Give 1 to 3600000", ProblemOf(() => Animate(Small, new(new(), FrameDelay: 0))).Message);
        Assert.Null(ProblemOf(() => Animate(Small, new(new(), X: 250, FrameDelay: 3_600_000))));
    }

    [Fact]
    public void EveryFormatThatAnUnknownFileIsOfferedIsRead()
    {
        Rgba32[][] pixels = Pictures.Paint(16, 8, (x, _) => x < 8 ? Art.Black : Art.White);
        var formats = SixLabors.ImageSharp.Configuration.Default.ImageFormatsManager;
        string message = ProblemOf(() => Still(Bytes.Latin1("some notes"))).Message;

        foreach (string name in (string[])["PNG", "BMP", "GIF", "JPEG", "WebP", "TGA", "PPM"])
        {
            Assert.Contains(name, message);
            byte[] file = Pictures.Encode(pixels, formats.FindEncoder(formats.FindFormatByFileExtension(name)));
            Assert.Equal("#.", Dots(file, new() { Width = 2 }));
        }
    }

    private static byte[] Halves(int width, int height) =>
        TgaFile.Of(
            3,
            width,
            height,
            8,
            [.. Enumerable.Range(0, width * height).Select(i => (byte)(2 * i < width * height ? 0 : 255))]
        );

    private static AssetProblem ProblemOf(Func<ConvertedImage> convert)
    {
        try
        {
            return convert().Warnings.SingleOrDefault();
        }
        catch (AssetException e)
        {
            return e.Problem;
        }
    }

    private static void AssertLeads(
        string words,
        ImageOptions wrong,
        ImageOptions right,
        ImageOptions alsoRight = null
    ) => Assert.All([right, alsoRight ?? right], options => AssertLeads(Small, words, wrong, options));

    private static void AssertLeads(byte[] file, string words, ImageOptions wrong, ImageOptions right)
    {
        Assert.Contains(words, Problem(wrong).Message);
        Assert.Null(Problem(right));

        AssetProblem Problem(ImageOptions options) =>
            ProblemOf(() => BitmapTable.Build(Named(file), options, default).Image);
    }

    private ConvertedImage Animate(byte[] file, AnimationOptions options) =>
        AnimationTable.Build("a.gif", [Save(file)], options, default).Image;

    private string Save(byte[] file)
    {
        File.WriteAllBytes(_folder.PathOf("a.gif"), file);
        return _folder.PathOf("a.gif");
    }
}
