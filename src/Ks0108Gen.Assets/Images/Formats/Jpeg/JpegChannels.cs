using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>
/// Checks that each channel of a JPEG has a scan, and each scan its Huffman tables, since ImageSharp goes on without them.
/// It also numbers the channels afresh in the headers: some encoders give all of them one id, and rely on their order.
/// </summary>
internal sealed class JpegChannels(ImageSource source)
{
    public const int Cmyk = 4;

    private const int Grey = 1;
    private const int Colour = 3;
    private const int CodeLengths = 16;

    // A table's name has its class in the high half, and its number in the low half.
    private const int AcClass = 0x10;
    private const int LowHalf = 0x0F;

    private readonly List<byte> _ids = [];
    private readonly HashSet<int> _scanned = [];
    private readonly HashSet<int> _tables = [];

    public int Count => _ids.Count;

    public bool AreScanned => Count > 0 && _scanned.Count == Count;

    public bool AreNamedRgb => _ids is [(byte)'R', (byte)'G', (byte)'B'];

    /// <param name="body">The frame header, which is changed.</param>
    /// <param name="header">A reader of it that has passed the size.</param>
    public void ReadFrame(byte[] body, ByteReader header)
    {
        int count = header.Byte();
        if (count is not (Grey or Colour or Cmyk))
        {
            throw source.Unsupported("an unusual number of colour channels");
        }

        for (int channel = 0; channel < count; channel++)
        {
            const int IdSamplingAndTable = 3;
            int idAt = header.Take(IdSamplingAndTable).Offset;
            _ids.Add(body[idAt]);
            body[idAt] = NewId(channel);
        }
    }

    public void ReadHuffmanTables(byte[] body)
    {
        ByteReader tables = source.ReadPart(new ArraySegment<byte>(body));
        while (tables.Remaining > 0)
        {
            _tables.Add(tables.Byte());
            int symbols = tables.Take(CodeLengths).Sum(count => count);
            tables.Skip(symbols);
        }
    }

    /// <param name="body">The scan's header, which is changed.</param>
    /// <param name="isProgressive">Whether the scan may hold only some of a block's coefficients.</param>
    public void ReadScan(byte[] body, bool isProgressive)
    {
        ByteReader header = source.ReadPart(new ArraySegment<byte>(body));
        List<int> members = [];
        List<byte> selectors = [];
        for (int left = header.Byte(); left > 0; left--)
        {
            int idAt = header.Position;
            int channel = Find(header.Byte(), members);
            body[idAt] = NewId(channel);
            members.Add(channel);
            selectors.Add(header.Byte());
        }

        bool beginsWithDc = header.Byte() == 0;
        bool refines = header.Skip(1).Byte() > LowHalf;
        bool needsDc = !isProgressive || (beginsWithDc && !refines);
        bool needsAc = !isProgressive || !beginsWithDc;
        foreach (byte selector in selectors)
        {
            bool lacksDc = needsDc && !_tables.Contains(selector >> 4);
            bool lacksAc = needsAc && !_tables.Contains(AcClass | (selector & LowHalf));
            if (lacksDc || lacksAc)
            {
                throw source.Unsupported("a Huffman table left out, as in a frame of Motion JPEG");
            }
        }

        _scanned.UnionWith(members);
    }

    private static byte NewId(int channel) => (byte)(channel + 1);

    private int Find(byte id, List<int> taken)
    {
        for (int channel = 0; channel < Count; channel++)
        {
            if (_ids[channel] == id && !taken.Contains(channel))
            {
                return channel;
            }
        }

        throw source.Damaged("a scan names an unknown channel");
    }
}
