using System.Globalization;
using System.Text;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>Reads the numbers and operators of a dictionary or a charstring. The first byte of each tells its form.</summary>
internal sealed class CffReader(ByteView bytes)
{
    private const int Escape = 12;
    private const int ShortInteger = 28;
    private const int LongInteger = 29;
    private const int Real = 30;
    private const int FirstSmall = 32;
    private const int SmallZero = 139;
    private const int FirstPositive = 247;
    private const int FirstNegative = 251;
    private const int FixedPoint = 255;

    /// <summary>The least size of a number that takes two bytes.</summary>
    private const int TwoByteBase = 108;

    private const double FixedPointOne = 0x10000;
    private const int EndOfReal = 0xF;

    /// <summary>What each half byte of a real number stands for.</summary>
    private static readonly string[] RealDigits = "0 1 2 3 4 5 6 7 8 9 . E E- ? - ".Split(' ');

    private int _at;

    public bool HasMore => _at < bytes.Length;

    /// <summary>Null if an operator comes next.</summary>
    public double? ReadDictionaryNumber() =>
        bytes.UInt8(_at) switch
        {
            LongInteger => ReadAfterFirstByte(sizeof(int)),
            Real => ReadReal(),
            _ => ReadInteger(),
        };

    /// <summary>Null if an operator comes next.</summary>
    public double? ReadCharstringNumber() =>
        bytes.UInt8(_at) == FixedPoint ? ReadAfterFirstByte(sizeof(int)) / FixedPointOne : ReadInteger();

    /// <summary>An operator of two bytes is given as one number, such as 0xC24.</summary>
    public int ReadOperator()
    {
        int first = ReadByte();
        return first == Escape ? (Escape << 8) + ReadByte() : first;
    }

    public void Skip(int byteCount) => _at += byteCount;

    private int ReadByte() => bytes.UInt8(_at++);

    private int ReadAfterFirstByte(int size)
    {
        int value = bytes.Number(_at + 1, size);
        _at += 1 + size;
        return value;
    }

    private int? ReadInteger()
    {
        int first = bytes.UInt8(_at);
        switch (first)
        {
            case ShortInteger:
                return (short)ReadAfterFirstByte(sizeof(short));
            case >= FirstSmall and < FirstPositive:
                return ReadByte() - SmallZero;
            case >= FirstPositive and < FirstNegative:
                return ((first - FirstPositive) << 8) + ReadAfterFirstByte(1) + TwoByteBase;
            case >= FirstNegative and < FixedPoint:
                return -(((first - FirstNegative) << 8) + ReadAfterFirstByte(1) + TwoByteBase);
            default:
                return null;
        }
    }

    /// <summary>Only hints are given so, and one that is no usable number counts as 0.</summary>
    private double ReadReal()
    {
        Skip(1);
        var text = new StringBuilder();
        int low;
        do
        {
            int pair = ReadByte();
            low = pair & 0xF;
            text.Append(RealDigits[pair >> 4]).Append(RealDigits[low]);
        } while (low != EndOfReal);

        bool isNumber = double.TryParse(
            text.ToString(),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out double value
        );
        return isNumber && Math.Abs(value) <= int.MaxValue ? value : 0;
    }
}
