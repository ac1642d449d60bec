using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>One level from 0 to 255 for each pixel.</summary>
internal sealed class Plane(int width, int height)
{
    private readonly byte[] _levels = new byte[width * height];

    public int Width { get; } = width;

    public int Height { get; } = height;

    public IEnumerable<int> Levels => _levels.Select(level => (int)level);

    public int this[int x, int y]
    {
        get => _levels[(y * Width) + x];
        set => _levels[(y * Width) + x] = (byte)value;
    }

    public static Plane Of(int width, int height, Func<int, int, int> levelAt)
    {
        var plane = new Plane(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                plane[x, y] = levelAt(x, y);
            }
        }

        return plane;
    }

    /// <summary>The level of a pixel, or 0 outside the plane.</summary>
    public int At(int x, int y) => (uint)x < (uint)Width && (uint)y < (uint)Height ? this[x, y] : 0;

    /// <summary>The plane in which each pixel outside the area has the level of the nearest one inside it.</summary>
    public Plane ExtendFrom(PixelRectangle area)
    {
        bool isWhole = area.Width == Width && area.Height == Height;
        if (isWhole || area.Width == 0 || area.Height == 0)
        {
            return this;
        }

        return Of(Width, Height, (x, y) => this[Clamp(x, area.X, area.Right), Clamp(y, area.Y, area.Bottom)]);

        static int Clamp(int value, int first, int end) => Math.Max(first, Math.Min(end - 1, value));
    }

    /// <summary>The highest level in the square around each pixel.</summary>
    public Plane Highest(int radius) =>
        FilterAndTranspose(radius, highest: true).FilterAndTranspose(radius, highest: true);

    /// <summary>The lowest level in the square around each pixel.</summary>
    public Plane Lowest(int radius) =>
        FilterAndTranspose(radius, highest: false).FilterAndTranspose(radius, highest: false);

    /// <summary>Filters along the rows. Done twice, it covers a square and leaves the plane upright.</summary>
    private Plane FilterAndTranspose(int radius, bool highest)
    {
        var result = new Plane(Height, Width);
        for (int y = 0; y < Height; y++)
        {
            int row = y * Width;
            for (int x = 0; x < Width; x++)
            {
                byte extreme = _levels[row + x];
                int last = row + Math.Min(Width - 1, x + radius);
                for (int i = row + Math.Max(0, x - radius); i <= last; i++)
                {
                    extreme = highest ? Math.Max(extreme, _levels[i]) : Math.Min(extreme, _levels[i]);
                }

                result._levels[(x * Height) + y] = extreme;
            }
        }

        return result;
    }
}
