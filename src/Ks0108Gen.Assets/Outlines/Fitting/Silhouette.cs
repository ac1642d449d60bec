using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Says whether a sample belongs to the shape that is fitted.</summary>
internal delegate bool SampleTest(int ink, int alpha);

/// <summary>Samples of one row, from <paramref name="Start"/> up to but not including <paramref name="End"/>.</summary>
internal readonly record struct Run(int Row, int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>A shape in dark and clear samples, 8 by 8 to a dot. All around it is clear.</summary>
internal sealed class Silhouette
{
    public const int Fineness = 8;
    public const int SamplesInDot = Fineness * Fineness;

    private const int LeftmostBit = 0x80;

    /// <summary>A row of a dot with one more sample on each side has 10 bits.</summary>
    private const int WindowValues = 1 << (Fineness + 2);

    private static readonly byte[] BitCounts = CountBits();

    /// <summary>A byte holds one row of a dot. There is a clear border of one byte.</summary>
    private readonly byte[] _rows;
    private readonly int _stride;

    public Silhouette(int width, int height)
    {
        Width = width;
        Height = height;
        _stride = width + 2;
        _rows = new byte[_stride * ((height * Fineness) + 2)];
    }

    /// <summary>In dots.</summary>
    public int Width { get; }

    public int Height { get; }

    /// <summary>Whether a sample is dark. It may lie just outside.</summary>
    public bool this[int x, int y] => (_rows[IndexOf(x >> 3, y)] & (LeftmostBit >> (x & (Fineness - 1)))) != 0;

    [MethodImpl(HotLoop.Optimized)]
    public static Silhouette Of(Layer layer, SampleTest isDark)
    {
        var shape = new Silhouette(layer.Width / Fineness, layer.Height / Fineness);

        // Most rows of a dot are like the one before, which shows quickly if eight samples are compared as one number.
        ReadOnlySpan<ulong> inks = MemoryMarshal.Cast<byte, ulong>(layer.Ink);
        ReadOnlySpan<ulong> alphas = MemoryMarshal.Cast<byte, ulong>(layer.Alpha);
        byte bits = 0;
        int word = 0;
        for (int row = 0; row < layer.Height; row++)
        {
            for (int x = 0; x < shape.Width; x++, word++)
            {
                if (word == 0 || inks[word] != inks[word - 1] || alphas[word] != alphas[word - 1])
                {
                    bits = Test(layer, word * Fineness, isDark);
                }

                shape._rows[shape.IndexOf(x, row)] = bits;
            }
        }

        return shape;
    }

    /// <summary>Whether a dot that is all in one tone is dark.</summary>
    public bool IsDark(Dot dot) => _rows[IndexOf(dot.X, dot.Y * Fineness)] != 0;

    /// <summary>Whether the sample at a place, given in dots, is dark.</summary>
    public bool Holds(Point place) =>
        place is { X: >= 0, Y: >= 0 }
        && place.X < Width
        && place.Y < Height
        && this[(int)(place.X * Fineness), (int)(place.Y * Fineness)];

    [MethodImpl(HotLoop.Optimized)]
    public bool FillsWholeDots()
    {
        for (int dot = 0; dot < Width * Height; dot++)
        {
            if (BlockAt(dot % Width, dot / Width).Bits is not (0 or ulong.MaxValue))
            {
                return false;
            }
        }

        return true;
    }

    public Silhouette Copy()
    {
        var copy = new Silhouette(Width, Height);
        _rows.CopyTo(copy._rows, 0);
        return copy;
    }

    [MethodImpl(HotLoop.Optimized)]
    public Silhouette Transposed()
    {
        var turned = new Silhouette(Height, Width);
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                turned.SetBlock(y, x, BlockAt(x, y).Transposed());
            }
        }

        return turned;
    }

    [MethodImpl(HotLoop.Optimized)]
    public Block BlockAt(int x, int y)
    {
        ulong bits = 0;
        for (int row = y * Fineness; row < (y + 1) * Fineness; row++)
        {
            bits = (bits << Fineness) | _rows[IndexOf(x, row)];
        }

        return new Block(bits);
    }

    [MethodImpl(HotLoop.Optimized)]
    public void SetBlock(int x, int y, Block block)
    {
        ulong bits = block.Bits;
        for (int row = ((y + 1) * Fineness) - 1; row >= y * Fineness; row--)
        {
            _rows[IndexOf(x, row)] = (byte)bits;
            bits >>= Fineness;
        }
    }

    /// <summary>
    /// The pieces less the holes in a dot and the ring of samples around it. Dark samples that touch at a corner are one
    /// piece. A change to the dot that keeps this number neither breaks nor joins anything.
    /// </summary>
    [MethodImpl(HotLoop.Optimized)]
    public int EulerNumber(int x, int y)
    {
        int number = 0;
        int above = 0;
        for (int row = (y * Fineness) - 1; row <= (y + 1) * Fineness; row++)
        {
            int index = IndexOf(x, row);
            int window =
                ((_rows[index - 1] & 1) << (Fineness + 1)) | (_rows[index] << 1) | (_rows[index + 1] >> (Fineness - 1));
            number += RunsIn(window | above) - RunsIn(above);
            above = window;
        }

        return number;
    }

    /// <summary>The dark runs, in reading order.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public List<Run> Runs()
    {
        List<Run> runs = [];
        for (int row = 0; row < Height * Fineness; row++)
        {
            int start = -1;
            for (int x = 0; x <= Width; x++)
            {
                int bits = _rows[IndexOf(x, row)];
                if (bits == (start < 0 ? 0 : byte.MaxValue))
                {
                    continue;
                }

                for (int bit = 0; bit < Fineness; bit++)
                {
                    bool isDark = (bits & (LeftmostBit >> bit)) != 0;
                    if (isDark && start < 0)
                    {
                        start = (x * Fineness) + bit;
                    }
                    else if (!isDark && start >= 0)
                    {
                        runs.Add(new Run(row, start, (x * Fineness) + bit));
                        start = -1;
                    }
                }
            }
        }

        return runs;
    }

    private static int RunsIn(int window) => BitCounts[window & ~(window << 1)];

    [MethodImpl(HotLoop.Optimized)]
    private static byte[] CountBits()
    {
        byte[] counts = new byte[WindowValues];
        for (int value = 1; value < counts.Length; value++)
        {
            counts[value] = (byte)(counts[value >> 1] + (value & 1));
        }

        return counts;
    }

    [MethodImpl(HotLoop.Optimized)]
    private static byte Test(Layer layer, int first, SampleTest isDark)
    {
        int bits = 0;
        bool dark = false;
        for (int i = first; i < first + Fineness; i++)
        {
            if (i == first || layer.Ink[i] != layer.Ink[i - 1] || layer.Alpha[i] != layer.Alpha[i - 1])
            {
                dark = isDark(layer.Ink[i], layer.Alpha[i]);
            }

            bits = (bits << 1) | (dark ? 1 : 0);
        }

        return (byte)bits;
    }

    private int IndexOf(int dotX, int row) => ((row + 1) * _stride) + dotX + 1;
}
