namespace Ks0108Gen;

/// <summary>What the bytes of a pixel are.</summary>
internal enum PixelOrder
{
    Gray,
    Rgba,
    Bgra,
}
