namespace Ks0108Gen.Tests;

public class ComposingTests
{
    public static TheoryData<DrawMode> Modes => [.. Enum.GetValues<DrawMode>()];

    [Theory]
    [MemberData(nameof(Modes))]
    public void ACanvasIsDrawnWholeOnAnother(DrawMode mode)
    {
        var random = new Random((int)mode);
        for (int i = 0; i < 80; i++)
        {
            var source = new Canvas(random.Next(1, 90), random.Next(1, 30));
            Screenshot dots = FillWithNoise(source, random);
            source.Enter(new Area(2, 2, 3, 3));
            (int left, int top) =
                i % 4 == 0
                    ? (Coordinates.Any(random), Coordinates.Any(random))
                    : (random.Next(-70, 70), Coordinates.Near(random));
            Scene scene = new Scene(random, 80, 27).WithRandomOrigin(random);
            scene.Canvas.Draw(source, left, top, mode);
            scene.AssertDrawn(mode, Placed(dots, mask: null, left, top, default));
        }
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void ACanvasCanBeDrawnOnItself(DrawMode mode)
    {
        var random = new Random((int)mode);
        for (int i = 0; i < 40; i++)
        {
            var scene = new Scene(random, 270, 27);
            Screenshot dots = Shot(scene.Canvas);
            int left = i % 8 == 0 ? Coordinates.Any(random) : random.Next(-9, 10) * random.Next(20);
            int top = random.Next(-12, 13);
            scene.WithRandomOrigin(random).Canvas.Draw(scene.Canvas, left, top, mode);
            scene.AssertDrawn(mode, Placed(dots, mask: null, left, top, default));
        }
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void ABitmapIsFlippedAndScaledWithItsMask(DrawMode mode)
    {
        var random = new Random((int)mode);
        for (int i = 0; i < 120; i++)
        {
            bool isLarge = i % 10 == 1;
            Screenshot dots = Noise(random, random.Next(1, isLarge ? 150 : 20), random.Next(1, isLarge ? 150 : 20));
            Screenshot mask = random.Next(2) == 0 ? null : Noise(random, dots.Width, dots.Height);
            var style = new BitmapStyle
            {
                FlipHorizontal = random.Next(2) == 0,
                FlipVertical = random.Next(2) == 0,
                Scale = i % 5 == 0 ? int.MaxValue >> random.Next(6) : 1 + (random.Next(2) * random.Next(5)),
            };
            Func<Random, int> coordinate = i % 5 == 0 ? Coordinates.Any : r => r.Next(-25, 20);
            (int left, int top) = (coordinate(random), coordinate(random));
            Scene scene = new Scene(random, isLarge ? 140 : 30, isLarge ? 140 : 27).WithRandomOrigin(random);
            scene.Canvas.Draw(Bitmap(dots, mask), left, top, style, mode);
            scene.AssertDrawn(mode, Placed(dots, mask, left, top, style));
        }
    }

    [Fact]
    public void AFlipStaysInTheBitmapsRectangle()
    {
        var canvas = new Canvas(16, 8);
        Screenshot flag = Screenshot.Parse("###\n#..");
        canvas.Draw(Bitmap(flag), 0, 0, new BitmapStyle { FlipHorizontal = true });
        canvas.Draw(Bitmap(flag), 4, 0, new BitmapStyle { FlipVertical = true, Scale = 2 });
        AssertPicture(
            canvas,
            """
            ###.##....
            ..#.##....
            ....######
            ....######
            """
        );
    }

    [Theory]
    [InlineData(128, 64)]
    [InlineData(70, 13)]
    [InlineData(1, 1)]
    public void BytesArePageMajorOverTheWholeWidth(int width, int height)
    {
        byte[] bytes = new byte[width * ((height + 7) / 8)];
        new Random(1).NextBytes(bytes);
        var canvas = new Canvas(width, height);
        FillWithNoise(canvas, new Random(2));
        using (canvas.Enter(new Area(3, 3, 5, 5)))
        {
            canvas.CopyFrom(bytes);
        }

        AssertPicture(canvas, (x, y) => ((bytes[(y / 8 * width) + x] >> (y % 8)) & 1) == 1);
        int rowsOfLastPage = 0xFF >> (-height & 7);
        Assert.Equal(
            bytes.Select((value, i) => i < bytes.Length - width ? value : (byte)(value & rowsOfLastPage)),
            BytesOf(canvas)
        );
    }

    [Fact]
    public void MisuseIsRefused()
    {
        var canvas = new Canvas(128, 64);
        Assert.Contains("1024 bytes", Assert.Throws<ArgumentException>(() => canvas.CopyFrom(new byte[2048])).Message);
        Assert.Throws<ArgumentException>(() => canvas.CopyTo(new byte[1023]));
        Assert.Throws<ArgumentNullException>(() => canvas.Draw((Canvas)null, 0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => canvas.Draw(canvas, 0, 0, (DrawMode)5));
        Assert.Throws<ArgumentOutOfRangeException>(() => new BitmapStyle { Scale = 0 });
    }

    private static Func<int, int, (bool, bool)?> Placed(
        Screenshot dots,
        Screenshot mask,
        long left,
        long top,
        BitmapStyle style
    ) =>
        (x, y) =>
        {
            long column = (x - left) / style.Scale;
            long row = (y - top) / style.Scale;
            if (x < left || y < top || column >= dots.Width || row >= dots.Height)
            {
                return null;
            }

            int sourceX = (int)(style.FlipHorizontal ? dots.Width - 1 - column : column);
            int sourceY = (int)(style.FlipVertical ? dots.Height - 1 - row : row);
            return (dots.GetPixel(sourceX, sourceY), mask?.GetPixel(sourceX, sourceY) ?? true);
        };
}
