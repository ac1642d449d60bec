using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp.Formats.Tga;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>
/// A Targa file. ImageSharp fills in missing data and treats runs, colour maps and origins differently at each
/// depth, so it is handed plain pixels in stored order, and the origin becomes an orientation.
/// </summary>
internal sealed class TgaSource : ImageSource
{
    private const int HeaderSize = 18;
    private const int Mapped = 1;
    private const int TrueColour = 2;
    private const int Grey = 3;
    private const int RunLength = 8;
    private const int FromRight = 0x10;
    private const int FromTop = 0x20;

    private readonly int _type;
    private readonly int _firstEntry;
    private readonly int _storedBytes;
    private readonly int _depth;
    private readonly bool _hasAlpha;
    private readonly ArraySegment<byte> _map;
    private readonly ByteReader _data;

    public TgaSource(AssetFile file)
        : base(file, "TGA")
    {
        _data = ReadFrom(0);
        (int idLength, bool hasMap, _type) = (_data.Byte(), _data.Byte() != 0, _data.Byte());
        (_firstEntry, int entries, int entryDepth) = (_data.Little16(), _data.Little16(), _data.Byte());
        SetSize(_data.Skip(4).Little16(), _data.Little16());
        (int depth, int descriptor) = (_data.Byte(), _data.Byte());
        _storedBytes = PackedRow.ByteCount(1, depth);
        _depth = Kind == Mapped ? entryDepth : depth;
        _map = _data.Skip(idLength).Take(hasMap ? entries * PackedRow.ByteCount(1, entryDepth) : 0);

        // Many programs write a true fourth byte without declaring it, but the top bit of 16 is often junk.
        _hasAlpha = _depth == 32 || (_depth == 16 && (Kind == Grey || (descriptor & 15) != 0));
        Orientation = (descriptor & (FromTop | FromRight)) switch
        {
            FromTop => 1,
            FromTop | FromRight => 2,
            FromRight => 3,
            _ => 4,
        };
    }

    private int Kind => _type & ~RunLength;

    /// <summary>The format has no signature, so every field of the header must make sense.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= HeaderSize
        && bytes[17] < 0x40
        && (HasMap: bytes[1], Kind: bytes[2] & ~RunLength, EntryDepth: bytes[7], Depth: bytes[16])
            is
                (1, Mapped, 15 or 16 or 24 or 32, 8 or 16)
                or
                (0 or 1, TrueColour, _, 15 or 16 or 24 or 32)
                or
                (0 or 1, Grey, _, 8 or 16);

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        byte[] plain = Unpack(ct);
        Raster raster = Read(_hasAlpha ? Channels.ColourAndAlpha : Channels.Colour);

        // An alpha of zero throughout means that the program did not fill it in.
        yield return new RasterFrame(raster.Alpha?.All(alpha => alpha == 0) == true ? Read(Channels.Colour) : raster);

        Raster Read(Channels channels) =>
            ImageSharpPixels.Decode(this, new TgaDecoder(), plain, Width, Height, channels, ct);
    }

    /// <summary>The same picture as a file with no runs and no colour map.</summary>
    private byte[] Unpack(CancellationToken ct)
    {
        int size = PackedRow.ByteCount(1, _depth);
        bool runs = _type != Kind;

        // A packet stands for 128 pixels at most, so a wrong size shows before memory is taken for it.
        if ((long)_data.Remaining * (runs ? 128 : 1) < (long)Width * Height * _storedBytes)
        {
            throw CutShort();
        }

        byte[] plain = new byte[HeaderSize + (Width * Height * size)];
        plain[2] = (byte)(Kind == Grey ? Grey : TrueColour);
        Array.Copy(File.Bytes, 12, plain, 12, 4);
        plain[16] = (byte)(8 * size);
        plain[17] = (byte)(
            FromTop
            | (
                !_hasAlpha ? 0
                : size == 2 && Kind != Grey ? 1
                : 8
            )
        );
        for (int next = HeaderSize; next < plain.Length; )
        {
            ct.ThrowIfCancellationRequested();
            int packet = runs ? _data.Byte() : 0;
            int count = (packet & 0x7F) + 1;
            if (next + (count * size) > plain.Length)
            {
                throw Damaged("a run passes the end of the picture");
            }

            for (int i = 0, pixel = 0; i < count; i++, next += size)
            {
                pixel = i > 0 && packet >= 0x80 ? pixel : FindPixel(size);
                Array.Copy(File.Bytes, pixel, plain, next, size);
            }
        }

        return plain;
    }

    /// <summary>Where in the file the next pixel's colour is.</summary>
    private int FindPixel(int size)
    {
        if (Kind != Mapped)
        {
            return _data.Take(size).Offset;
        }

        int entry = (_storedBytes == 1 ? _data.Byte() : _data.Little16()) - _firstEntry;
        return entry >= 0 && entry * size < _map.Count
            ? _map.Offset + (entry * size)
            : throw Damaged("a pixel names a colour that is not in the palette");
    }
}
