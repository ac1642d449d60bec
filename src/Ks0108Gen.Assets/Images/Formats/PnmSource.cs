using System.Text;
using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>PBM, PGM and PPM, plain (P1 to P3) or raw (P4 to P6), with up to 16 bits a sample.</summary>
internal sealed class PnmSource : ImageSource
{
    private readonly ByteReader _data;
    private readonly bool _plain;
    private readonly bool _bilevel;
    private readonly int _channels;
    private readonly int _max;

    public PnmSource(AssetFile file)
        : base(file, "PNM")
    {
        // The plain forms are text, which an editor may have saved with a byte-order mark or as UTF-16.
        _data = file.Bytes is [(byte)'P', not 0, ..]
            ? ReadFrom(0)
            : new ByteReader(new ArraySegment<byte>(Encoding.UTF8.GetBytes(file.ReadText().TrimStart())), CutShort);
        int kind = _data.Skip(1).Byte() - '0';
        _plain = kind <= 3;
        _bilevel = kind is 1 or 4;
        _channels = kind is 3 or 6 ? 3 : 1;
        if (!_plain && file.Bytes is not [(byte)'P', not 0, ..])
        {
            throw ConvertedAsText();
        }

        SetSize(ReadNumber(), ReadNumber());
        _max = _bilevel ? 1 : ReadNumber();
        if (_max is < 1 or > ushort.MaxValue)
        {
            throw Damaged("its maximum value is not 1 to 65535");
        }
    }

    /// <param name="start">The start of the file as text.</param>
    public static bool Matches(string start) =>
        start.TrimStart() is ['P', >= '1' and <= '6', ' ' or '\t' or '\r' or '\n' or '#', ..];

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        int bits =
            _bilevel ? 1
            : _max > byte.MaxValue ? 16
            : 8;
        int stride = PackedRow.ByteCount(Width * _channels, bits);
        int row = _plain ? 0 : FindRawRows((long)stride * Height);
        var raster = new Raster(Width, Height, hasAlpha: false);
        for (int y = 0; y < Height; y++, row += stride)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < Width; x++)
            {
                int luma =
                    _channels == 1 ? Level(x) : Raster.Luma(Level(3 * x), Level((3 * x) + 1), Level((3 * x) + 2));
                raster.Set((y * Width) + x, _bilevel ? 255 - luma : luma);
            }
        }

        // Values left over mean that the header's size is wrong, and so is every row after the first.
        if (_plain && SkipBlanks() && IsDigit(_data.Peek()))
        {
            throw Damaged($"it holds more values than {Width}x{Height} pixels need");
        }

        yield return new RasterFrame(raster);

        int Level(int index)
        {
            // The digits of a plain PBM need nothing between them.
            int sample = _plain
                ? ReadNumber(_bilevel ? 1 : int.MaxValue)
                : PackedRow.Sample(File.Bytes, row, index, bits);
            return sample <= _max
                ? Raster.ToByte(sample, _max)
                : throw Damaged($"it holds the value {sample}, above its maximum of {_max}");
        }
    }

    private static bool IsDigit(byte value) => value is >= (byte)'0' and <= (byte)'9';

    private int FindRawRows(long length)
    {
        SkipComment();

        // One blank ends the header, but programs on Windows write CR LF. The length tells that from a first sample of 10.
        if (_data.Byte() == '\r' && _data.Remaining > length && _data.Peek() == '\n')
        {
            if (_data.Skip(1).Remaining > length + 2)
            {
                throw ConvertedAsText();
            }
        }

        return _data.Take(length).Offset;
    }

    private int ReadNumber(int maxDigits = int.MaxValue)
    {
        SkipBlanks();
        if (!IsDigit(_data.Peek()))
        {
            throw Damaged("it holds other text where a whole number should be");
        }

        long value = 0;
        for (int digits = 0; digits < maxDigits && _data.Remaining > 0 && IsDigit(_data.Peek()); digits++)
        {
            value = Math.Min((10 * value) + _data.Byte() - '0', int.MaxValue);
        }

        return (int)value;
    }

    /// <returns>Whether anything follows.</returns>
    private bool SkipBlanks()
    {
        for (
            SkipComment();
            _data.Remaining > 0 && _data.Peek() is (byte)' ' or (>= (byte)'\t' and <= (byte)'\r');
            SkipComment()
        )
        {
            _data.Skip(1);
        }

        return _data.Remaining > 0;
    }

    private void SkipComment()
    {
        if (_data.Remaining > 0 && _data.Peek() == '#')
        {
            while (_data.Remaining > 0 && _data.Peek() is not ((byte)'\r' or (byte)'\n'))
            {
                _data.Skip(1);
            }
        }
    }
}
