namespace Ks0108Gen.Benchmarks;

internal static class Noise
{
    /// <summary>The low bytes of xorshift32 (13, 17, 5).</summary>
    public static byte[] Bytes(int count, uint seed = 1) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    seed ^= seed << 13;
                    seed ^= seed >> 17;
                    seed ^= seed << 5;
                    return (byte)seed;
                }),
        ];
}
