using Ks0108Gen;

const int Frames = 10_000;

var bus = new CountingBus();
var display = new LcdDisplay(bus);
display.Initialize();

// The first number that a program formats makes .NET set up its culture.
display.Canvas.DrawText(LcdFont.Default, 0, 0, $"{0.0:F1}");

long before = GC.GetAllocatedBytesForCurrentThread();
for (int frame = 0; frame < Frames; frame++)
{
    display.Canvas.Clear();
    display.Canvas.Draw(Art.Landscape, (frame % 64) - 32, 8);
    display.Canvas.DrawText(LcdFont.Default, 0, 56, $"{frame, 5} {frame / 400.0, 5:F1} °C");
    display.Flush();
    for (int step = 0; step < 2; step++)
    {
        display.Show(Art.Spinner, (frame + step) % Art.Spinner.FrameCount);
    }
}

long allocated = GC.GetAllocatedBytesForCurrentThread() - before;
Console.WriteLine($"{Frames} frames, {bus.Cycles} bus cycles, {allocated} bytes allocated");
return allocated == 0 ? 0 : 1;

internal static partial class Art
{
    [LcdBitmap("../FirstPicture/logo.png")]
    public static partial LcdBitmap Landscape { get; }

    [LcdAnimation("spinner.gif", X = 104)]
    public static partial LcdAnimation Spinner { get; }

    /// <summary>Never used, so the published program does not hold it.</summary>
    [LcdBitmap("../Dashboard/icons.png")]
    public static partial LcdBitmap Unused { get; }
}

/// <summary>Stands where a device's own bus would.</summary>
internal sealed class CountingBus : IBus
{
    public long Cycles { get; private set; }

    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) => Cycles += instructions.Length;

    public void WriteData(Chips chips, ReadOnlySpan<byte> data) => Cycles += data.Length;
}
