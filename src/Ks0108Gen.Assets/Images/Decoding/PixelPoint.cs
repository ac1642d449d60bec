namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>The place of a pixel or a dot, or a step between two.</summary>
internal readonly record struct PixelPoint(int X, int Y)
{
    /// <summary>The steps to the eight neighbours, clockwise from above. Every second one shares a side.</summary>
    public static PixelPoint[] Around { get; } =
    [new(0, -1), new(1, -1), new(1, 0), new(1, 1), new(0, 1), new(-1, 1), new(-1, 0), new(-1, -1)];

    /// <summary>The steps to the four neighbours that share a side, clockwise from above.</summary>
    public static PixelPoint[] Sides { get; } = [new(0, -1), new(1, 0), new(0, 1), new(-1, 0)];

    public static PixelPoint operator +(PixelPoint place, PixelPoint step) => new(place.X + step.X, place.Y + step.Y);

    public static PixelPoint operator -(PixelPoint place, PixelPoint step) => new(place.X - step.X, place.Y - step.Y);
}
