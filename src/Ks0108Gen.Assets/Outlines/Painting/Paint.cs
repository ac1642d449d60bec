namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>A flat tone.</summary>
/// <param name="Luma">From 0 for black to 255 for white.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal readonly record struct Paint(int Luma, double Opacity)
{
    public static Paint White { get; } = new(byte.MaxValue, 1);
}
