using System.IO.Compression;
using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Png;

/// <summary>Inflates and unfilters a PNG's rows, holding only two at a time.</summary>
internal sealed class PngRows : IDisposable
{
    private const int ZlibHeaderSize = 2;

    private readonly ImageSource _source;
    private readonly int _pixelBytes;
    private readonly DeflateStream _inflated;
    private readonly byte[] _filter = new byte[1];
    private byte[] _row = [];
    private byte[] _above = [];

    public PngRows(ImageSource source, IEnumerable<ArraySegment<byte>> chunks, int pixelBytes)
    {
        _source = source;
        _pixelBytes = pixelBytes;
        var joined = new MemoryStream(chunks.Sum(chunk => chunk.Count));
        foreach (ArraySegment<byte> chunk in chunks)
        {
            joined.Write(chunk.Array!, chunk.Offset, chunk.Count);
        }

        joined.Position = ZlibHeaderSize;
        _inflated = new DeflateStream(joined, CompressionMode.Decompress);
    }

    public void BeginPass(int rowBytes) => (_row, _above) = (new byte[rowBytes], new byte[rowBytes]);

    public byte[] Next()
    {
        (_row, _above) = (_above, _row);
        Fill(_filter);
        Fill(_row);
        if (_filter[0] != 0)
        {
            Unfilter(_filter[0], _row, _above);
        }

        return _row;
    }

    public void Dispose() => _inflated.Dispose();

    private static int Paeth(int left, int above, int corner)
    {
        int fromLeft = Math.Abs(above - corner);
        int fromAbove = Math.Abs(left - corner);
        int fromCorner = Math.Abs(left + above - corner - corner);
        return fromLeft <= fromAbove && fromLeft <= fromCorner ? left
            : fromAbove <= fromCorner ? above
            : corner;
    }

    private void Unfilter(int filter, byte[] row, byte[] above)
    {
        for (int i = 0, back = -_pixelBytes; i < row.Length; i++, back++)
        {
            int left = back < 0 ? 0 : row[back];
            row[i] += (byte)(
                filter switch
                {
                    1 => left,
                    2 => above[i],
                    3 => (left + above[i]) / 2,
                    4 => Paeth(left, above[i], back < 0 ? 0 : above[back]),
                    _ => throw _source.Damaged("a row has an unknown filter"),
                }
            );
        }
    }

    private void Fill(byte[] buffer)
    {
        try
        {
            for (int filled = 0; filled < buffer.Length; )
            {
                int read = _inflated.Read(buffer, filled, buffer.Length - filled);
                filled += read > 0 ? read : throw _source.CutShort();
            }
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw _source.Damaged("its compressed data is corrupt");
        }
    }
}
