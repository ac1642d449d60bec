using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Png;

/// <summary>Turns a PNG's rows into pixels, by its colour type, depth and interlacing.</summary>
internal sealed class PngPixels
{
    private const int Grey = 0;
    private const int Rgb = 2;
    private const int Indexed = 3;
    private const int GreyAlpha = 4;
    private const int RgbAlpha = 6;

    private static readonly Pass[] Sequential = [new(0, 0, 1, 1)];
    private static readonly Pass[] Adam7 =
    [
        new(0, 0, 8, 8),
        new(4, 0, 8, 8),
        new(0, 4, 4, 8),
        new(2, 0, 4, 4),
        new(0, 2, 2, 4),
        new(1, 0, 2, 2),
        new(0, 1, 1, 2),
    ];

    private readonly ImageSource _source;
    private readonly int _depth;
    private readonly int _colourType;
    private readonly int _channels;
    private readonly Pass[] _passes;

    /// <param name="source">The file.</param>
    /// <param name="header">The header chunk, after the size.</param>
    public PngPixels(ImageSource source, ByteReader header)
    {
        _source = source;
        _depth = header.Byte();
        _colourType = header.Byte();
        _channels = (_colourType, _depth) switch
        {
            (Grey, 1 or 2 or 4 or 8 or 16) or (Indexed, 1 or 2 or 4 or 8) => 1,
            (GreyAlpha, 8 or 16) => 2,
            (Rgb, 8 or 16) => 3,
            (RgbAlpha, 8 or 16) => 4,
            _ => throw source.Damaged("its colour type and depth do not go together"),
        };
        int compression = header.Byte();
        int filtering = header.Byte();
        int interlacing = header.Byte();
        if (compression != 0 || filtering != 0 || interlacing > 1)
        {
            throw source.Damaged("its header names an unknown method");
        }

        _passes = interlacing == 0 ? Sequential : Adam7;
        Palette = new Palette(source, []);
    }

    public Palette Palette { get; set; }

    /// <summary>An alpha for each palette entry, or the one colour that is transparent.</summary>
    public byte[] Transparency { get; set; } = [];

    private bool HasAlphaChannel => _colourType is GreyAlpha or RgbAlpha;

    public Raster Decode(int width, int height, IEnumerable<ArraySegment<byte>> data, CancellationToken ct)
    {
        var raster = new Raster(width, height, hasAlpha: HasAlphaChannel || Transparency.Length > 0);
        using var rows = new PngRows(_source, data, PackedRow.ByteCount(_channels, _depth));
        foreach (Pass pass in _passes)
        {
            // In a small picture some passes have no columns, and then they have no rows either.
            int columns = (width - pass.X + pass.StepX - 1) / pass.StepX;
            if (columns == 0)
            {
                continue;
            }

            rows.BeginPass(PackedRow.ByteCount(columns * _channels, _depth));
            for (int y = pass.Y; y < height; y += pass.StepY)
            {
                ct.ThrowIfCancellationRequested();
                byte[] row = rows.Next();
                for (int column = 0; column < columns; column++)
                {
                    int x = pass.X + (column * pass.StepX);
                    SetPixel(raster, (y * width) + x, row, column * _channels);
                }
            }
        }

        return raster;
    }

    private void SetPixel(Raster raster, int index, byte[] row, int first)
    {
        if (_colourType == Indexed)
        {
            int entry = PackedRow.Sample(row, 0, first, _depth);
            raster.Set(index, Palette[entry], entry < Transparency.Length ? Transparency[entry] : Raster.Full);
            return;
        }

        int tone = _colourType is Grey or GreyAlpha
            ? _source.ToneOf(Level(row, first))
            : _source.ToneOf(Level(row, first), Level(row, first + 1), Level(row, first + 2));
        raster.Set(index, tone, AlphaOf(row, first));
    }

    private int AlphaOf(byte[] row, int first)
    {
        if (HasAlphaChannel)
        {
            return Level(row, first + _channels - 1);
        }

        return IsTransparentColour(row, first) ? 0 : Raster.Full;
    }

    private int Level(byte[] row, int sample) =>
        _depth == 8
            ? row[sample]
            : Raster.ToByte(PackedRow.Sample(row, 0, sample, _depth), PackedRow.MaxSample(_depth));

    private bool IsTransparentColour(byte[] row, int first)
    {
        // The colour has 16 bits for each channel, whatever the depth.
        const int StoredBits = 16;
        if (Transparency.Length < PackedRow.ByteCount(_channels, StoredBits))
        {
            return false;
        }

        for (int channel = 0; channel < _channels; channel++)
        {
            int transparent = PackedRow.Sample(Transparency, 0, channel, StoredBits) & PackedRow.MaxSample(_depth);
            if (PackedRow.Sample(row, 0, first + channel, _depth) != transparent)
            {
                return false;
            }
        }

        return true;
    }

    private readonly record struct Pass(int X, int Y, int StepX, int StepY);
}
