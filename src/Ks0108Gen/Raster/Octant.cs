using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// One of a circle's eighths, counted clockwise from its right end. Step 0 of each lies on an axis. Every further step
/// goes one dot across that axis, and lies at some height along it.
/// </summary>
internal readonly struct Octant(int number)
{
    private const int Count = 8;

    // Sets of octants, with octant 0 in the lowest bit. The steep ones lie beside the circle's right and left ends.
    private const int SteepOctants = 0b1001_1001;
    private const int RightOctants = 0b1100_0011;
    private const int LowerOctants = 0b0000_1111;

    private readonly int _bit = 1 << (number & (Count - 1));

    private bool IsSteep => (_bit & SteepOctants) != 0;

    private int SignX => (_bit & RightOctants) != 0 ? 1 : -1;

    private int SignY => (_bit & LowerOctants) != 0 ? 1 : -1;

    /// <summary>A step's dot, as seen from the centre.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int X, int Y) DotAt(int step, int height) =>
        IsSteep ? (SignX * height, SignY * step) : (SignX * step, SignY * height);

    /// <summary>Paints steps with a brush that has no pattern.</summary>
    /// <param name="surface">What to paint on.</param>
    /// <param name="centre">The circle's centre.</param>
    /// <param name="firstStep">The first step to paint.</param>
    /// <param name="heights">The height of each step to paint; at least one.</param>
    /// <param name="brush">The ink.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Paint(Surface surface, Dot centre, int firstStep, ReadOnlySpan<byte> heights, Brush brush)
    {
        // All the dots lie in the rectangle between the two ends.
        (int X, int Y) first = DotAt(firstStep, heights[0]);
        (int X, int Y) last = DotAt(firstStep + heights.Length - 1, heights[^1]);
        Bounds clip = surface.Clip;
        bool isAllVisible =
            clip.Contains(centre.X + first.X, centre.Y + first.Y)
            && clip.Contains(centre.X + last.X, centre.Y + last.Y);
        if (!isAllVisible)
        {
            PaintClipped(surface, centre, firstStep, heights, brush);
        }
        else if (IsSteep)
        {
            PaintSteep(surface, (int)centre.X, (int)centre.Y + first.Y, heights, brush);
        }
        else
        {
            PaintShallow(surface, (int)centre.X + first.X, (int)centre.Y, heights, brush);
        }
    }

    private void PaintClipped(Surface surface, Dot centre, int firstStep, ReadOnlySpan<byte> heights, Brush brush)
    {
        for (int i = 0; i < heights.Length; i++)
        {
            (int x, int y) = DotAt(firstStep + i, heights[i]);
            surface.PaintDot(centre.X + x, centre.Y + y, brush);
        }
    }

    // Inlined, this loop and the next would run out of registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PaintSteep(Surface surface, int centreX, int y, ReadOnlySpan<byte> heights, Brush brush)
    {
        byte[] bytes = surface.Padded;
        int stride = surface.Width;
        int signX = SignX;
        int signY = SignY;

        // Dots that share a byte are gathered first, because reading a byte just after writing it is slow.
        int gatheredAt = (PageByte.PageOf(y) * stride) + centreX + (signX * heights[0]);
        int gathered = 0;
        foreach (byte height in heights)
        {
            int offset = (PageByte.PageOf(y) * stride) + centreX + (signX * height);
            if (offset != gatheredAt)
            {
                brush.Paint(ref bytes[gatheredAt], gathered);
                gatheredAt = offset;
                gathered = 0;
            }

            gathered |= PageByte.BitOf(y);
            y += signY;
        }

        brush.Paint(ref bytes[gatheredAt], gathered);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void PaintShallow(Surface surface, int x, int centreY, ReadOnlySpan<byte> heights, Brush brush)
    {
        byte[] bytes = surface.Padded;
        int stride = surface.Width;
        int signX = SignX;
        int signY = SignY;
        foreach (byte height in heights)
        {
            int y = centreY + (signY * height);
            brush.Paint(ref bytes[(PageByte.PageOf(y) * stride) + x], PageByte.BitOf(y));
            x += signX;
        }
    }
}
