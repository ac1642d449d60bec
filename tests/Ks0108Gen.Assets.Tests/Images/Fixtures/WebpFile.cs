using SixLabors.ImageSharp.Formats.Webp;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

internal static class WebpFile
{
    public static byte[] Join(params byte[][] chunks) =>
        Chunk("RIFF", [.. Latin1("WEBP"), .. chunks.SelectMany(chunk => chunk)]);

    public static byte[] Chunk(string type, byte[] data) =>
        [.. Latin1(type), .. Little(4, data.Length), .. data, .. new byte[data.Length & 1]];

    public static byte[] Canvas(int width, int height) =>
        Chunk("VP8X", [0, 0, 0, 0, .. Little(3, width - 1, height - 1)]);

    public static byte[] Bitstream(Rgba32[][] pixels, bool lossless = true)
    {
        byte[] file = Pictures.Encode(
            pixels,
            new WebpEncoder
            {
                FileFormat = lossless ? WebpFileFormatType.Lossless : WebpFileFormatType.Lossy,
                Quality = 100,
            }
        );
        return file[20..(20 + BitConverter.ToInt32(file, 16))];
    }

    /// <summary>A frame of one row.</summary>
    public static byte[] Frame(string row, int x, int milliseconds, int flags) =>
        Chunk(
            "ANMF",
            [
                .. Little(3, x / 2, 0, row.Length - 1, 0, milliseconds),
                (byte)flags,
                .. Chunk("VP8L", Bitstream(Pictures.Draw(row))),
            ]
        );
}
