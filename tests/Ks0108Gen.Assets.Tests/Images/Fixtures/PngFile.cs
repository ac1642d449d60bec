using System.IO.Compression;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

internal static class PngFile
{
    // The pass that each pixel of an 8x8 tile belongs to.
    private static readonly string[] Adam7 =
    [
        "16462646",
        "77777777",
        "56565656",
        "77777777",
        "36463646",
        "77777777",
        "56565656",
        "77777777",
    ];

    public static byte[] Of(string rows) => Of(Pictures.Draw(rows));

    public static byte[] Of(Rgba32[][] pixels, params byte[][] extraChunks) =>
        Join([Header(pixels[0].Length, pixels.Length), .. extraChunks, Chunk("IDAT", Data(pixels))]);

    public static byte[] Join(params byte[][] chunks) =>
        [.. Latin1("\x89PNG\r\n\x1A\n"), .. chunks.SelectMany(chunk => chunk), .. Chunk("IEND", [])];

    public static byte[] Header(int width, int height, int colourType = 6, int depth = 8, bool interlaced = false) =>
        Chunk("IHDR", [.. Big(4, width, height), .. Big(1, depth, colourType, 0, 0, interlaced ? 1 : 0)]);

    public static byte[] Chunk(string type, byte[] data)
    {
        // A gzip stream ends with the same checksum, and then a length.
        byte[] body = [.. Latin1(type), .. data];
        byte[] crc = Compress(body, stream => new GZipStream(stream, CompressionLevel.NoCompression))[^8..^4];
        return [.. Big(4, data.Length), .. body, .. crc.Reverse()];
    }

    public static byte[] FrameControl(string rows, int x, int milliseconds, int disposal, bool blend) =>
        Chunk(
            "fcTL",
            [
                .. Big(4, 0, rows.Split('/')[0].Length, rows.Split('/').Length, x, 0),
                .. Big(2, milliseconds, 1000),
                .. Big(1, disposal, blend ? 1 : 0),
            ]
        );

    public static byte[] FrameData(string rows) => Chunk("fdAT", [0, 0, 0, 0, .. Data(Pictures.Draw(rows))]);

    public static byte[] Data(Rgba32[][] pixels) =>
        Data(
            [.. pixels.Select(row => row.Select(p => new int[] { p.R, p.G, p.B, p.A }).ToArray())],
            depth: 8,
            interlaced: false,
            new Random(0)
        );

    /// <summary>Rows of pixels of samples, each row under a random filter.</summary>
    public static byte[] Data(int[][][] samples, int depth, bool interlaced, Random random)
    {
        List<byte> filtered = [];
        int back = Math.Max(1, samples[0][0].Length * depth / 8);
        foreach (char pass in interlaced ? "1234567" : "0")
        {
            byte[] above = null;
            IEnumerable<byte[]> rows = samples.Select(
                (row, y) =>
                    Pack(
                        row.Where((_, x) => !interlaced || Adam7[y % 8][x % 8] == pass).SelectMany(pixel => pixel),
                        depth
                    )
            );
            foreach (byte[] row in rows.Where(row => row.Length > 0))
            {
                int filter = random.Next(5);
                filtered.Add((byte)filter);
                filtered.AddRange(
                    row.Select(
                        (value, i) =>
                            (byte)(value - Predict(filter, At(row, i - back), At(above, i), At(above, i - back)))
                    )
                );
                above = row;
            }
        }

        return Compress([.. filtered], stream => new ZLibStream(stream, CompressionLevel.Fastest));
    }

    private static int At(byte[] row, int index) => row is null || index < 0 ? 0 : row[index];

    private static int Predict(int filter, int left, int above, int corner) =>
        new[]
        {
            0,
            left,
            above,
            (left + above) / 2,
            new[] { left, above, corner }.MinBy(value => Math.Abs(left + above - corner - value)),
        }[filter];

    private static byte[] Compress(byte[] bytes, Func<Stream, Stream> wrap)
    {
        var output = new MemoryStream();
        using (Stream stream = wrap(output))
        {
            stream.Write(bytes);
        }

        return output.ToArray();
    }
}
