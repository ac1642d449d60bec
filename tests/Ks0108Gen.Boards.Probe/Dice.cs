namespace Ks0108Gen.Boards.Probe;

/// <summary>Arguments for drawing, on and off the canvas. Each property gives a new value when it is read.</summary>
internal sealed class Dice(int seed)
{
    private readonly Random _random = new(seed);

    public int X => _random.Next(-20, 140);

    public int Y => _random.Next(-20, 80);

    /// <summary>A coordinate whose square needs 64 bits.</summary>
    public int Far => _random.Next(-2_000_000, 2_000_000);

    public int Size => _random.Next(60);

    public int Small => _random.Next(1, 4);

    public double Angle => _random.Next(-36_000, 36_000) / 100.0;

    public Area Box => new(X, Y, 2 * Size, Size);

    public Ink Ink => (Ink)_random.Next((int)Ink.Invert + 1);

    public DrawMode Mode => (DrawMode)_random.Next((int)DrawMode.Xor + 1);

    public byte[] Bytes(int count)
    {
        byte[] bytes = new byte[count];
        _random.NextBytes(bytes);
        return bytes;
    }
}
