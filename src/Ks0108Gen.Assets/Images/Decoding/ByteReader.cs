namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>A cursor over bytes that throws the given error rather than pass their end.</summary>
internal sealed class ByteReader(ArraySegment<byte> bytes, Func<AssetException> overrun)
{
    private readonly byte[] _array = bytes.Array!;
    private readonly int _end = bytes.Offset + bytes.Count;

    /// <summary>The index of the next byte in the underlying array.</summary>
    public int Position { get; private set; } = bytes.Offset;

    public int Remaining => _end - Position;

    public byte Peek()
    {
        Require(1);
        return _array[Position];
    }

    public byte Byte()
    {
        byte value = Peek();
        Position++;
        return value;
    }

    public int Little16() => Byte() | (Byte() << 8);

    public int Little24() => Little16() | (Byte() << 16);

    public uint Little32() => (uint)(Little16() | (Little16() << 16));

    public int Big16() => (Byte() << 8) | Byte();

    public uint Big32() => (uint)((Big16() << 16) | Big16());

    /// <summary>The four-letter name of a chunk.</summary>
    public string Tag() => new([(char)Byte(), (char)Byte(), (char)Byte(), (char)Byte()]);

    public ByteReader Skip(long count)
    {
        Require(count);
        Position += (int)count;
        return this;
    }

    public ArraySegment<byte> Take(long count)
    {
        int start = Position;
        Skip(count);
        return new ArraySegment<byte>(_array, start, (int)count);
    }

    public ArraySegment<byte> Rest() => Take(Remaining);

    private void Require(long count)
    {
        if (count < 0 || count > Remaining)
        {
            throw overrun();
        }
    }
}
