using System.Text;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

/// <summary>The pieces that binary formats are made of.</summary>
internal static class Bytes
{
    public static byte[] Latin1(string text) => Encoding.Latin1.GetBytes(text);

    public static byte[] Little(int size, params long[] values) =>
        [.. values.SelectMany(value => Enumerable.Range(0, size).Select(i => (byte)(value >> (8 * i))))];

    public static byte[] Big(int size, params long[] values) =>
        [.. values.SelectMany(value => Little(size, value).Reverse())];

    public static IEnumerable<int> Bits(int value, int count) =>
        Enumerable.Range(1, count).Select(i => (value >> (count - i)) & 1);

    /// <summary>Samples from the most significant bit, padded with zeros to a whole byte.</summary>
    public static byte[] Pack(IEnumerable<int> samples, int depth) =>
        [
            .. samples
                .SelectMany(sample => Bits(sample, depth))
                .Chunk(8)
                .Select(bits => (byte)bits.Select((bit, i) => bit << (7 - i)).Sum()),
        ];

    /// <summary>An EXIF block in which another tag comes before the orientation.</summary>
    public static byte[] Exif(int orientation, bool bigEndian)
    {
        Func<int, long[], byte[]> put = bigEndian ? Big : Little;
        return
        [
            .. Latin1(bigEndian ? "MM" : "II"),
            .. put(2, [42]),
            .. put(4, [8]),
            .. put(2, [2]),
            .. Entry(0x0100, 7),
            .. Entry(0x0112, orientation),
            0,
            0,
            0,
            0,
        ];

        byte[] Entry(int tag, int value) => [.. put(2, [tag, 3]), .. put(4, [1]), .. put(2, [value, 0])];
    }
}
