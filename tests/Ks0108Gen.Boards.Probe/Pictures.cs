namespace Ks0108Gen.Boards.Probe;

/// <summary>Pictures that both the probe and its tests draw.</summary>
public static partial class Pictures
{
    [LcdBitmap("../../samples/FirstPicture/logo.png")]
    internal static partial LcdBitmap Logo { get; }

    /// <summary>What the first sample draws.</summary>
    public static void DrawFirstPicture(Canvas canvas)
    {
        canvas.Draw(Logo, 0, 2);
        canvas.DrawText(LcdFont.Default, 4, 52, "Hello, it is 21.5 °C");
    }

    // A seeded Random gives the same numbers on every platform.
    public static void DrawNoise(Canvas canvas, int seed = 1)
    {
        var random = new Random(seed);
        for (int y = 0; y < canvas.Height; y++)
        {
            for (int x = 0; x < canvas.Width; x++)
            {
                canvas.SetPixel(x, y, random.Next(2) == 1);
            }
        }
    }
}
