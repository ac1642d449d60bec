using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Images;
using Ks0108Gen.Assets.Tests.Svg.Measuring;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgOptionTests
{
    private static readonly string Flag = Icon("<path d='M5 21V4h14l-4 5 4 5H5'/>");

    /// <summary>Transparent, white and black.</summary>
    private static readonly string Tones = Sized(3, 1, "<path d='M1 0h1v1H1z' fill='white'/><path d='M2 0h1v1H2z'/>");

    [Fact]
    public void PixelArtIsPlacedAsTheSamePixelsAre()
    {
        byte[] pixels = Bytes("P1 4 2 1000 1110");
        string svg = Sized(4, 2, Corner);
        ImageOptions[] sizes =
        [
            new(),
            new() { Width = 8 },
            new() { Height = 12 },
            new() { Width = 9, Height = 4 },
            new()
            {
                Width = 8,
                Height = 4,
                Fit = FitMode.Stretch,
            },
            new()
            {
                Width = 6,
                Height = 8,
                Fit = FitMode.Cover,
            },
            new()
            {
                CropX = 1,
                CropWidth = 3,
                Width = 6,
            },
            new() { CropY = 1, Height = 4 },
        ];
        IEnumerable<ImageOptions> combinations =
            from size in sizes
            from turn in (int[])[0, 90, 180, 270, -90]
            from flips in Enumerable.Range(0, 4)
            select size with
            {
                Rotate = turn,
                FlipX = flips % 2 == 1,
                FlipY = flips >= 2,
            };
        Assert.All(combinations, options => Assert.Equal(Conversion.Dots(pixels, options), Dots(svg, options)));
    }

    [Fact]
    public void ATurnedOrFlippedIconHasTheDotsOfThePlainOne()
    {
        DotPicture plain = Draw(Flag, new() { Width = 16 });
        var flipped = Bits.Of(Draw(Flag, new() { Width = 16, FlipX = true }));
        var turned = Bits.Of(Draw(Flag, new() { Width = 16, Rotate = 90 }));
        Assert.Equal(1, flipped.Overlap(new Bits(16, 16, (x, y) => plain[15 - x, y])));
        Assert.Equal(1, turned.Overlap(new Bits(16, 16, (x, y) => plain[y, 15 - x])));
    }

    [Fact]
    public void InvertLeavesTransparencyClear() => Assert.Equal(".#.", Dots(Tones, new() { Invert = true }));

    [Fact]
    public void OnABackgroundAnIconHasTheSameDotsInEitherTone()
    {
        const string Shapes = "<circle cx='12' cy='12' r='9'/><path d='M12 7v10'/>";
        const string Background = "<rect width='24' height='24' stroke='none' fill='white'/>";
        string onWhite = Icon(Background + Shapes);
        string onBlack = onWhite.Replace("white", "black").Replace("currentColor", "white");
        string dark = Dots(Icon(Shapes), new() { Width = 16 });
        string light = dark.Replace('#', '?').Replace('.', '#').Replace('?', '.');
        Assert.Equal(dark, Dots(onWhite, new() { Width = 16 }));
        Assert.Equal(light, Dots(onWhite, new() { Width = 16, Invert = true }));
        Assert.Equal(light, Dots(onBlack, new() { Width = 16 }));
        Assert.Equal(dark, Dots(onBlack, new() { Width = 16, Invert = true }));
    }

    [Fact]
    public void AMaskHoldsWhatIsOpaque() =>
        Assert.Equal(".##", Conversion.Text(Convert(Tones, new() { Mask = true }).Frames[0].Mask));

    [Theory]
    [InlineData("currentColor")]
    [InlineData("white")]
    public void TheMaskOfAnIconIsItsFittedShape(string colour)
    {
        ConvertedImage sprite = Convert(Flag.Replace("currentColor", colour), new() { Width = 16, Mask = true });
        Assert.Equal(Dots(Flag, new() { Width = 16 }), Conversion.Text(sprite.Frames[0].Mask));
        Assert.Empty(sprite.Warnings);
    }

    [Theory]
    [InlineData(DitherMethod.Bayer)]
    [InlineData(DitherMethod.FloydSteinberg)]
    public void ADitherShadesGreyAreas(DitherMethod dither)
    {
        string dots = Dots(Sized(16, 16, "<rect width='16' height='16' fill='#bfbfbf'/>"), new() { Dither = dither });
        Assert.InRange(dots.Count('#'), 56, 72);
    }

    [Theory]
    [InlineData(DitherMethod.Atkinson, StyleMethod.Plain)]
    [InlineData(DitherMethod.None, StyleMethod.Icon)]
    [InlineData(DitherMethod.None, StyleMethod.LineArt)]
    [InlineData(DitherMethod.None, StyleMethod.Photo)]
    public void ABlackIconStaysCrispUnderADitherOrAStyle(DitherMethod dither, StyleMethod style) =>
        Assert.Equal(
            Dots(Flag, new() { Width = 16 }),
            Dots(
                Flag,
                new()
                {
                    Width = 16,
                    Dither = dither,
                    Style = style,
                }
            )
        );

    [Fact]
    public void EachCellOfASheetIsFittedAsAnIcon()
    {
        string plus = Icon("<path d='M12 5v14M5 12h14'/>");
        string sheet = Sized(48, 24, $"<svg width='24'>{Flag}</svg><svg x='24' width='24'>{plus}</svg>");
        Assert.Equal(
            $"{Dots(Flag, new() { Width = 16 })} {Dots(plus, new() { Width = 16 })}",
            Conversion.Text(
                Convert(
                    sheet,
                    new()
                    {
                        Height = 16,
                        CellWidth = 16,
                        CellHeight = 16,
                    }
                )
            )
        );
    }

    [Fact]
    public void ASeriesOfDrawingsIsAnAnimationOfFittedFrames()
    {
        string[] frames = [Flag, Icon("<circle cx='12' cy='12' r='9'/>")];
        var options = new ImageOptions { Width = 16 };
        Assert.Equal(
            string.Join(' ', frames.Select(frame => Dots(frame, options))),
            Conversion.Text(Conversion.Series(options, [.. frames.Select(Bytes)]))
        );
    }

    [Fact]
    public void ABlankFrameWarnsOnlyIfAllAreBlank()
    {
        var options = new ImageOptions { Width = 16 };
        byte[] blank = Bytes(Icon(""));
        Assert.Empty(Conversion.Series(options, [Bytes(Flag), blank]).Warnings);
        Assert.Contains(Conversion.Series(options, [blank, blank]).Warnings, warning =>
            warning.Kind == ProblemKind.FlatPicture
        );
    }

    [Fact]
    public void APictureTooLargeToFitIsStillDrawn()
    {
        DotPicture dots = Draw(Sized(3, 2, Corner), new() { Width = 600 });
        Assert.Equal(1, Bits.Of(dots).Overlap(new Bits(600, 400, (x, y) => x < 200 || y >= 200)));
    }
}
