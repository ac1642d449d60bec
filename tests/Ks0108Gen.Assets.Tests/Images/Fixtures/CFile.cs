using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

/// <summary>Pictures as the bytes of a C array.</summary>
internal static class CFile
{
    /// <param name="picture">Rows parted by '/', with '#' for a dark dot.</param>
    /// <param name="order">The layout.</param>
    public static int[] Values(string picture, ArrayOrder order)
    {
        string[] rows = picture.Split('/');
        IEnumerable<IEnumerable<char>> bytes = order switch
        {
            ArrayOrder.Xbm => rows.SelectMany(row => row.Chunk(8)),
            ArrayOrder.Rows => rows.SelectMany(row => row.Chunk(8))
                .Select(dots => new string(dots).PadRight(8).Reverse()),
            _ => rows.Chunk(8).SelectMany(page => page[0].Select((_, x) => page.Select(row => row[x]))),
        };
        return [.. bytes.Select(lowestFirst => lowestFirst.Select((dot, bit) => dot == '#' ? 1 << bit : 0).Sum())];
    }

    public static string List(IEnumerable<int> values, string format = "0x{0:X2}") =>
        string.Join(", ", values.Select(value => string.Format(null, format, value)));

    public static byte[] WithDefines(string picture, ArrayOrder order, string name = "logo")
    {
        string[] rows = picture.Split('/');
        return Bytes.Latin1(
            $$"""
            #define logo_width {{rows[0].Length}}
            #define logo_height {{rows.Length}}
            const unsigned char {{name}}[] PROGMEM = { {{List(Values(picture, order))}} };
            """
        );
    }
}
