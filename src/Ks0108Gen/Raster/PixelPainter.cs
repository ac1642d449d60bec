using System.Buffers;
using Ks0108Gen.Dithering;

namespace Ks0108Gen;

/// <summary>Dithers a grey or colour picture onto a surface.</summary>
internal readonly struct PixelPainter(Surface surface, DitherKind dither, int threshold, DrawMode mode)
{
    // A wider picture borrows the room for its errors, which would be too much for a small stack.
    private const int MaxWidthOnStack = 1024;

    public void Draw(in PixelRows picture, Dot corner)
    {
        Bounds visible = Bounds.Of(corner.X, corner.Y, picture.Width, picture.Height).Within(surface.Clip);
        if (visible.IsEmpty)
        {
            return;
        }

        int errorCount = Ditherer.ErrorCount(dither, picture.Width);
        if (errorCount <= Ditherer.ErrorCount(dither, MaxWidthOnStack))
        {
            Draw(picture, corner, visible, stackalloc short[errorCount]);
            return;
        }

        short[] errors = ArrayPool<short>.Shared.Rent(errorCount);
        Draw(picture, corner, visible, errors.AsSpan(0, errorCount));
        ArrayPool<short>.Shared.Return(errors);
    }

    private void Draw(in PixelRows picture, Dot corner, Bounds visible, Span<short> errors)
    {
        // Errors come from above and from both sides. The hidden pixels there count too, so a clip changes no dot.
        Bounds needed = visible.Moved(-corner.X, -corner.Y);
        if (Ditherer.Diffuses(dither))
        {
            needed = new Bounds(0, 0, picture.Width, needed.Bottom);
        }

        var ditherer = new Ditherer(dither, threshold, errors);
        for (int y = 0; y < needed.Bottom; y++)
        {
            if (y >= needed.Top)
            {
                DrawRow(picture, corner, ditherer, (int)needed.Left, (int)needed.Right, y);
            }

            ditherer.NextRow();
        }
    }

    private void DrawRow(in PixelRows picture, Dot corner, in Ditherer ditherer, int left, int right, int y)
    {
        var darkBrush = Brush.ForDarkDots(mode);
        var clearBrush = new Brush(Ink.Clear);
        for (int x = left; x < right; x++)
        {
            int brightness = picture.BrightnessAt(x, y, out int alpha);
            bool isDark = alpha > 0 && ditherer.IsDark(x, brightness);
            bool isOpaque = mode == DrawMode.Copy || (mode == DrawMode.Masked && alpha >= Brightness.LeastOpaqueAlpha);
            if (isDark || isOpaque)
            {
                surface.PaintDot(corner.X + x, corner.Y + y, isDark ? darkBrush : clearBrush);
            }
        }
    }
}
