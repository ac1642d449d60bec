using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>The bits of a scan. Looking ahead past their end gives zeros, and using those zeros is an error.</summary>
internal sealed class ScanBits(ImageSource source, ArraySegment<byte> data)
{
    private const int FirstRestartMarker = 0xD0;

    private readonly byte[] _bytes = data.Array!;
    private readonly int _end = data.Offset + data.Count;
    private int _position = data.Offset;
    private ulong _buffer;
    private int _count;
    private int _padding;
    private int _restarts;

    /// <summary>Up to 16 bits.</summary>
    public int Read(int length)
    {
        int value = Window() >> (HuffmanTable.MaxLength - length);
        _count -= length;
        return value;
    }

    /// <summary>A number whose leading 0 bit means that it is negative.</summary>
    public int ReadSigned(int length)
    {
        int value = Read(length);
        return 2 * value < 1 << length ? value + 1 - (1 << length) : value;
    }

    public int ReadSymbol(HuffmanTable table)
    {
        int found = table.Find(Window());
        _count -= found != 0 ? found >> 8 : throw Corrupt();
        return found & 0xFF;
    }

    public void CheckNotOverrun()
    {
        if (_count < _padding)
        {
            throw Corrupt();
        }
    }

    /// <summary>Passes a restart marker. They count from 0 to 7, which shows when a stretch is lost.</summary>
    public void Restart()
    {
        while (_position + 1 < _end && (_bytes[_position] != 0xFF || _bytes[_position + 1] is 0 or 0xFF))
        {
            _position++;
        }

        if (_position + 1 >= _end || _bytes[_position + 1] != FirstRestartMarker + (_restarts++ & 7))
        {
            throw Corrupt();
        }

        (_position, _count, _padding) = (_position + 2, 0, 0);
    }

    public AssetException Corrupt() =>
        _position + 1 >= _end ? source.CutShort() : source.Damaged("its compressed data is corrupt");

    private int Window()
    {
        if (_count < HuffmanTable.MaxLength)
        {
            Fill();
        }

        return (int)(_buffer >> (_count - HuffmanTable.MaxLength)) & 0xFFFF;
    }

    private void Fill()
    {
        for (; _count <= 48; _count += 8)
        {
            _buffer <<= 8;
            if (_position < _end && _bytes[_position] != 0xFF)
            {
                _buffer |= _bytes[_position++];
            }
            else if (_position + 1 < _end && _bytes[_position + 1] == 0)
            {
                // A zero is stuffed after each 0xFF of data, to tell it from a marker.
                _buffer |= 0xFF;
                _position += 2;
            }
            else
            {
                _padding += 8;
            }
        }
    }
}
