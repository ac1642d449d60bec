using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>Chooses the components that brightness depends on, and combines them. For a photo that is luma alone.</summary>
internal sealed class JpegColours
{
    private const int AdobeUntransformed = 0;

    private readonly JpegFrame _frame;
    private readonly Raster _raster;
    private readonly bool _isRgb;
    private readonly JpegComponent[] _used;

    public JpegColours(JpegFrame frame, bool hasJfif, int? adobeTransform)
    {
        _frame = frame;
        _raster = new Raster(frame.Width, frame.Height, hasAlpha: false);

        // Adobe's CMYK is stored inverted, so its first three components read as red, green and blue.
        _isRgb = frame.Components switch
        {
            [_, _, _, _] => adobeTransform is null or AdobeUntransformed,
            [var r, var g, var b] when !hasJfif => adobeTransform == AdobeUntransformed
                || (adobeTransform, r.Id, g.Id, b.Id) is (null, 'R', 'G', 'B'),
            _ => false,
        };
        _used = [.. frame.Components.Where((_, index) => _isRgb || index is 0 or 3)];
        foreach (JpegComponent component in _used)
        {
            // A full-size first component is decoded in place, which halves the memory for a photo.
            int length = component.Width * component.Height;
            component.Keep(component == _used[0] && length == _raster.Ink.Length ? _raster.Ink : new byte[length]);
        }
    }

    public Raster ToRaster(CancellationToken ct)
    {
        Array.ForEach(_used, component => component.Finish(ct));
        byte[][] rows = [.. _used.Select(_ => new byte[_frame.Width])];
        byte[] first = rows[0];
        byte[]? black = _frame.Components.Length == 4 ? rows[^1] : null;
        byte[] ink = _raster.Ink;
        for (int y = 0; y < _frame.Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int i = 0; i < rows.Length; i++)
            {
                ReadRow(_used[i], y, rows[i]);
            }

            for (int x = 0, start = y * first.Length; x < first.Length; x++)
            {
                // YCCK holds the luma of the inks, which is the opposite of the luma of the light.
                int luma =
                    _isRgb ? Raster.Luma(first[x], rows[1][x], rows[2][x])
                    : black is null ? first[x]
                    : 255 - first[x];
                ink[start + x] = (byte)(255 - (black is null ? luma : Raster.Multiply(luma, black[x])));
            }
        }

        return _raster;
    }

    private void ReadRow(JpegComponent component, int y, byte[] row)
    {
        int start = y * component.Down / _frame.MaxDown * component.Width;
        if (component.Across == _frame.MaxAcross)
        {
            Array.Copy(component.Samples!, start, row, 0, row.Length);
            return;
        }

        for (int x = 0; x < row.Length; x++)
        {
            row[x] = component.Samples![start + (x * component.Across / _frame.MaxAcross)];
        }
    }
}
