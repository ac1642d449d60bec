using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

internal static class BmpFile
{
    public static byte[] WhiteThenBlack => [255, 255, 255, 0, 0, 0, 0, 0];

    /// <summary>The table is a palette or bit masks, and fills the rest of a header that is longer than 40 bytes.</summary>
    public static byte[] Of(
        int width,
        int height,
        int depth,
        byte[] pixels,
        byte[] table = null,
        int compression = 0,
        int headerSize = 40
    )
    {
        byte[] header =
            headerSize == 12
                ? [.. Little(4, 12), .. Little(2, width, height, 1, depth), .. table ?? []]
                :
                [
                    .. Little(4, headerSize, width, height),
                    .. Little(2, 1, depth),
                    .. Little(4, compression, 0, 0, 0, 0, 0),
                    .. table ?? [],
                ];
        Array.Resize(ref header, Math.Max(header.Length, headerSize));
        return
        [
            .. Latin1("BM"),
            .. Little(4, 14 + header.Length + pixels.Length, 0, 14 + header.Length),
            .. header,
            .. pixels,
        ];
    }
}
