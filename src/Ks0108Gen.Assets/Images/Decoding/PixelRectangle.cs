namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>A rectangle of pixels or dots.</summary>
internal readonly record struct PixelRectangle(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;
}
