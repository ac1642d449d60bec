using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>A one-bit picture that no longer changes, to save, print or compare.</summary>
public sealed class Screenshot
{
    private const int MaxDots = 1 << 24;

    private readonly bool[] _dots;

    /// <summary>Copies a picture, such as a panel's or a canvas's.</summary>
    /// <param name="width">The width in dots.</param>
    /// <param name="height">The height in dots.</param>
    /// <param name="isDark">Whether the dot at (x, y) is dark.</param>
    public Screenshot(int width, int height, Func<int, int, bool> isDark)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, MaxDots / width);
        ArgumentNullException.ThrowIfNull(isDark);
        Width = width;
        Height = height;
        _dots = new bool[width * height];
        for (int i = 0; i < _dots.Length; i++)
        {
            _dots[i] = isDark(i % width, i / width);
        }
    }

    /// <summary>The width in dots.</summary>
    public int Width { get; }

    /// <summary>The height in dots.</summary>
    public int Height { get; }

    /// <summary>Reads the form that <see cref="ToString"/> writes: a line a row, '#' for dark and '.' for clear.</summary>
    /// <exception cref="FormatException">The text is no such picture.</exception>
    public static Screenshot Parse(string text) => TextPicture.Parse(text);

    /// <summary>Reads a PBM file, plain or raw.</summary>
    /// <exception cref="FormatException">The file is no PBM.</exception>
    public static Screenshot LoadPbm(string path) => PbmReader.Read(File.ReadAllBytes(path), path);

    /// <summary>Whether a dot is dark. A place outside the picture is clear.</summary>
    public bool GetPixel(int x, int y) => (uint)x < (uint)Width && (uint)y < (uint)Height && _dots[(y * Width) + x];

    /// <summary>Saves a PNG that looks like an LCD, at five pixels a dot.</summary>
    public void SavePng(string path) => File.WriteAllBytes(path, LcdPng.Encode(this));

    /// <summary>Saves the bare dots as a plain PBM.</summary>
    public void SavePbm(string path) =>
        File.WriteAllText(path, FormattableString.Invariant($"P1\n{Width} {Height}\n{Rows('1', '0')}\n"));

    /// <summary>
    /// Throws unless this picture is the expected one. A smaller expected picture stands at the top left,
    /// with every other dot clear.
    /// </summary>
    /// <exception cref="PictureMismatchException">They differ; the message draws the difference.</exception>
    public void AssertMatches(Screenshot expected)
    {
        ArgumentNullException.ThrowIfNull(expected);
        string? difference = PictureDifference.Describe(expected, this);
        if (difference is not null)
        {
            throw new PictureMismatchException(difference);
        }
    }

    /// <summary>The picture in block characters, two rows a line, or in Braille where that is too wide.</summary>
    /// <param name="maxColumns">The terminal's width.</param>
    public string ToTerminalText(int maxColumns = int.MaxValue) => TerminalPicture.Render(this, maxColumns);

    /// <summary>A line a row, with '#' for a dark dot and '.' for a clear one.</summary>
    public override string ToString() => Rows('#', '.');

    private string Rows(char dark, char clear)
    {
        var text = new StringBuilder();
        for (int y = 0; y < Height; y++)
        {
            if (y > 0)
            {
                text.Append('\n');
            }

            for (int x = 0; x < Width; x++)
            {
                text.Append(GetPixel(x, y) ? dark : clear);
            }
        }

        return text.ToString();
    }
}
