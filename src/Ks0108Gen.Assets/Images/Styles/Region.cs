using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>A set of the pixels or dots of a picture. Nothing outside the picture belongs to it.</summary>
internal sealed class Region(int width, int height)
{
    private readonly bool[] _members = new bool[width * height];

    public PixelRectangle Bounds { get; } = new(0, 0, width, height);

    public IEnumerable<PixelPoint> Members => Bounds.Points().Where(point => this[point]);

    public bool this[PixelPoint point]
    {
        get => (uint)point.X < (uint)width && (uint)point.Y < (uint)height && _members[(point.Y * width) + point.X];
        set => _members[(point.Y * width) + point.X] = value;
    }

    public static Region Of(int width, int height, IEnumerable<PixelPoint> members)
    {
        var region = new Region(width, height);
        foreach (PixelPoint member in members)
        {
            region[member] = true;
        }

        return region;
    }

    /// <summary>Whether the point belongs to it, and a point that shares a side does not.</summary>
    public bool HasOnEdge(PixelPoint point) =>
        this[point] && !Array.TrueForAll(PixelPoint.Sides, side => this[point + side]);

    /// <summary>Whether the point or one of its eight neighbours belongs to it.</summary>
    public bool Touches(PixelPoint point) => this[point] || Array.Exists(PixelPoint.Around, step => this[point + step]);

    /// <summary>Removes the members that can be reached from the seeds by the given steps.</summary>
    /// <returns>What was removed.</returns>
    public List<PixelPoint> RemoveConnected(IEnumerable<PixelPoint> seeds, PixelPoint[] steps)
    {
        List<PixelPoint> removed = [];
        foreach (PixelPoint seed in seeds)
        {
            Remove(seed);
        }

        for (int next = 0; next < removed.Count; next++)
        {
            foreach (PixelPoint step in steps)
            {
                Remove(removed[next] + step);
            }
        }

        return removed;

        void Remove(PixelPoint point)
        {
            if (this[point])
            {
                this[point] = false;
                removed.Add(point);
            }
        }
    }
}
