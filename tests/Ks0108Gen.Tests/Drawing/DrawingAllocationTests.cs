namespace Ks0108Gen.Tests;

public class DrawingAllocationTests
{
    [Fact]
    public void ShapesPicturesAndAPortraitDisplayAllocateNothing()
    {
        var display = new LcdDisplay(new VirtualPanel(), Rotation.Clockwise90);
        Canvas canvas = display.Canvas;
        var other = new Canvas(canvas.Width, canvas.Height);
        byte[] noise = new byte[8192];
        new Random(1).NextBytes(noise);
        byte[] bytes = new byte[canvas.ByteCount];

        Allocations.AssertNone(frame =>
        {
            ReadOnlySpan<(int X, int Y)> corners = stackalloc (int, int)[] { (0, 0), (frame, 9), (60, 100), (5, 70) };
            var sprite = new LcdBitmap(8, 8, noise.AsSpan(0, 8), noise.AsSpan(8, 8));
            using (canvas.Enter(new Area(frame, 1, 50, 120)))
            {
                canvas.DrawLine(0, 0, 40, frame, StrokeStyle.Dashed with { Thickness = 1 + (frame % 3) });
                canvas.DrawArc(20, 20, 18, frame, 200, thickness: 1 + (frame % 3));
                canvas.DrawSector(20, 60, 18, frame, 100);
                canvas.FillSector(20, 90, 18, frame, 100, new FillPattern(sprite));
                canvas.FillPolygon(corners, FillPattern.FromBrightness((byte)frame), Ink.Invert);
                canvas.DrawPolyline(corners);
                canvas.Draw(sprite, 3, 3, new BitmapStyle { Scale = 2, FlipVertical = true });
            }

            canvas.DrawGray(noise, 60, 60, 0, 30, (Dither)(frame % 4));
            canvas.DrawGray(noise, 2000, 4, 0, 0, Dither.FloydSteinberg);
            canvas.DrawRgba(noise, 30, 30, 0, 0, Dither.Atkinson);
            canvas.DrawBgra(noise, 30, 30, 30, 0);
            canvas.CopyTo(bytes);
            other.CopyFrom(bytes);
            canvas.Draw(other, 1, 1, DrawMode.Xor);
            canvas.Draw(canvas, 2, -3);
            display.Flush();
            display.ReadBack(other);
        });
    }

    [Fact]
    public void FoundScrollingAllocatesNothing()
    {
        var display = new LcdDisplay(new VirtualPanel());
        var screens = new RedrawnScreens(seed: 1);
        Allocations.AssertNone(frame =>
        {
            screens.Menu(display.Canvas, frame);
            display.Flush();
            for (int blink = 0; blink < 8; blink++)
            {
                display.Canvas.Invert(0, 16, 100, 8);
                display.Flush();
            }
        });
    }
}
