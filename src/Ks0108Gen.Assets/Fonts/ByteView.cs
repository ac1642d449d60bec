using System.Text;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>A named part of a font file. Numbers are big-endian, and a read outside the part reports it as damaged.</summary>
internal readonly struct ByteView(string name, ArraySegment<byte> bytes)
{
    public ByteView(string name, byte[] bytes)
        : this(name, new ArraySegment<byte>(bytes)) { }

    public int Length => bytes.Count;

    public ReadOnlySpan<byte> Span => bytes.AsSpan();

    public int UInt8(int at) => bytes.Array![Locate(at, 1)];

    public int Int8(int at) => (sbyte)UInt8(at);

    public int UInt16(int at) => Number(at, 2);

    public int Int16(int at) => (short)Number(at, 2);

    public int Int32(int at) => Number(at, 4);

    /// <summary>A number of one to four bytes.</summary>
    public int Number(int at, int size, bool bigEndian = true)
    {
        int start = Locate(at, size);
        int value = 0;
        for (int i = 0; i < size; i++)
        {
            int index = bigEndian ? i : size - 1 - i;
            value = (value << 8) | bytes.Array![start + index];
        }

        return value;
    }

    public ByteView Slice(int at) => Slice(at, Length - (long)at);

    public ByteView Slice(int at, long length) =>
        new(name, new ArraySegment<byte>(bytes.Array!, Locate(at, length), (int)length));

    /// <summary>The part that a 16-bit offset, stored at <paramref name="at"/>, points to.</summary>
    public ByteView Follow(int at) => Slice(UInt16(at));

    public string ToAscii() => Encoding.ASCII.GetString(bytes.Array!, bytes.Offset, bytes.Count);

    public ByteView Named(string newName) => new(newName, bytes);

    /// <param name="fault">What follows the part's name, as in "is cut short".</param>
    public InvalidDataException Damage(string fault) => new($"{name} {fault}");

    private int Locate(int at, long length)
    {
        if (at < 0 || length < 0 || at + length > Length)
        {
            throw Damage("is cut short");
        }

        return bytes.Offset + at;
    }
}
