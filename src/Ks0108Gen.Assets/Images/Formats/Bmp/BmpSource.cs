using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>A Windows or OS/2 bitmap. ImageSharp 2.1 is not used, because it fills in missing rows and reads only some bit fields.</summary>
internal sealed class BmpSource : ImageSource
{
    private const int FileHeaderSize = 14;
    private const int CoreHeaderSize = 12;
    private const int InfoHeaderSize = 40;
    private const int AlphaMaskHeaderSize = 56;
    private const int Os2HeaderSize = 64;

    private readonly long _pixelOffset;
    private readonly bool _topDown;
    private readonly int _depth;
    private readonly Compression _compression;
    private readonly Palette? _palette;
    private readonly BitFields? _fields;

    public BmpSource(AssetFile file)
        : base(file, "BMP")
    {
        ByteReader header = ReadFrom(10);
        _pixelOffset = header.Little32();
        uint headerSize = header.Little32();
        bool core = headerSize == CoreHeaderSize;
        (long width, long height) = core
            ? (header.Little16(), header.Little16())
            : ((int)header.Little32(), (int)header.Little32());
        SetSize(width, Math.Abs(height));
        _topDown = height < 0;
        _depth = header.Skip(2).Little16();
        _compression = headerSize >= InfoHeaderSize ? (Compression)header.Little32() : Compression.None;
        if (_pixelOffset < FileHeaderSize + headerSize)
        {
            throw Damaged("its pixels begin inside its header");
        }

        switch (_compression, _depth)
        {
            case (Compression.None, 1 or 2 or 4 or 8) or (Compression.Rle8, 8) or (Compression.Rle4, 4):
                _palette = ReadPalette(FileHeaderSize + headerSize, core ? 3 : 4);
                break;
            case (Compression.None, 16 or 24 or 32):
                _fields = BitFields.Standard(_depth);
                break;
            case (Compression.BitFields or Compression.AlphaBitFields, 16 or 32) when headerSize != Os2HeaderSize:
                ByteReader masks = ReadFrom(FileHeaderSize + InfoHeaderSize);
                bool hasAlpha = headerSize >= AlphaMaskHeaderSize || _compression == Compression.AlphaBitFields;
                _fields = new BitFields(
                    masks.Little32(),
                    masks.Little32(),
                    masks.Little32(),
                    hasAlpha ? masks.Little32() : 0
                );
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
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("BM"u8)
        && (
            bytes.Length < FileHeaderSize + 4
            || bytes.Slice(FileHeaderSize)
                is [
                    CoreHeaderSize
                    or 16
                    or InfoHeaderSize
                    or 52
                    or AlphaMaskHeaderSize
                    or Os2HeaderSize
                    or 108
                    or 124,
                    0,
                    0,
                    0,
                    ..,
                ]
        );

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        yield return new RasterFrame(
            _compression is Compression.Rle8 or Compression.Rle4
                ? BmpRuns.Decode(this, ReadFrom(_pixelOffset), _depth, _palette!, _topDown, ct)
                : ReadRows(ct)
        );
    }

    /// <summary>Takes all the entries that lie before the pixels, since the count in the header is often wrong.</summary>
    private Palette ReadPalette(long offset, int entrySize)
    {
        ByteReader table = ReadFrom(offset);
        byte[] lumas = new byte[Math.Min(1 << _depth, (_pixelOffset - offset) / entrySize)];
        for (int i = 0; i < lumas.Length; i++, table.Skip(entrySize - 3))
        {
            lumas[i] = (byte)Raster.Luma(blue: table.Byte(), green: table.Byte(), red: table.Byte());
        }

        return new Palette(this, lumas);
    }

    private Raster ReadRows(CancellationToken ct)
    {
        int rowBytes = PackedRow.ByteCount(Width, _depth);
        int stride = (rowBytes + 3) & ~3;

        // Some programs do not pad the last row.
        ArraySegment<byte> rows = ReadFrom(_pixelOffset).Take(((long)stride * (Height - 1)) + rowBytes);

        // Many programs leave the fourth byte at zero without meaning a picture that nobody can see.
        var raster = new Raster(Width, Height, hasAlpha: _fields?.AnyAlpha(rows, stride, Width, _depth / 8) == true);
        for (int row = 0; row < Height; row++)
        {
            ct.ThrowIfCancellationRequested();
            int start = rows.Offset + (row * stride);
            for (int x = 0, index = (_topDown ? row : Height - 1 - row) * Width; x < Width; x++, index++)
            {
                if (_fields is null)
                {
                    raster.Set(index, _palette![PackedRow.Sample(File.Bytes, start, x, _depth)]);
                }
                else
                {
                    _fields.Set(raster, index, File.Bytes.AsSpan(start + (x * (_depth / 8)), _depth / 8));
                }
            }
        }

        return raster;
    }
}
