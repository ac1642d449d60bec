using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Gif;

/// <summary>Expands the compressed data of one GIF frame, a colour index at a time.</summary>
internal sealed class LzwReader
{
    private const int MaxCodeBits = 12;
    private const int TableSize = 1 << MaxCodeBits;
    private const int NoCode = -1;

    private readonly ImageSource _source;
    private readonly ByteReader _data;
    private readonly int _rootBits;
    private readonly int _clearCode;

    // An entry is an earlier entry plus one index, so its string comes out backwards and waits on a stack.
    private readonly short[] _prefixes = new short[TableSize];
    private readonly short[] _suffixes = new short[TableSize];
    private readonly short[] _stack = new short[TableSize + 1];
    private int _stacked;
    private int _entries;
    private int _codeBits;
    private int _previous;
    private short _firstIndex;
    private int _blockLeft;
    private int _bits;
    private int _bitCount;

    public LzwReader(ImageSource source, ByteReader data)
    {
        _source = source;
        _data = data;
        _rootBits = data.Byte();
        if (_rootBits is < 1 or >= MaxCodeBits)
        {
            throw Corrupt();
        }

        _clearCode = 1 << _rootBits;
        Clear();
    }

    private int EndCode => _clearCode + 1;

    public int Next()
    {
        while (_stacked == 0)
        {
            int code = ReadCode();
            if (code == _clearCode)
            {
                Clear();
            }
            else if (code == EndCode)
            {
                throw _source.CutShort();
            }
            else
            {
                Expand(code);
            }
        }

        return _stack[--_stacked];
    }

    private void Clear()
    {
        _entries = EndCode + 1;
        _codeBits = _rootBits + 1;
        _previous = NoCode;
    }

    private void Expand(int code)
    {
        int entry = code;
        if (code >= _entries)
        {
            // The only code that may be used before it is defined is the previous string plus its own first index.
            if (code > _entries || _previous == NoCode)
            {
                throw Corrupt();
            }

            entry = _previous;
            _stack[_stacked++] = _firstIndex;
        }

        for (; entry > _clearCode; entry = _prefixes[entry])
        {
            _stack[_stacked++] = _suffixes[entry];
        }

        _firstIndex = (short)entry;
        _stack[_stacked++] = _firstIndex;
        if (_previous != NoCode && _entries < TableSize)
        {
            _prefixes[_entries] = (short)_previous;
            _suffixes[_entries] = _firstIndex;
            _entries++;
        }

        if (_entries >= 1 << _codeBits && _codeBits < MaxCodeBits)
        {
            _codeBits++;
        }

        _previous = code;
    }

    private int ReadCode()
    {
        while (_bitCount < _codeBits)
        {
            _bits |= ReadByte() << _bitCount;
            _bitCount += 8;
        }

        int code = _bits & ((1 << _codeBits) - 1);
        _bits >>= _codeBits;
        _bitCount -= _codeBits;
        return code;
    }

    /// <summary>The data comes in blocks, each after its length. A length of 0 ends it.</summary>
    private byte ReadByte()
    {
        if (_blockLeft == 0)
        {
            _blockLeft = _data.Byte();
        }

        if (_blockLeft == 0)
        {
            throw _source.CutShort();
        }

        _blockLeft--;
        return _data.Byte();
    }

    private AssetException Corrupt() => _source.Damaged("its compressed data is corrupt");
}
