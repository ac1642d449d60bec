namespace Ks0108Gen;

/// <summary>A page-major picture: a bitmap's strip, a glyph or a frame. The mask is empty if it has none.</summary>
internal readonly ref struct PagedDots(ReadOnlySpan<byte> dots, ReadOnlySpan<byte> mask, int width, int height)
{
    public ReadOnlySpan<byte> Dots { get; } = dots;

    public ReadOnlySpan<byte> Mask { get; } = mask;

    public int Width { get; } = width;

    public int Height { get; } = height;
}
