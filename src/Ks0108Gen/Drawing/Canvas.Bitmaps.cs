using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>Draws a bitmap with its top left corner at (x, y).</summary>
    public void Draw(LcdBitmap bitmap, int x, int y, DrawMode mode = DrawMode.Masked)
    {
        RequireKnown(mode);
        for (int strip = 0; strip < bitmap.ChipTableCount; strip++)
        {
            long left = SurfaceX(x) + (strip * ChipGrid.ChipSide);
            Blitter.Draw(Surface, StripOf(bitmap, strip), left, SurfaceY(y), mode);
        }
    }

    /// <summary>Draws a bitmap flipped or enlarged. The top left corner of the result is at (x, y).</summary>
    public void Draw(LcdBitmap bitmap, int x, int y, BitmapStyle style, DrawMode mode = DrawMode.Masked)
    {
        RequireKnown(mode);
        var blitter = new StyledBlitter(Surface, style, mode);
        for (int strip = 0; strip < bitmap.ChipTableCount; strip++)
        {
            PagedDots dots = StripOf(bitmap, strip);
            long column = strip * ChipGrid.ChipSide;
            if (style.FlipHorizontal)
            {
                column = bitmap.Width - column - dots.Width;
            }

            blitter.Draw(dots, SurfaceX(x) + (column * style.Scale), SurfaceY(y));
        }
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private static PagedDots StripOf(LcdBitmap bitmap, int strip)
    {
        int offset = BitmapLayout.StripOffset(bitmap.Height, strip);
        ReadOnlySpan<byte> mask = bitmap.Mask.IsEmpty ? default : bitmap.Mask[offset..];
        return new PagedDots(
            bitmap.Tables[offset..],
            mask,
            BitmapLayout.StripWidth(bitmap.Width, strip),
            bitmap.Height
        );
    }

    internal static void RequireKnown(DrawMode mode)
    {
        if (mode is < DrawMode.Masked or > DrawMode.Xor)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), "Give one of DrawMode's members.");
        }
    }
}
