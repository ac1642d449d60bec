using Ks0108Gen.Dithering;

namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>Draws a grey picture, with the same threshold and dithers that the build gives to image files.</summary>
    /// <param name="pixels">Rows of one byte a pixel, from the top. 0 is black, and 255 is white.</param>
    /// <param name="width">The width in pixels. Each pixel becomes one dot.</param>
    /// <param name="height">The height in pixels.</param>
    /// <param name="x">The left column.</param>
    /// <param name="y">The top row.</param>
    /// <param name="dither">How greys become dots.</param>
    /// <param name="threshold">From 1 to 255: a dot is dark where its brightness is below this. A dither makes it mid-grey.</param>
    /// <param name="mode">How the picture meets what is under it.</param>
    /// <param name="stride">The bytes from the start of one row to the next; 0 if the rows have no gap.</param>
    public void DrawGray(
        ReadOnlySpan<byte> pixels,
        int width,
        int height,
        int x,
        int y,
        Dither dither = Dither.None,
        int threshold = Ditherer.Middle,
        DrawMode mode = DrawMode.Masked,
        int stride = 0
    ) => DrawPixels(new PixelRows(pixels, PixelOrder.Gray, width, height, stride), x, y, dither, threshold, mode);

    /// <summary>
    /// Draws a colour picture of four bytes a pixel: red, green, blue and alpha, not premultiplied. It is laid over white,
    /// and its alpha is its mask. The rest is as for <see cref="DrawGray"/>.
    /// </summary>
    public void DrawRgba(
        ReadOnlySpan<byte> pixels,
        int width,
        int height,
        int x,
        int y,
        Dither dither = Dither.None,
        int threshold = Ditherer.Middle,
        DrawMode mode = DrawMode.Masked,
        int stride = 0
    ) => DrawPixels(new PixelRows(pixels, PixelOrder.Rgba, width, height, stride), x, y, dither, threshold, mode);

    /// <summary>Draws a colour picture whose bytes are blue, green, red and alpha. The rest is as for <see cref="DrawRgba"/>.</summary>
    public void DrawBgra(
        ReadOnlySpan<byte> pixels,
        int width,
        int height,
        int x,
        int y,
        Dither dither = Dither.None,
        int threshold = Ditherer.Middle,
        DrawMode mode = DrawMode.Masked,
        int stride = 0
    ) => DrawPixels(new PixelRows(pixels, PixelOrder.Bgra, width, height, stride), x, y, dither, threshold, mode);

    private void DrawPixels(in PixelRows picture, int x, int y, Dither dither, int threshold, DrawMode mode)
    {
        RequireKnown(mode);
        if (dither is < Dither.None or > Dither.Bayer)
        {
            throw new ArgumentOutOfRangeException(nameof(dither), "Give one of Dither's members.");
        }

        if (threshold is < 1 or > Brightness.White)
        {
            throw new ArgumentOutOfRangeException(
                nameof(threshold),
                "Give 1 to 255: a dot is dark where its brightness is below that."
            );
        }

        new PixelPainter(Surface, (DitherKind)dither, threshold, mode).Draw(picture, SurfaceDot(x, y));
    }
}
