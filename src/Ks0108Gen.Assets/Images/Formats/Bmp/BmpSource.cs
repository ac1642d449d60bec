using System.Buffers.Binary;
using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp.Formats.Bmp;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>
/// A Windows or OS/2 bitmap. ImageSharp decodes its rows once their length is checked, under a header that is
/// written here. <see cref="BmpRuns"/> and <see cref="BitFields"/> read the two rare kinds that it misreads.
/// </summary>
internal sealed class BmpSource : ImageSource
{
    private const int PixelOffsetAt = 10;
    private const int FileHeaderSize = 14;
    private const int RowAlignment = 4;

    // The second header tells its version by its size.
    private const int CoreHeaderSize = 12;
    private const int ShortOs2HeaderSize = 16;
    private const int InfoHeaderSize = 40;
    private const int MaskHeaderSize = 52;
    private const int AlphaMaskHeaderSize = 56;
    private const int Os2HeaderSize = 64;
    private const int V4HeaderSize = 108;
    private const int V5HeaderSize = 124;

    private readonly long _pixelOffset;
    private readonly int _depth;
    private readonly Compression _compression;
    private readonly byte[] _paletteRgb = [];
    private readonly BitFields? _fields;

    public BmpSource(AssetFile file)
        : base(file, "BMP")
    {
        ByteReader header = ReadFrom(PixelOffsetAt);
        _pixelOffset = header.Little32();
        uint headerSize = header.Little32();
        bool isCore = headerSize == CoreHeaderSize;
        long width = isCore ? header.Little16() : (int)header.Little32();
        long height = isCore ? header.Little16() : (int)header.Little32();
        SetSize(width, Math.Abs(height));
        Orientation = height < 0 ? Orientation.Upright : Orientation.FlipY;
        _depth = header.Skip(sizeof(ushort)).Little16();
        _compression = headerSize >= InfoHeaderSize ? (Compression)header.Little32() : Compression.None;
        if (_pixelOffset < FileHeaderSize + headerSize)
        {
            throw Damaged("its pixels begin inside its header");
        }

        switch (_compression, _depth)
        {
            case (Compression.None, 1 or 2 or 4 or 8) or (Compression.Rle8, 8) or (Compression.Rle4, 4):
                _paletteRgb = ReadPalette(FileHeaderSize + headerSize, hasFourthByte: !isCore);
                break;
            case (Compression.None, 16):
                _fields = BitFields.Rgb555;
                break;
            case (Compression.None, 24):
                break;
            case (Compression.None, 32):
                _fields = BitFields.Argb8888;
                break;
            case (Compression.BitFields or Compression.AlphaBitFields, 16 or 32) when headerSize != Os2HeaderSize:
                _fields = ReadMasks(headerSize >= AlphaMaskHeaderSize || _compression == Compression.AlphaBitFields);
                break;
            default:
                throw Unsupported($"compression method {(uint)_compression} at {_depth} bits a pixel");
        }
    }

    private enum Compression
    {
        None = 0,
        Rle8 = 1,
        Rle4 = 2,
        BitFields = 3,
        AlphaBitFields = 6,
    }

    /// <summary>Two letters are weak evidence, so the size of the header must be a known one too.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith("BM"u8))
        {
            return false;
        }

        return bytes.Length < FileHeaderSize + sizeof(uint)
            || BinaryPrimitives.ReadUInt32LittleEndian(bytes.Slice(FileHeaderSize))
                is CoreHeaderSize
                    or ShortOs2HeaderSize
                    or InfoHeaderSize
                    or MaskHeaderSize
                    or AlphaMaskHeaderSize
                    or Os2HeaderSize
                    or V4HeaderSize
                    or V5HeaderSize;
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        yield return new RasterFrame(
            _compression is Compression.Rle8 or Compression.Rle4
                ? new BmpRuns(this, ReadFrom(_pixelOffset), _depth, new Palette(this, _paletteRgb)).Decode(ct)
                : ReadRows(ct)
        );
    }

    /// <summary>Takes all the entries that lie before the pixels, since the count in the header is often wrong.</summary>
    private byte[] ReadPalette(long offset, bool hasFourthByte)
    {
        int entrySize = Palette.EntrySize + (hasFourthByte ? 1 : 0);
        long entries = Math.Min(1 << _depth, (_pixelOffset - offset) / entrySize);
        ByteReader table = ReadFrom(offset);
        List<byte> rgb = [];
        for (int i = 0; i < entries; i++)
        {
            ReadOnlySpan<byte> bgr = table.Take(entrySize);
            rgb.AddRange([bgr[2], bgr[1], bgr[0]]);
        }

        return [.. rgb];
    }

    private BitFields ReadMasks(bool hasAlpha)
    {
        ByteReader masks = ReadFrom(FileHeaderSize + InfoHeaderSize);
        return new BitFields(
            Red: masks.Little32(),
            Green: masks.Little32(),
            Blue: masks.Little32(),
            Alpha: hasAlpha ? masks.Little32() : 0
        );
    }

    private Raster ReadRows(CancellationToken ct)
    {
        int rowBytes = PackedRow.ByteCount(Width, _depth);
        int stride = (rowBytes + RowAlignment - 1) / RowAlignment * RowAlignment;

        // Some programs do not pad the last row.
        long length = ((long)stride * (Height - 1)) + rowBytes;
        var rows = new BmpRows(ReadFrom(_pixelOffset).Take(length), stride, _depth);
        bool mayHaveAlpha = _fields is { Alpha: not 0 };
        if (_fields is not null && !(_depth == 32 && _fields.AreWholeBytes))
        {
            return ReadUnlessInvisible(mayHaveAlpha, hasAlpha => _fields.Decode(this, rows, hasAlpha, ct));
        }

        byte[] file = Rebuild(rows);
        return ReadUnlessInvisible(mayHaveAlpha, hasAlpha =>
            new ImageSharpPixels(this, new BmpDecoder(), Width, Height) { HasAlpha = hasAlpha }.Decode(file, ct)
        );
    }

    /// <summary>The rows from the top down, under a header that counts the palette rightly and holds no profile.</summary>
    private byte[] Rebuild(BmpRows rows)
    {
        const int ColoursUsedAt = 46;
        int colours = _paletteRgb.Length / Palette.EntrySize;
        int pixelOffset = FileHeaderSize + InfoHeaderSize + (colours * sizeof(uint));
        byte[] file = new byte[pixelOffset + (rows.Stride * Height)];
        using var writer = new BinaryWriter(new MemoryStream(file));
        "BM"u8.CopyTo(file);
        writer.Seek(PixelOffsetAt, SeekOrigin.Begin);
        writer.Write(pixelOffset);
        writer.Write(InfoHeaderSize);
        writer.Write(Width);
        writer.Write(-Height);
        writer.Write((ushort)1); // Planes.
        writer.Write((ushort)_depth);
        writer.Seek(ColoursUsedAt, SeekOrigin.Begin);
        writer.Write(colours);
        writer.Seek(FileHeaderSize + InfoHeaderSize, SeekOrigin.Begin);
        for (int entry = 0; entry < _paletteRgb.Length; entry += Palette.EntrySize)
        {
            writer.Write([_paletteRgb[entry + 2], _paletteRgb[entry + 1], _paletteRgb[entry], 0]);
        }

        rows.Bytes.AsSpan().CopyTo(file.AsSpan(pixelOffset));
        return file;
    }
}
