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
        bool isAscii = file.Bytes is [(byte)'P', not 0, ..];
        byte[] bytes = isAscii ? file.Bytes : Encoding.UTF8.GetBytes(file.ReadText().TrimStart());
        _data = new ByteReader(new ArraySegment<byte>(bytes), CutShort);
        char kind = (char)_data.Skip(1).Byte();
        _plain = kind is '1' or '2' or '3';
        _bilevel = kind is '1' or '4';
        _channels = kind is '3' or '6' ? 3 : 1;
        if (!_plain && !isAscii)
        {
            throw ConvertedAsText();
        }

        SetSize(width: ReadNumber(), height: ReadNumber());
        _max = _bilevel ? 1 : ReadNumber();
        if (_max is < 1 or > ushort.MaxValue)
        {
            throw Damaged("its maximum value is not 1 to 65535");
        }
    }

    private int SampleBits =>
        _max switch
        {
            _ when _bilevel => 1,
            <= byte.MaxValue => 8,
            _ => 16,
        };

    /// <param name="start">The start of the file as text.</param>
    public static bool Matches(string start) =>
        start.TrimStart() is ['P', >= '1' and <= '6', ' ' or '\t' or '\r' or '\n' or '#', ..];

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        int stride = PackedRow.ByteCount(Width * _channels, SampleBits);
        int firstRow = _plain ? 0 : FindRawRows((long)stride * Height);
        var raster = new Raster(Width, Height, hasAlpha: false);
        for (int y = 0; y < Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < Width; x++)
            {
                raster.Set((y * Width) + x, ReadTone(firstRow + (y * stride), x * _channels));
            }
        }

        if (_plain)
        {
            CheckNothingIsLeft();
        }

        yield return new RasterFrame(raster);
    }

    private static bool IsDigit(byte value) => value is >= (byte)'0' and <= (byte)'9';

    private static bool IsBlank(byte value) => value is (byte)' ' or (>= (byte)'\t' and <= (byte)'\r');

    /// <summary>A plain file is read in order, so only a raw one needs the place.</summary>
    private int ReadTone(int row, int sample)
    {
        int first = ReadLevel(row, sample);
        if (_channels > 1)
        {
            return ToneOf(first, green: ReadLevel(row, sample + 1), blue: ReadLevel(row, sample + 2));
        }

        return ToneOf(_bilevel ? Raster.Full - first : first);
    }

    private int ReadLevel(int row, int index)
    {
        // The digits of a plain PBM need nothing between them.
        int maxDigits = _bilevel ? 1 : int.MaxValue;
        int sample = _plain ? ReadNumber(maxDigits) : PackedRow.Sample(File.Bytes, row, index, SampleBits);
        if (sample > _max)
        {
            throw Damaged($"it holds the value {sample}, above its maximum of {_max}");
        }

        return Raster.ToByte(sample, _max);
    }

    /// <summary>Values left over mean that the header's size is wrong, and so is every row after the first.</summary>
    private void CheckNothingIsLeft()
    {
        SkipBlanks();
        if (_data.Remaining > 0 && IsDigit(_data.Peek()))
        {
            throw Damaged($"it holds more values than {Width}x{Height} pixels need");
        }
    }

    private int FindRawRows(long length)
    {
        SkipComment();

        // One blank ends the header, but programs on Windows write CR LF. The length tells that from a first sample of 10.
        byte blank = _data.Byte();
        if (blank == '\r' && _data.Remaining > length && _data.Peek() == '\n')
        {
            _data.Skip(1);
            if (_data.Remaining > length + "\r\n".Length)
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

    private void SkipBlanks()
    {
        SkipComment();
        while (_data.Remaining > 0 && IsBlank(_data.Peek()))
        {
            _data.Skip(1);
            SkipComment();
        }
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
