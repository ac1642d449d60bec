using System.Text;

namespace Ks0108Gen.Assets;

/// <summary>A one-bit picture, in which true is a dark dot. Either side may be 0, as for the glyph of a space.</summary>
public sealed class DotPicture(int width, int height)
{
    private readonly bool[] _dots = new bool[width * height];

    public int Width { get; } = width;

    public int Height { get; } = height;

    public bool this[int x, int y]
    {
        get => _dots[(y * Width) + x];
        set => _dots[(y * Width) + x] = value;
    }

    /// <summary>One line a row, with '#' for a dark dot and '.' for a clear one.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        for (int y = 0; y < Height; y++)
        {
            text.Append(y == 0 ? "" : "\n");
            for (int x = 0; x < Width; x++)
            {
                text.Append(this[x, y] ? '#' : '.');
            }
        }

        return text.ToString();
    }
}
