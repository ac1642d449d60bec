using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

internal static class TgaFile
{
    /// <summary>The map, if any, has entries of 24 bits.</summary>
    public static byte[] Of(
        int type,
        int width,
        int height,
        int depth,
        byte[] pixels,
        int descriptor = 0x20,
        byte[] map = null,
        int firstEntry = 0
    ) =>
        [
            .. Little(1, 2, map is null ? 0 : 1, type),
            .. Little(2, firstEntry, (map?.Length ?? 0) / 3),
            (byte)(map is null ? 0 : 24),
            .. Little(2, 0, 0, width, height),
            .. Little(1, depth, descriptor),
            .. Latin1("id"),
            .. map ?? [],
            .. pixels,
        ];
}
