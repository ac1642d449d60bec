using System.IO.Compression;
using System.Text;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Big-endian numbers, tags and compression.</summary>
internal static class Bytes
{
    public static byte[] Words(params IEnumerable<int> values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    public static byte[] Longs(params IEnumerable<int> values) =>
        Words(values.SelectMany(value => new[] { value >> 16, value }));

    public static byte[] Text(string text) => Encoding.Latin1.GetBytes(text);

    public static byte[] Gzip(byte[] bytes) => Pack(bytes, stream => new GZipStream(stream, CompressionLevel.Fastest));

    public static byte[] Zlib(byte[] bytes) => Pack(bytes, stream => new ZLibStream(stream, CompressionLevel.Optimal));

    /// <summary>Where each part begins, and where the last ends, if they follow one another from <paramref name="start"/>.</summary>
    public static int[] Offsets(int start, IEnumerable<byte[]> parts) =>
        [start, .. parts.Select(part => start += part.Length).ToArray()];

    private static byte[] Pack(byte[] bytes, Func<Stream, Stream> open)
    {
        var packed = new MemoryStream();
        using (Stream stream = open(packed))
        {
            stream.Write(bytes);
        }

        return packed.ToArray();
    }
}
