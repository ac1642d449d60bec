namespace Ks0108Gen.Tests;

public class BitmapTests
{
    private static readonly Screenshot Arrow = Screenshot.Parse(
        """
        .#.
        ###
        .#.
        """
    );

    [Fact]
    public void ANegativePositionCutsTheBitmap()
    {
        var canvas = new Canvas(8, 8);
        canvas.Draw(Bitmap(Arrow), -1, -1);
        AssertPicture(
            canvas,
            """
            ##
            #.
            """
        );
    }

    [Fact]
    public void AMaskLetsASpriteCoverItsBackground()
    {
        var canvas = new Canvas(5, 3);
        canvas.FillRectangle(0, 0, 5, 3);
        canvas.Draw(Bitmap(Screenshot.Parse("...\n.#.\n..."), mask: Arrow), 1, 0);
        AssertPicture(
            canvas,
            """
            ##.##
            #.#.#
            ##.##
            """
        );
    }

    [Theory]
    [InlineData(DrawMode.Copy)]
    [InlineData(DrawMode.Set)]
    [InlineData(DrawMode.Clear)]
    [InlineData(DrawMode.Xor)]
    [InlineData(DrawMode.Masked)]
    public void EveryModeAgreesWithTheNaiveModel(DrawMode mode)
    {
        var random = new Random((int)mode);
        for (int i = 0; i < 300; i++)
        {
            var scene = new Scene(random, random.Next(1, 140), random.Next(1, 40));
            Screenshot dots = Noise(random, random.Next(1, 150), random.Next(1, 30));
            Screenshot mask = random.Next(2) == 0 ? null : Noise(random, dots.Width, dots.Height);
            (int left, int top) = (random.Next(-70, 70), (random.Next(-3, 4) * 8) + (random.Next(2) * random.Next(8)));
            scene.Canvas.Draw(Bitmap(dots, mask), left, top, mode);
            scene.AssertChanged(
                (x, y, was) =>
                {
                    bool dark = dots.GetPixel(x - left, y - top);
                    bool inside = x >= left && x < left + dots.Width && y >= top && y < top + dots.Height;
                    return mode switch
                    {
                        DrawMode.Set => was || dark,
                        DrawMode.Clear => was && !dark,
                        DrawMode.Xor => was != dark,
                        DrawMode.Copy => inside ? dark : was,
                        _ => mask?.GetPixel(x - left, y - top) ?? inside ? dark : was,
                    };
                }
            );
        }
    }

    [Theory]
    [InlineData(int.MinValue, 0)]
    [InlineData(int.MaxValue, 0)]
    [InlineData(0, int.MinValue)]
    [InlineData(0, int.MaxValue)]
    public void AFarPositionDrawsNothing(int x, int y)
    {
        var canvas = new Canvas(16, 16);
        canvas.Draw(Bitmap(Noise(new Random(1), 130, 20)), x, y);
        canvas.SetPixel(x, y, true);
        AssertPicture(canvas, ".");
        Assert.False(canvas.GetPixel(x, y));
    }

    [Fact]
    public void ChipTablesAreStripsInPageOrder()
    {
        LcdBitmap bitmap = Bitmap(
            new Screenshot(66, 9, (x, y) => (x, y) is (0, 0) or (1, 7) or (2, 8) or (65, 1) or (64, 8))
        );
        Assert.Equal([0x01, 0x80, .. new byte[62], 0, 0, 0x01, .. new byte[61]], bitmap.ChipTable(0).ToArray());
        Assert.Equal([0, 0x02, 0x01, 0], bitmap.ChipTable(1).ToArray());
        Assert.Equal(
            (2, true, false, false),
            (bitmap.ChipTableCount, bitmap.GetPixel(65, 1), bitmap.GetPixel(65, 2), bitmap.GetPixel(66, 1))
        );
        Assert.Throws<ArgumentOutOfRangeException>(() =>
        {
            Bitmap(Arrow).ChipTable(1);
        });
    }

    [Fact]
    public void ASheetGivesItsCellsWithTheirMasks()
    {
        var sheet = new LcdSheet(2, 1, [1, 0, 0, 1], [1, 1, 0, 1]);
        var canvas = new Canvas(4, 1);
        canvas.FillRectangle(0, 0, 4, 1);
        canvas.Draw(sheet[0], 0, 0);
        canvas.Draw(sheet[1], 2, 0);
        AssertPicture(canvas, "#.##");
        Assert.Equal(2, sheet.Count);
        Assert.Throws<ArgumentOutOfRangeException>(() =>
        {
            _ = new LcdSheet(2, 1, [1, 0])[1];
        });
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.Throws<ArgumentException>(() =>
        {
            _ = new LcdBitmap(3, 9, [1, 2, 3]);
        });
        Assert.Throws<ArgumentException>(() =>
        {
            _ = new LcdBitmap(1, 1, [1], [1, 2]);
        });
        Assert.Throws<ArgumentOutOfRangeException>(() => new Canvas(0, 8));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Canvas(8, 8).Draw(Bitmap(Arrow), 0, 0, (DrawMode)9));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Canvas(8, 8).DrawLine(0, 0, 1, 1, (Ink)9));
        Assert.Contains(
            "Update the package",
            Assert
                .Throws<ArgumentException>(() =>
                {
                    _ = new LcdFont([99, 0, 0]);
                })
                .Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void PixelsKeepToTheClipButClearDoesNot()
    {
        var canvas = new Canvas(4, 1);
        canvas.SetPixel(0, 0, true);
        canvas.Clip = new Area(1, -5, 2, int.MaxValue);
        canvas.SetPixel(0, 0, false);
        canvas.SetPixel(2, 0, true);
        canvas.SetPixel(3, 0, true);
        AssertPicture(canvas, "#.#.");
        Assert.Equal(new Area(1, 0, 2, 1), canvas.Clip);
        canvas.Clear();
        canvas.ResetClip();
        canvas.SetPixel(3, 0, true);
        AssertPicture(canvas, "...#");
    }
}
