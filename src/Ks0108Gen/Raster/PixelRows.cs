using Ks0108Gen.Dithering;

namespace Ks0108Gen;

/// <summary>A grey or colour picture in the caller's memory.</summary>
internal readonly ref struct PixelRows
{
    private const int ColourBytes = 4;
    private const int OpaqueAlpha = 255;

    private readonly ReadOnlySpan<byte> _pixels;
    private readonly PixelOrder _order;
    private readonly long _stride;

    public PixelRows(ReadOnlySpan<byte> pixels, PixelOrder order, int width, int height, int stride)
    {
        if (width < 0 || height < 0)
        {
            string name = width < 0 ? nameof(width) : nameof(height);
            throw new ArgumentOutOfRangeException(name, "Give the picture a width and a height of 0 or more.");
        }

        long rowBytes = order == PixelOrder.Gray ? width : (long)width * ColourBytes;
        if (stride != 0 && stride < rowBytes)
        {
            throw new ArgumentOutOfRangeException(
                nameof(stride),
                $"A row takes {rowBytes} bytes. Give a stride of at least that many bytes, or 0 for rows with no gap."
            );
        }

        // The last row needs no gap after it. The product can exceed the range of a long.
        _stride = stride == 0 ? rowBytes : stride;
        ulong needed = width == 0 || height == 0 ? 0 : ((ulong)(height - 1) * (ulong)_stride) + (ulong)rowBytes;
        if ((ulong)pixels.Length < needed)
        {
            throw new ArgumentException(
                $"A picture of {width}×{height} takes {needed} bytes, but there are {pixels.Length}. Give its true size. DrawGray takes one byte a pixel; DrawRgba and DrawBgra take four.",
                nameof(pixels)
            );
        }

        _pixels = pixels;
        _order = order;
        Width = width;
        Height = height;
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>A pixel's brightness on white paper, and its alpha.</summary>
    public int BrightnessAt(int x, int y, out int alpha)
    {
        int rowStart = (int)(y * _stride);
        if (_order == PixelOrder.Gray)
        {
            alpha = OpaqueAlpha;
            return _pixels[rowStart + x];
        }

        ReadOnlySpan<byte> pixel = _pixels.Slice(rowStart + (x * ColourBytes), ColourBytes);
        alpha = pixel[3];
        int brightness =
            _order == PixelOrder.Rgba
                ? Brightness.Of(red: pixel[0], green: pixel[1], blue: pixel[2])
                : Brightness.Of(red: pixel[2], green: pixel[1], blue: pixel[0]);
        return Brightness.OverWhite(brightness, alpha);
    }
}
