using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>A canonical prefix code, in which the codes of each length follow on from the shorter ones.</summary>
internal sealed class HuffmanTable
{
    public const int MaxLength = 16;

    private const int QuickLength = 9;

    // By length: the first 16-bit window that holds a longer code, and what turns a code into an index of the symbols.
    private readonly int[] _limits = new int[MaxLength + 1];
    private readonly int[] _offsets = new int[MaxLength + 1];
    private readonly byte[] _symbols;
    private readonly short[] _quick = new short[1 << QuickLength];

    public HuffmanTable(ImageSource source, ByteReader segment)
    {
        int symbols = 0;
        for (int length = 1, code = 0; length <= MaxLength; length++, code <<= 1)
        {
            int count = segment.Byte();
            _offsets[length] = symbols - code;
            symbols += count;
            code += count;
            _limits[length] =
                code <= 1 << length
                    ? code << (MaxLength - length)
                    : throw source.Damaged("a Huffman table has too many codes");
        }

        _symbols = segment.Take(symbols).AsSpan().ToArray();
        for (int prefix = 0; prefix < _quick.Length; prefix++)
        {
            _quick[prefix] = (short)Search(prefix << (MaxLength - QuickLength), 1, QuickLength);
        }
    }

    /// <summary>The code at the start of 16 bits, as its length times 256 plus its symbol; 0 if there is none.</summary>
    public int Find(int window) =>
        _quick[window >> (MaxLength - QuickLength)] is not 0 and var found
            ? found
            : Search(window, QuickLength + 1, MaxLength);

    private int Search(int window, int shortest, int longest)
    {
        for (int length = shortest; length <= longest; length++)
        {
            if (window < _limits[length])
            {
                return (length << 8) | _symbols[(window >> (MaxLength - length)) + _offsets[length]];
            }
        }

        return 0;
    }
}
