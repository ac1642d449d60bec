namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>A rectangle of pixels or dots.</summary>
internal readonly record struct PixelRectangle(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public bool Contains(PixelPoint point) => point.X >= X && point.X < Right && point.Y >= Y && point.Y < Bottom;

    public bool IsOnBorder(PixelPoint point) =>
        point.X == X || point.X == Right - 1 || point.Y == Y || point.Y == Bottom - 1;

    public PixelRectangle Times(int factor) => new(X * factor, Y * factor, Width * factor, Height * factor);

    /// <summary>Row by row.</summary>
    public IEnumerable<PixelPoint> Points()
    {
        for (int y = Y; y < Bottom; y++)
        {
            for (int x = X; x < Right; x++)
            {
                yield return new PixelPoint(x, y);
            }
        }
    }

    /// <summary>The part that lies in a frame, counted from the frame's top left.</summary>
    public PixelRectangle Within(PixelRectangle frame)
    {
        int left = Math.Max(X, frame.X);
        int top = Math.Max(Y, frame.Y);
        int width = Math.Max(0, Math.Min(Right, frame.Right) - left);
        int height = Math.Max(0, Math.Min(Bottom, frame.Bottom) - top);
        return new PixelRectangle(left - frame.X, top - frame.Y, width, height);
    }
}
