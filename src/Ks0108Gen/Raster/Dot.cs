namespace Ks0108Gen;

/// <summary>A place on a surface, or any distance outside it.</summary>
internal readonly struct Dot(long x, long y)
{
    public long X { get; } = x;

    public long Y { get; } = y;
}
