using System.Buffers.Binary;
using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp.Formats.Tga;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>
/// A Targa file, which ImageSharp decodes. It fills in missing data and misreads some origins and colour maps,
/// so the length is checked here, the origin becomes an orientation, and a map is decoded as a picture of its own.
/// </summary>
internal sealed class TgaSource : ImageSource
{
    private const int HasMapAt = 1;
    private const int TypeAt = 2;
    private const int EntryDepthAt = 7;
    private const int WidthAt = 12;
    private const int HeightAt = 14;
    private const int DepthAt = 16;
    private const int DescriptorAt = 17;
    private const int HeaderSize = 18;

    // The image types, and the bit that any of them may have.
    private const int Mapped = 1;
    private const int TrueColour = 2;
    private const int Grey = 3;
    private const int RunLength = 8;

    // The descriptor's bits.
    private const int AlphaBits = 0x0F;
    private const int FromRight = 0x10;
    private const int FromTop = 0x20;
    private const int Reserved = 0xC0;

    // The bits of a packet's first byte.
    private const int Repeats = 0x80;
    private const int PixelsLessOne = 0x7F;

    private readonly int _type;
    private readonly int _pixelSize;
    private readonly int _firstEntry;
    private readonly int _entrySize;
    private readonly bool _hasAlpha;
    private readonly ArraySegment<byte> _map;
    private readonly ByteReader _data;

    public TgaSource(AssetFile file)
        : base(file, "TGA")
    {
        _data = ReadFrom(0);
        int idLength = _data.Byte();
        bool hasMap = _data.Byte() != 0;
        _type = _data.Byte();
        _firstEntry = _data.Little16();
        int entries = _data.Little16();
        int entryDepth = _data.Byte();
        _data.Skip(WidthAt - _data.Position);
        SetSize(width: _data.Little16(), height: _data.Little16());
        int depth = _data.Byte();
        int descriptor = _data.Byte();
        _pixelSize = PackedRow.ByteCount(1, depth);
        _entrySize = PackedRow.ByteCount(1, entryDepth);
        _map = _data.Skip(idLength).Take(hasMap ? entries * _entrySize : 0);

        // Many programs write a true fourth byte without declaring it, but the top bit of 16 is often junk.
        int colourDepth = Kind == Mapped ? entryDepth : depth;
        bool declaresAlpha = Kind == Grey || (descriptor & AlphaBits) != 0;
        _hasAlpha = colourDepth == 32 || (colourDepth == 16 && declaresAlpha);
        Orientation = (descriptor & (FromTop | FromRight)) switch
        {
            FromTop => Orientation.Upright,
            FromTop | FromRight => Orientation.FlipX,
            FromRight => Orientation.Rotate180,
            _ => Orientation.FlipY,
        };
    }

    private int Kind => _type & ~RunLength;

    /// <summary>The format has no signature, so every field of the header must make sense.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < HeaderSize || bytes[HasMapAt] > 1 || (bytes[DescriptorAt] & Reserved) != 0)
        {
            return false;
        }

        int depth = bytes[DepthAt];
        return (bytes[TypeAt] & ~RunLength) switch
        {
            Mapped => bytes[HasMapAt] == 1 && IsColourDepth(bytes[EntryDepthAt]) && depth is 8 or 16,
            TrueColour => IsColourDepth(depth),
            Grey => depth is 8 or 16,
            _ => false,
        };

        static bool IsColourDepth(int bits) => bits is 15 or 16 or 24 or 32;
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        // Indices into a map are handed over as greys. The second byte of an index comes back as alpha.
        int type = Kind == Mapped ? (_type & RunLength) | Grey : _type;
        byte[] file = Rebuild(type, Width, Height, _pixelSize, TakePixels());
        Func<Rgba32, Rgba32>? colourOf = Kind == Mapped ? ReadMap() : null;

        yield return new RasterFrame(
            ReadUnlessInvisible(_hasAlpha, hasAlpha =>
                new ImageSharpPixels(this, new TgaDecoder(), Width, Height)
                {
                    HasAlpha = hasAlpha,
                    ColourOf = colourOf,
                }.Decode(file, ct)
            )
        );
    }

    /// <summary>A file with no id and no map, that begins at the top left and declares its alpha.</summary>
    private static byte[] Rebuild(int type, int width, int height, int pixelSize, ArraySegment<byte> pixels)
    {
        const int EightAlphaBits = 8;
        byte[] file = new byte[HeaderSize + pixels.Count];
        file[TypeAt] = (byte)type;
        BinaryPrimitives.WriteUInt16LittleEndian(file.AsSpan(WidthAt), (ushort)width);
        BinaryPrimitives.WriteUInt16LittleEndian(file.AsSpan(HeightAt), (ushort)height);
        file[DepthAt] = (byte)(8 * pixelSize);
        file[DescriptorAt] = FromTop | EightAlphaBits;
        pixels.AsSpan().CopyTo(file.AsSpan(HeaderSize));
        return file;
    }

    /// <summary>The data of exactly the picture's pixels.</summary>
    private ArraySegment<byte> TakePixels()
    {
        long left = (long)Width * Height;
        if ((_type & RunLength) == 0)
        {
            return _data.Take(left * _pixelSize);
        }

        int start = _data.Position;
        while (left > 0)
        {
            int packet = _data.Byte();
            int pixels = (packet & PixelsLessOne) + 1;
            _data.Skip((packet & Repeats) != 0 ? _pixelSize : pixels * _pixelSize);
            left -= pixels;
        }

        if (left < 0)
        {
            throw Damaged("a run passes the end of the picture");
        }

        return new ArraySegment<byte>(File.Bytes, start, _data.Position - start);
    }

    private Func<Rgba32, Rgba32> ReadMap()
    {
        int entries = _map.Count / _entrySize;
        byte[] file = Rebuild(TrueColour, entries, 1, _entrySize, _map);
        Rgba32[] colours = new ImageSharpPixels(this, new TgaDecoder(), entries, 1).Colours(file);
        return grey =>
        {
            int index = _pixelSize == 1 ? grey.R : grey.R | (grey.A << 8);
            if (index < _firstEntry || index >= _firstEntry + entries)
            {
                throw NotInPalette();
            }

            return colours[index - _firstEntry];
        };
    }
}
