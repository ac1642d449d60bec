namespace Ks0108Gen.Assets;

/// <summary>FNV-1a, which is the same in every process.</summary>
public static class StableHash
{
    private const ulong OffsetBasis = 0xCBF29CE484222325;
    private const ulong Prime = 0x100000001B3;

    public static ulong Of(byte[] bytes) => bytes.Aggregate(OffsetBasis, (hash, value) => (hash ^ value) * Prime);
}
