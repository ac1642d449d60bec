using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>Reads the portable bitmap format, in which 1 is a dark dot.</summary>
internal sealed class PbmReader
{
    private const int MaxSide = 4096;

    private readonly byte[] _bytes;
    private readonly string _name;
    private int _position;

    private PbmReader(byte[] bytes, string name)
    {
        _bytes = bytes;
        _name = name;
    }

    private static ReadOnlySpan<byte> PlainSignature => "P1"u8;

    private static ReadOnlySpan<byte> RawSignature => "P4"u8;

    public static Screenshot Read(byte[] bytes, string name)
    {
        if (!bytes.AsSpan().StartsWith(RawSignature))
        {
            // The plain form is text, which an editor may have saved with a byte-order mark or as UTF-16.
            using var text = new StreamReader(new MemoryStream(bytes));
            bytes = Encoding.ASCII.GetBytes(text.ReadToEnd());
        }

        return new PbmReader(bytes, name).ReadPicture();
    }

    private Screenshot ReadPicture()
    {
        bool isRaw = _bytes.AsSpan().StartsWith(RawSignature);
        if (!isRaw && !_bytes.AsSpan().StartsWith(PlainSignature))
        {
            throw Error("does not begin with P1 or P4");
        }

        _position = RawSignature.Length;
        int width = ReadSide();
        int height = ReadSide();
        return isRaw ? ReadRawDots(width, height) : ReadPlainDots(width, height);
    }

    private Screenshot ReadRawDots(int width, int height)
    {
        // One blank follows the height. Each row then fills whole bytes, with its first dot in the top bit.
        int start = _position + 1;
        int bytesPerRow = (width + 7) / 8;
        if (start + (bytesPerRow * height) > _bytes.Length)
        {
            throw Error("is cut short");
        }

        return new Screenshot(width, height, IsDark);

        bool IsDark(int x, int y)
        {
            byte eightDots = _bytes[start + (y * bytesPerRow) + (x / 8)];
            return (eightDots & (0x80 >> (x % 8))) != 0;
        }
    }

    private Screenshot ReadPlainDots(int width, int height)
    {
        bool[] dots = new bool[width * height];
        for (int i = 0; i < dots.Length; i++)
        {
            SkipBlanksAndComments();
            char digit = (char)_bytes[_position];
            if (digit is not ('0' or '1'))
            {
                throw Error("holds a dot that is neither 0 nor 1");
            }

            dots[i] = digit == '1';
            _position++;
        }

        return new Screenshot(width, height, (x, y) => dots[(y * width) + x]);
    }

    private int ReadSide()
    {
        SkipBlanksAndComments();
        int side = 0;
        while (_position < _bytes.Length && char.IsAsciiDigit((char)_bytes[_position]) && side <= MaxSide)
        {
            side = (side * 10) + (_bytes[_position] - '0');
            _position++;
        }

        if (side is < 1 or > MaxSide)
        {
            throw Error($"has no width and height from 1 to {MaxSide}");
        }

        return side;
    }

    private void SkipBlanksAndComments()
    {
        bool inComment = false;
        for (; _position < _bytes.Length; _position++)
        {
            char character = (char)_bytes[_position];
            if (character == '#')
            {
                inComment = true;
            }
            else if (character is '\n' or '\r')
            {
                inComment = false;
            }
            else if (!inComment && character > ' ')
            {
                return;
            }
        }

        throw Error("is cut short");
    }

    private FormatException Error(string cause) =>
        new($"'{_name}' {cause}. Save it again as a PBM, for instance with Screenshot.SavePbm.");
}
