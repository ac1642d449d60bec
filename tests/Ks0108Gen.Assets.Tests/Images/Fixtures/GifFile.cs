using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

internal static class GifFile
{
    private const string Colours = "#._";
    private const int Clear = 4;
    private const int End = 5;
    private const byte Trailer = 0x3B;

    public static byte[] Of(int width, int height, params IEnumerable<byte[]> blocks)
    {
        byte[] screen = [.. Little(2, width, height), 0x81, 0, 0];
        byte[] palette = [0, 0, 0, 255, 255, 255, 0, 0, 0, 0, 0, 0];
        return [.. Latin1("GIF89a"), .. screen, .. palette, .. blocks.SelectMany(block => block), Trailer];
    }

    /// <summary>A frame drawn as for <see cref="Pictures.Draw"/>. A clear code before each pixel keeps every code at three bits.</summary>
    public static byte[] Frame(
        string picture,
        int x = 0,
        int y = 0,
        int disposal = 0,
        int hundredths = 0,
        bool interlaced = false
    )
    {
        string[] rows = picture.Split('/');
        IEnumerable<string> stored = rows.Index()
            .OrderBy(row => interlaced ? "03231323"[row.Index % 8] : 0)
            .Select(row => row.Item);
        int[] codes = [.. string.Concat(stored).SelectMany(mark => new[] { Clear, Colours.IndexOf(mark) }), End];
        IEnumerable<byte> data = codes
            .SelectMany(code => Bits(code, 3).Reverse())
            .Chunk(8)
            .Select(bits => (byte)bits.Select((bit, i) => bit << i).Sum());
        byte flags = (byte)((disposal << 2) | 1);
        byte[] control = [0x21, 0xF9, 4, flags, .. Little(2, hundredths), (byte)Colours.IndexOf('_'), 0];
        byte[] descriptor = [0x2C, .. Little(2, x, y, rows[0].Length, rows.Length), (byte)(interlaced ? 0x40 : 0)];
        byte[] image = [2, .. data.Chunk(255).SelectMany(block => block.Prepend((byte)block.Length)), 0];
        return [.. control, .. descriptor, .. image];
    }
}
