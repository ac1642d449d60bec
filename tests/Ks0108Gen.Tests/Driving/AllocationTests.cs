namespace Ks0108Gen.Tests;

public class AllocationTests
{
    [Fact]
    public void NothingIsAllocatedAfterSetUp()
    {
        var panel = new VirtualPanel();
        var display = new Display(panel);
        var console = new TextConsole(display);
        var readBack = new Canvas(128, 64);
        byte[] animation = Animation([Noise(new Random(1), 40, 40), Noise(new Random(2), 40, 40)]).Bytes;
        byte[] noise = new byte[1024];
        new Random(3).NextBytes(noise);

        Allocations.AssertNone(Frame);

        void Frame(int frame)
        {
            Canvas canvas = display.Canvas;
            double celsius = frame * 1.37;
            DirectDisplay.Show(panel, new LcdBitmap(128, 64, noise));
            display.Initialize();
            display.Show(new LcdAnimation(animation), 0);
            display.Show(new LcdAnimation(animation), 1);
            canvas.Clear();
            canvas.Draw(new LcdBitmap(128, 64, noise, noise), frame, -frame);
            canvas.DrawText(
                LcdFont.Default,
                0,
                0,
                $"{celsius, 5:F1} °C {frame:X} {(byte)frame} {'c'} {true} {"text", 6} {TimeSpan.FromSeconds(frame)} {(double?)celsius} {(float?)null} {(int?)frame}"
            );
            canvas.DrawText(
                LcdFont.Default,
                new Area(0, 9, 60, 40),
                "wrapped in a box"u8,
                new TextStyle
                {
                    Scale = 2,
                    Inverse = true,
                    Align = HorizontalAlign.Center,
                }
            );
            canvas.DrawLine(0, 0, LcdFont.Default.Measure($"{frame}").Width, 63);
            canvas.DrawRoundedRectangle(1, 1, 50, 50, 9);
            canvas.FillEllipse(60, 30, 20, 10, Ink.Invert);
            canvas.DrawTriangle(0, 0, 100, 10, 30, 60);
            display.Scroll(frame);
            display.UpsideDown = frame % 2 == 1;
            display.Flush();
            console.WriteLine($"line {frame}");
            display.SetStartLine(new StartLine(frame));
            display.TurnOff();
            display.TurnOn();
            display.ReadBack(readBack);
        }
    }
}
