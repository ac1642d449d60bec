namespace Ks0108Gen.Assets;

/// <summary>FNV-1a, which is the same in every process.</summary>
public static class StableHash
{
    public static ulong Of(byte[] bytes) =>
        bytes.Aggregate(0xCBF29CE484222325, (hash, value) => (hash ^ value) * 0x100000001B3);
}
