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

    private enum Filter
    {
        None,
        Sub,
        Up,
        Average,
        Paeth,
    }

    public void BeginPass(int rowBytes)
    {
        _row = new byte[rowBytes];
        _above = new byte[rowBytes];
    }

    public byte[] Next()
    {
        (_row, _above) = (_above, _row);
        Fill(_filter);
        Fill(_row);
        var filter = (Filter)_filter[0];
        if (filter != Filter.None)
        {
            Unfilter(filter, _row, _above);
        }

        return _row;
    }

    public void Dispose() => _inflated.Dispose();

    private static int Paeth(int left, int above, int corner)
    {
        int fromLeft = Math.Abs(above - corner);
        int fromAbove = Math.Abs(left - corner);
        int fromCorner = Math.Abs(left + above - corner - corner);
        if (fromLeft <= fromAbove && fromLeft <= fromCorner)
        {
            return left;
        }

        return fromAbove <= fromCorner ? above : corner;
    }

    private void Unfilter(Filter filter, byte[] row, byte[] above)
    {
        if (filter > Filter.Paeth)
        {
            throw _source.Damaged("a row has an unknown filter");
        }

        for (int i = 0; i < row.Length; i++)
        {
            int back = i - _pixelBytes;
            int left = back < 0 ? 0 : row[back];
            int predicted = filter switch
            {
                Filter.Sub => left,
                Filter.Up => above[i],
                Filter.Average => (left + above[i]) / 2,
                _ => Paeth(left, above[i], corner: back < 0 ? 0 : above[back]),
            };
            row[i] += (byte)predicted;
        }
    }

    private void Fill(byte[] buffer)
    {
        try
        {
            int filled = 0;
            while (filled < buffer.Length)
            {
                int read = _inflated.Read(buffer, filled, buffer.Length - filled);
                if (read == 0)
                {
                    throw _source.CutShort();
                }

                filled += read;
            }
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw _source.Damaged("its compressed data is corrupt");
        }
    }
}
