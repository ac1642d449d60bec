using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>One picture, frame or cell at its final size, still in greys.</summary>
/// <param name="Picture">One pixel for each dot, with alpha.</param>
/// <param name="Content">The part that is not padding. It is empty for a cell that lies in the padding.</param>
/// <param name="DelayMilliseconds">How long the file says to show it.</param>
internal sealed record Tile(Raster Picture, PixelRectangle Content, int? DelayMilliseconds = null)
{
    /// <summary>The strokes as the source has them, if it was scaled down and they are needed.</summary>
    public Strokes? Strokes { get; init; }

    public int Width => Picture.Width;

    public int Height => Picture.Height;

    public IEnumerable<PixelPoint> Dots => Content.Points();

    public IEnumerable<PixelPoint> Border => Dots.Where(Content.IsOnBorder);

    public bool HasTransparency => Dots.Any(dot => Alpha(dot) < Raster.Half);

    public int Ink(PixelPoint dot) => Picture.Ink[IndexOf(dot)];

    public int Alpha(PixelPoint dot) => Picture.AlphaAt(IndexOf(dot));

    /// <summary>The dot's own luma, as if it were opaque.</summary>
    public int Tone(PixelPoint dot)
    {
        int alpha = Alpha(dot);
        return alpha == 0 ? Raster.Full : Raster.Clamp(Raster.Full - Raster.ToByte(Ink(dot), alpha));
    }

    public Tile Cut(PixelRectangle cell)
    {
        if (cell.Width == Width && cell.Height == Height)
        {
            return this;
        }

        var part = new Raster(cell.Width, cell.Height, hasAlpha: true);
        for (int y = 0; y < cell.Height; y++)
        {
            int start = IndexOf(new PixelPoint(cell.X, cell.Y + y));
            Array.Copy(Picture.Ink, start, part.Ink, y * cell.Width, cell.Width);
            Array.Copy(Picture.Alpha!, start, part.Alpha!, y * cell.Width, cell.Width);
        }

        return new Tile(part, Content.Within(cell), DelayMilliseconds);
    }

    /// <summary>A picture of this size with the same padding.</summary>
    public Raster Repaint(Func<PixelPoint, (int Tone, int Alpha)> paint)
    {
        var result = new Raster(Width, Height, hasAlpha: true);
        foreach (PixelPoint dot in Dots)
        {
            (int tone, int alpha) = paint(dot);
            result.Set(IndexOf(dot), tone, alpha);
        }

        return result;
    }

    private int IndexOf(PixelPoint dot) => (dot.Y * Width) + dot.X;
}
