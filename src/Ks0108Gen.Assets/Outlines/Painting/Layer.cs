using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Painting;

/// <summary>A rectangle of samples, several to a dot. A new one is transparent.</summary>
internal sealed class Layer(int left, int top, int width, int height)
{
    private const int Full = byte.MaxValue;

    public int Left => left;

    public int Top => top;

    public int Width => width;

    public int Height => height;

    /// <summary>How much each sample darkens white paper, row by row.</summary>
    public byte[] Ink { get; } = new byte[width * height];

    public byte[] Alpha { get; } = new byte[width * height];

    /// <summary>Paints a row from <paramref name="start"/> up to, but not including, <paramref name="end"/>.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public void Paint(int y, int start, int end, Paint paint)
    {
        int first = IndexOf(start, y);
        int count = end - start;
        int alpha = ToByte(paint.Opacity);
        int ink = Multiply(Full - paint.Luma, alpha);
        if (alpha == Full)
        {
            Ink.AsSpan(first, count).Fill((byte)ink);
            Alpha.AsSpan(first, count).Fill((byte)alpha);
            return;
        }

        for (int index = first; index < first + count; index++)
        {
            Blend(index, ink, alpha);
        }
    }

    /// <summary>Lays a layer that lies within this one over it.</summary>
    /// <param name="upper">What is laid over.</param>
    /// <param name="opacity">From 0 to 1.</param>
    /// <param name="mask">Has the place and size of <paramref name="upper"/>.</param>
    [MethodImpl(HotLoop.Optimized)]
    public void Cover(Layer upper, double opacity, Layer? mask)
    {
        int strength = ToByte(opacity);
        for (int y = 0; y < upper.Height; y++)
        {
            int target = IndexOf(upper.Left, upper.Top + y);
            for (int x = 0; x < upper.Width; x++)
            {
                int source = (y * upper.Width) + x;
                if (upper.Alpha[source] != 0)
                {
                    int share = mask is null ? strength : Multiply(strength, mask.Alpha[source] - mask.Ink[source]);
                    Blend(target + x, Multiply(upper.Ink[source], share), Multiply(upper.Alpha[source], share));
                }
            }
        }
    }

    private static int ToByte(double fraction) => (int)((fraction * Full) + 0.5);

    private static int Multiply(int first, int second) => ((first * second) + (Full / 2)) / Full;

    private int IndexOf(int x, int y) => ((y - top) * width) + x - left;

    private void Blend(int index, int ink, int alpha)
    {
        Ink[index] = (byte)(ink + Multiply(Ink[index], Full - alpha));
        Alpha[index] = (byte)(alpha + Multiply(Alpha[index], Full - alpha));
    }
}
