using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>
/// The run-length coding of 4-bit and 8-bit bitmaps. Pixels that it jumps over stay transparent.
/// ImageSharp 2.1 drops empty rows, and shifts all that follows a run into a row's padding.
/// </summary>
internal sealed class BmpRuns(ImageSource source, ByteReader data, int depth, Palette palette)
{
    // A command is two bytes. If the first is 0, the second is one of these, or else a number of pixels that follow.
    private const int EndOfRow = 0;
    private const int EndOfBitmap = 1;
    private const int Jump = 2;

    private const int RowAlignmentBits = 32;

    private readonly Raster _raster = new(source.Width, source.Height, hasAlpha: true);
    private int _x;
    private int _y;

    private bool IsFull => _y >= _raster.Height || (_y == _raster.Height - 1 && _x >= _raster.Width);

    /// <summary>The rows in the order in which they are stored.</summary>
    public Raster Decode(CancellationToken ct)
    {
        while (!IsFull)
        {
            ct.ThrowIfCancellationRequested();
            int repeats = data.Byte();
            int command = data.Byte();
            if (repeats > 0)
            {
                Put(start: data.Position - 1, repeats, period: 8 / depth);
                continue;
            }

            switch (command)
            {
                case EndOfRow:
                    _x = 0;
                    _y++;
                    break;
                case EndOfBitmap:
                    return _raster;
                case Jump:
                    _x = Math.Min(_x + data.Byte(), _raster.Width);
                    _y += data.Byte();
                    break;
                default:
                    int length = PackedRow.ByteCount(command, depth);
                    int evenLength = length + (length % 2);
                    Put(data.Take(evenLength).Offset, command, period: command);
                    break;
            }
        }

        return _raster;
    }

    /// <summary>Puts pixels from the file, going back to <paramref name="start"/> after each <paramref name="period"/> of them.</summary>
    private void Put(int start, int count, int period)
    {
        // Encoders may run on into a row's padding, but no further.
        if (_x + count >= _raster.Width + (RowAlignmentBits / depth))
        {
            throw source.Damaged("a run passes the end of its row");
        }

        int shown = Math.Min(count, _raster.Width - _x);
        for (int i = 0; i < shown; i++)
        {
            int entry = PackedRow.Sample(source.File.Bytes, start, i % period, depth);
            _raster.Set((_y * _raster.Width) + _x + i, palette[entry]);
        }

        _x += shown;
    }
}
