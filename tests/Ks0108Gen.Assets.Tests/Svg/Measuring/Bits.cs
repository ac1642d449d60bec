namespace Ks0108Gen.Assets.Tests.Svg.Measuring;

/// <summary>A one-bit picture to measure. It shares no code with the fitter, so that their mistakes cannot cancel.</summary>
internal sealed class Bits
{
    private readonly bool[] _dark;

    public Bits(int width, int height, Func<int, int, bool> isDark)
    {
        Width = width;
        Height = height;
        _dark = new bool[width * height];
        for (int i = 0; i < _dark.Length; i++)
        {
            _dark[i] = isDark(i % width, i / width);
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool IsBlank => !_dark.Contains(true);

    public bool this[int x, int y] => x >= 0 && y >= 0 && x < Width && y < Height && _dark[(y * Width) + x];

    public static Bits Of(DotPicture dots) => new(dots.Width, dots.Height, (x, y) => dots[x, y]);

    public Bits Transposed() => new(Height, Width, (x, y) => this[y, x]);

    /// <summary>The dark that both have, as a share of the dark that either has.</summary>
    public double Overlap(Bits other)
    {
        int both = 0;
        int either = 0;
        for (int i = 0; i < _dark.Length; i++)
        {
            both += _dark[i] && other._dark[i] ? 1 : 0;
            either += _dark[i] || other._dark[i] ? 1 : 0;
        }

        return either == 0 ? 1 : (double)both / either;
    }

    /// <summary>The overlap with its mirror image about the middle of what is dark.</summary>
    public double Symmetry()
    {
        int[] columns = [.. Enumerable.Range(0, Width).Where(x => Enumerable.Range(0, Height).Any(y => this[x, y]))];
        return columns.Length == 0
            ? 1
            : Overlap(new Bits(Width, Height, (x, y) => this[columns[0] + columns[^1] - x, y]));
    }

    /// <summary>The first column and the length of the dark run through a point.</summary>
    public (int Start, int Length) RunAt(int x, int y)
    {
        int start = x;
        int end = x;
        while (this[start - 1, y])
        {
            start--;
        }

        while (this[end, y])
        {
            end++;
        }

        return (start, end - start);
    }
}
