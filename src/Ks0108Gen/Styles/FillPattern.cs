using Ks0108Gen.Dithering;

namespace Ks0108Gen;

/// <summary>
/// A tile of 8×8 dots to fill a shape with. The ink goes on the tile's dark dots, and the others stay as they are.
/// Tiles start at the canvas's top left whatever the origin, so shapes that touch show no seam.
/// </summary>
public readonly record struct FillPattern
{
    private const int Side = 8;

    /// <summary>Makes a pattern by repeating a bitmap.</summary>
    /// <param name="tile">A bitmap whose width and height are each 1, 2, 4 or 8.</param>
    public FillPattern(LcdBitmap tile)
    {
        if (tile.Width is not (1 or 2 or 4 or Side) || tile.Height is not (1 or 2 or 4 or Side))
        {
            throw new ArgumentException(
                "A pattern repeats every 8 dots. Give a bitmap whose width and height are each 1, 2, 4 or 8.",
                nameof(tile)
            );
        }

        for (int x = 0; x < Side; x++)
        {
            for (int y = 0; y < Side; y++)
            {
                if (tile.GetPixel(x % tile.Width, y % tile.Height))
                {
                    Columns |= BitAt(x, y);
                }
            }
        }
    }

    private FillPattern(ulong columns) => Columns = columns;

    /// <summary>Every dot.</summary>
    public static FillPattern Solid => new(ulong.MaxValue);

    /// <summary>One dot in four.</summary>
    public static FillPattern LightGray => new(0x00_55_00_55_00_55_00_55);

    /// <summary>Every second dot, as on a chessboard. With <see cref="Ink.Clear"/> it dims what is behind a dialog.</summary>
    public static FillPattern Gray => new(0xAA_55_AA_55_AA_55_AA_55);

    /// <summary>Three dots in four.</summary>
    public static FillPattern DarkGray => new(0xAA_FF_AA_FF_AA_FF_AA_FF);

    /// <summary>Lines that rise to the right, four dots apart.</summary>
    public static FillPattern Hatch => new(0x11_22_44_88_11_22_44_88);

    /// <summary>Eight page bytes, the leftmost lowest.</summary>
    internal ulong Columns { get; }

    /// <summary>One of 65 even greys: the dots that <see cref="Dither.Bayer"/> gives for a brightness.</summary>
    /// <param name="brightness">From 0 for every dot to 255 for none.</param>
    public static FillPattern FromBrightness(byte brightness)
    {
        ulong columns = 0;
        for (int x = 0; x < Side; x++)
        {
            for (int y = 0; y < Side; y++)
            {
                if (brightness < BayerMatrix.LevelAt(x, y))
                {
                    columns |= BitAt(x, y);
                }
            }
        }

        return new FillPattern(columns);
    }

    private static ulong BitAt(int x, int y) => 1UL << ((x * Side) + y);
}
