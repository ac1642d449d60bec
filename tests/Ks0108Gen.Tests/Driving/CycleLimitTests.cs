namespace Ks0108Gen.Tests;

/// <summary>The counts that docs/performance.md states. Each begins with the chips' addresses away from the change.</summary>
public class CycleLimitTests
{
    public static TheoryData<string, long, long, long> Updates =>
        new()
        {
            { "nothing", 0, 0, 0 },
            { "one pixel", 3, 3, 3 },
            { "two corners", 6, 6, 6 },
            { "cell within", 8, 8, 8 },
            { "cell across", 18, 20, 18 },
            { "clear", 521, 1038, 528 },
            { "every byte", 1033, 1038, 1040 },
            { "scroll and fill", 131, 132, 131 },
        };

    [Theory]
    [InlineData(true, true, 524)]
    [InlineData(false, true, 1048)]
    [InlineData(true, false, 531)]
    public void InitialisingTakes(bool broadcast, bool wrap, int cycles) =>
        Assert.Equal(cycles, new Rig(broadcast: broadcast, wrap: wrap).Panel.Cycles);

    [Theory]
    [MemberData(nameof(Updates))]
    public void AnUpdateTakes(string update, long usual, long withoutBroadcast, long withoutWrap) =>
        Assert.Equal(
            (usual, withoutBroadcast, withoutWrap),
            (Run(update, new Rig()), Run(update, new Rig(broadcast: false)), Run(update, new Rig(wrap: false)))
        );

    [Fact]
    public void ClearingAndRedrawingTheSamePictureSendsNothing()
    {
        var rig = new Rig();
        FillWithNoise(rig.Canvas, new Random(1));
        rig.Flush();
        rig.Canvas.Clear();
        FillWithNoise(rig.Canvas, new Random(1));
        Assert.Equal(0, rig.Flush());
    }

    [Fact]
    public void ARunThatGoesOnWhereTheLastEndedNeedsNoAddress()
    {
        var rig = new Rig();
        rig.Canvas.DrawLine(60, 20, 63, 20);
        rig.Flush();
        rig.Canvas.DrawLine(0, 20, 4, 20);
        Assert.Equal(5, rig.Flush());
    }

    [Fact]
    public void EqualBytesInTwoChipsShareTheirCycles()
    {
        var rig = new Rig();
        rig.Canvas.DrawLine(10, 20, 19, 20);
        rig.Canvas.DrawLine(74, 20, 83, 20);
        Assert.Equal(12, rig.Flush());
    }

    [Fact]
    public void NoFrameTakesMoreThanTheLimitForAFullOne()
    {
        var random = new Random(3);
        var rig = new Rig();
        for (int frame = 0; frame < 100; frame++)
        {
            rig.Canvas.Draw(
                Bitmap(Noise(random, 128, 64, random.Next(1, 100))),
                0,
                0,
                frame % 3 == 0 ? DrawMode.Copy : DrawMode.Xor
            );
            Assert.InRange(rig.Flush(), 1, 1034);
        }
    }

    private static long Run(string update, Rig rig)
    {
        Canvas canvas = rig.Canvas;
        if (update is "clear" or "every byte" or "scroll and fill")
        {
            FillDistinct(canvas, 0, 8, 1);
            rig.Flush();
        }

        canvas.Invert(40, 41, 1, 1);
        canvas.Invert(100, 49, 1, 1);
        rig.Flush();
        switch (update)
        {
            case "one pixel":
                canvas.SetPixel(70, 20, true);
                break;
            case "two corners":
                canvas.SetPixel(0, 0, true);
                canvas.SetPixel(127, 63, true);
                break;
            case "cell within":
                canvas.FillRectangle(6, 8, 6, 8);
                break;
            case "cell across":
                canvas.FillRectangle(61, 12, 6, 8);
                break;
            case "clear":
                canvas.Clear();
                break;
            case "every byte":
                FillDistinct(canvas, 0, 8, 5);
                break;
            case "scroll and fill":
                rig.Display.Scroll(8);
                FillDistinct(canvas, 7, 1, 5);
                break;
        }

        return rig.Flush();
    }

    /// <summary>The worst case: no byte is blank, and the halves never agree.</summary>
    private static void FillDistinct(Canvas canvas, int firstPage, int pages, int value) =>
        canvas.Draw(
            new LcdBitmap(
                128,
                pages * 8,
                [.. Enumerable.Repeat((byte)value, pages * 64), .. Enumerable.Repeat((byte)(value + 16), pages * 64)]
            ),
            0,
            firstPage * 8
        );
}
