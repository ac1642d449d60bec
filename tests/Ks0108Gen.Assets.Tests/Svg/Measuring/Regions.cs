namespace Ks0108Gen.Assets.Tests.Svg.Measuring;

/// <summary>The connected regions of one tone. Dark points join at corners too, and clear ones only at sides.</summary>
internal sealed class Regions
{
    public const int None = -1;

    /// <summary>Of the clear regions, the one around the picture.</summary>
    public const int Outside = 0;

    private static readonly (int X, int Y)[] Steps =
    [
        (1, 0),
        (-1, 0),
        (0, 1),
        (0, -1),
        (1, 1),
        (1, -1),
        (-1, 1),
        (-1, -1),
    ];

    // The labels have a border of one point.
    private readonly int[,] _labels;

    public Regions(Bits picture, bool dark)
    {
        int width = picture.Width + 2;
        int height = picture.Height + 2;
        _labels = new int[width, height];
        var open = new Stack<(int X, int Y)>();
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (IsNew(x, y))
                {
                    Areas.Add(0);
                    Visit(x, y);
                }

                while (open.TryPop(out (int X, int Y) point))
                {
                    foreach ((int stepX, int stepY) in Steps.AsSpan(0, dark ? 8 : 4))
                    {
                        if (IsNew(point.X + stepX, point.Y + stepY))
                        {
                            Visit(point.X + stepX, point.Y + stepY);
                        }
                    }
                }
            }
        }

        bool IsNew(int x, int y) =>
            x >= 0 && y >= 0 && x < width && y < height && _labels[x, y] == 0 && picture[x - 1, y - 1] == dark;

        void Visit(int x, int y)
        {
            _labels[x, y] = Areas.Count;
            Areas[^1]++;
            open.Push((x, y));
        }
    }

    public List<int> Areas { get; } = [];

    public int this[int x, int y] =>
        x >= -1 && y >= -1 && x < _labels.GetLength(0) - 1 && y < _labels.GetLength(1) - 1
            ? _labels[x + 1, y + 1] - 1
            : None;
}
