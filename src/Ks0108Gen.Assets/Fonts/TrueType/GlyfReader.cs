namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>Reads the numbers of one glyph in order, from after its count of contours and its box.</summary>
internal sealed class GlyfReader(ByteView glyph)
{
    private const int HeaderLength = 10;

    private int _at = HeaderLength;

    public int UInt8() => glyph.UInt8(Pass(sizeof(byte)));

    public int Int8() => glyph.Int8(Pass(sizeof(sbyte)));

    public int UInt16() => glyph.UInt16(Pass(sizeof(ushort)));

    public int Int16() => glyph.Int16(Pass(sizeof(short)));

    /// <summary>A length, and then a hint program.</summary>
    public ByteView Instructions()
    {
        int length = UInt16();
        return glyph.Slice(Pass(length), length);
    }

    public InvalidDataException Damage(string fault) => glyph.Damage(fault);

    /// <summary>Moves past some bytes, and gives the offset of the first.</summary>
    private int Pass(int length)
    {
        int start = _at;
        _at += length;
        return start;
    }
}
