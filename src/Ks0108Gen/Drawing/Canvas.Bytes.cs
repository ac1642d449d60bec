namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>The length of the picture as page-major bytes: Width × ((Height + 7) / 8).</summary>
    public int ByteCount => Surface.Dots.Length;

    /// <summary>
    /// Copies the whole picture out as page-major bytes: every column of rows 0–7, then of rows 8–15, and so on.
    /// Bit 0 is the top row, and 1 is a dark dot. That is the layout of u8g2's and the SSD1306's buffers.
    /// </summary>
    /// <param name="destination">Room for at least <see cref="ByteCount"/> bytes.</param>
    public void CopyTo(Span<byte> destination)
    {
        if (destination.Length < ByteCount)
        {
            throw new ArgumentException(
                $"This canvas takes {ByteCount} bytes, but the span holds {destination.Length}. Give one of at least ByteCount bytes.",
                nameof(destination)
            );
        }

        Surface.Dots.CopyTo(destination);
    }

    /// <summary>Replaces the whole picture, whatever the clip and the origin, with bytes in the layout of <see cref="CopyTo"/>.</summary>
    /// <param name="source">Exactly <see cref="ByteCount"/> bytes.</param>
    public void CopyFrom(ReadOnlySpan<byte> source)
    {
        if (source.Length != ByteCount)
        {
            throw new ArgumentException(
                $"A canvas of {Width}×{Height} takes {ByteCount} bytes, not {source.Length}. Copy the bytes to a canvas of their own size, and draw that on this one.",
                nameof(source)
            );
        }

        var dots = new PagedDots(source, mask: default, Width, Height);
        Blitter.DrawWithin(Surface.Whole, Surface, dots, 0, 0, DrawMode.Copy);
    }
}
