using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>A way to walk a raster, so that a photo is cropped, turned and flipped without being copied.</summary>
internal readonly record struct RasterView(int Width, int Height, int Origin, int StepX, int StepY)
{
    /// <summary>The whole of a picture, as its EXIF orientation says to show it.</summary>
    public static RasterView Upright(ImageSource source)
    {
        var stored = new RasterView(source.Width, source.Height, Origin: 0, StepX: 1, StepY: source.Width);
        return source.Orientation switch
        {
            Orientation.FlipX => stored.FlipX(),
            Orientation.Rotate180 => stored.Rotate(180),
            Orientation.FlipY => stored.FlipY(),
            Orientation.Transpose => stored.Transpose(),
            Orientation.Rotate90 => stored.Rotate(90),
            Orientation.Transverse => stored.Transpose().Rotate(180),
            Orientation.Rotate270 => stored.Rotate(270),
            _ => stored,
        };
    }

    public int IndexOf(int x, int y) => Origin + (x * StepX) + (y * StepY);

    public RasterView Crop(PixelRectangle area) =>
        this with
        {
            Width = area.Width,
            Height = area.Height,
            Origin = IndexOf(area.X, area.Y),
        };

    public RasterView FlipX() => this with { Origin = IndexOf(Width - 1, 0), StepX = -StepX };

    public RasterView FlipY() => this with { Origin = IndexOf(0, Height - 1), StepY = -StepY };

    public RasterView Rotate(int degreesClockwise) =>
        ((degreesClockwise + 360) % 360) switch
        {
            90 => Transpose().FlipX(),
            180 => FlipX().FlipY(),
            270 => Transpose().FlipY(),
            _ => this,
        };

    private RasterView Transpose() => new(Height, Width, Origin, StepY, StepX);
}
