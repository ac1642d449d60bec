namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>The 8x8 inverse cosine transform in fixed point, so that every processor gives the same samples.</summary>
internal sealed class InverseDct
{
    public const int BlockSize = 64;

    // Cn is cos(n * pi / 16) / 2, with 13 bits of fraction. Two of them are kept between the passes.
    private const int C1 = 4017,
        C2 = 3784,
        C3 = 3406,
        C4 = 2896,
        C5 = 2276,
        C6 = 1567,
        C7 = 799;
    private const int FirstShift = 11;
    private const int SecondShift = 15;

    private static readonly int[] Zigzag = WalkDiagonals();

    private readonly int[] _values = new int[BlockSize];

    /// <summary>Writes a block's top left <paramref name="width"/> by <paramref name="height"/> samples.</summary>
    public void Apply(
        ReadOnlySpan<short> coefficients,
        int[] steps,
        byte[] samples,
        int start,
        int stride,
        int width,
        int height
    )
    {
        int[] values = _values;
        int[] zigzag = Zigzag;
        Array.Clear(values, 0, BlockSize);
        int usedColumns = 0;
        for (int i = 0; i < coefficients.Length; i++)
        {
            if (coefficients[i] != 0)
            {
                values[zigzag[i]] = coefficients[i] * steps[i];
                usedColumns |= 1 << (zigzag[i] & 7);
            }
        }

        for (int column = 0; usedColumns >> column != 0; column++)
        {
            Pass(values, column, 8, FirstShift);
        }

        for (int y = 0; y < height; y++, start += stride)
        {
            Pass(values, 8 * y, 1, SecondShift);
            for (int x = 0; x < width; x++)
            {
                int sample = values[(8 * y) + x] + 128;
                samples[start + x] = (byte)(
                    (uint)sample <= 255 ? sample
                    : sample < 0 ? 0
                    : 255
                );
            }
        }
    }

    /// <summary>One row or column. Even frequencies are symmetric about its middle and odd ones antisymmetric, which halves the work.</summary>
    private static void Pass(int[] values, int i0, int step, int shift)
    {
        int i1 = i0 + step,
            i2 = i1 + step,
            i3 = i2 + step,
            i4 = i3 + step,
            i5 = i4 + step,
            i6 = i5 + step,
            i7 = i6 + step;
        int f1 = values[i1],
            f2 = values[i2],
            f3 = values[i3],
            f5 = values[i5],
            f6 = values[i6],
            f7 = values[i7];
        int half = 1 << (shift - 1);
        int sum = (C4 * (values[i0] + values[i4])) + half;
        int difference = (C4 * (values[i0] - values[i4])) + half;
        int outer = (C2 * f2) + (C6 * f6);
        int inner = (C6 * f2) - (C2 * f6);

        (values[i0], values[i7]) = Mirror(sum + outer, (C1 * f1) + (C3 * f3) + (C5 * f5) + (C7 * f7), shift);
        (values[i1], values[i6]) = Mirror(difference + inner, (C3 * f1) - (C7 * f3) - (C1 * f5) - (C5 * f7), shift);
        (values[i2], values[i5]) = Mirror(difference - inner, (C5 * f1) - (C1 * f3) + (C7 * f5) + (C3 * f7), shift);
        (values[i3], values[i4]) = Mirror(sum - outer, (C7 * f1) - (C5 * f3) + (C3 * f5) - (C1 * f7), shift);
    }

    private static (int Near, int Far) Mirror(int even, int odd, int shift) =>
        ((even + odd) >> shift, (even - odd) >> shift);

    /// <summary>For each place in zigzag order, the place in row order.</summary>
    private static int[] WalkDiagonals()
    {
        int[] order = new int[BlockSize];
        for (int diagonal = 0, next = 0; diagonal < 15; diagonal++)
        {
            for (int along = Math.Max(0, diagonal - 7); along <= Math.Min(diagonal, 7); along++)
            {
                order[next++] = diagonal % 2 == 0 ? (8 * (diagonal - along)) + along : (8 * along) + diagonal - along;
            }
        }

        return order;
    }
}
