namespace Ks0108Gen.Tests;

/// <summary>Random numbers for drawing on a canvas of about 30×30 dots.</summary>
internal static class Coordinates
{
    public static int Near(Random random) => random.Next(-12, 45);

    public static int Any(Random random) =>
        random.Next(5) switch
        {
            0 => int.MinValue + random.Next(20),
            1 => int.MaxValue - random.Next(20),
            2 => random.Next(int.MinValue, int.MaxValue),
            _ => random.Next(-5, 30),
        };
}
