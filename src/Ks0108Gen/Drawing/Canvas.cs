using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>
/// A one-bit picture to draw on, with (0, 0) at the top left. Any coordinates are allowed: what falls outside
/// <see cref="Clip"/> is left out. Drawing allocates nothing.
/// </summary>
public sealed partial class Canvas
{
    private const int MaxSide = 4096;

    /// <summary>Makes a blank canvas apart from any display, as for a test or for <see cref="Display.ReadBack"/>.</summary>
    /// <param name="width">1 to 4,096.</param>
    /// <param name="height">1 to 4,096.</param>
    public Canvas(int width, int height)
    {
        if (width is < 1 or > MaxSide || height is < 1 or > MaxSide)
        {
            throw new ArgumentOutOfRangeException(
                width is < 1 or > MaxSide ? nameof(width) : nameof(height),
                "Give each side of a canvas 1 to 4096 dots."
            );
        }

        Surface = new Surface(width, height);
    }

    /// <summary>The width in dots.</summary>
    public int Width => Surface.Width;

    /// <summary>The height in dots.</summary>
    public int Height => Surface.Height;

    /// <summary>The part of the canvas that drawing may change; at first, all of it.</summary>
    public Area Clip
    {
        get => Surface.Clip.ToArea();
        set => Surface.Clip = Bounds.Of(Bounds.Of(value).Within(Surface.Whole).ToArea());
    }

    internal Surface Surface { get; }

    /// <summary>Lets drawing change the whole canvas again.</summary>
    public void ResetClip() => Surface.Clip = Surface.Whole;

    /// <summary>Clears every dot, whatever the clip.</summary>
    public void Clear() => Surface.Dots.Clear();

    /// <summary>Whether a dot is dark. A place outside the canvas is clear.</summary>
    public bool GetPixel(int x, int y) => Surface.Whole.Contains(x, y) && ((Surface.ByteAt(x, y) >> (y & 7)) & 1) != 0;

    /// <summary>Makes a dot dark or clear.</summary>
    public void SetPixel(int x, int y, bool on = true)
    {
        if (Surface.Clip.Contains(x, y))
        {
            new Brush(on ? Ink.Dark : Ink.Clear).Paint(ref Surface.ByteAt(x, y), 1 << (y & 7));
        }
    }

    /// <summary>Draws a bitmap with its top left corner at (x, y).</summary>
    public void Draw(LcdBitmap bitmap, int x, int y, DrawMode mode = DrawMode.Masked)
    {
        if ((uint)mode > (uint)DrawMode.Xor)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), "Give one of DrawMode's members.");
        }

        for (int strip = 0; strip < bitmap.ChipTableCount; strip++)
        {
            int offset = BitmapLayout.StripOffset(bitmap.Height, strip);
            var dots = new PagedDots(
                bitmap.Tables[offset..],
                bitmap.Mask.IsEmpty ? default : bitmap.Mask[offset..],
                BitmapLayout.StripWidth(bitmap.Width, strip),
                bitmap.Height
            );
            Blitter.Draw(Surface, dots, x + (strip * 64L), y, mode);
        }
    }
}
