using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// Draws an arc of thickness 1 by walking along the circle from one end to the other. It gives the same dots as
/// <see cref="Sector"/> does by columns, several times as fast. The circle's dots are numbered clockwise from its
/// right end, and the numbers go on round it in both directions.
/// </summary>
internal readonly ref struct ThinArc
{
    // A smaller circle is too coarse for the search for the ends, and a larger one would take too much stack.
    private const int MinRadius = 4;
    private const int MaxRadius = 255;
    private const int Quadrants = 4;

    // A quadrant has about radius × √2 dots.
    private const int MaxQuadrantDots = MaxRadius * 3 / 2;

    private readonly ReadOnlySpan<Offset> _quadrant;
    private readonly int _radius;

    private ThinArc(int radius, Span<Offset> room)
    {
        _radius = radius;
        _quadrant = room[..TraceQuadrant(radius, room)];
    }

    public static bool Suits(int radius) => radius is >= MinRadius and <= MaxRadius;

    /// <summary>Paints the arc with a brush that has no pattern.</summary>
    [SkipLocalsInit]
    public static void Draw(Surface surface, Dot centre, int radius, in Sweep sweep, Brush brush)
    {
        if (Bounds.Around(centre, centre).Grown(radius).Within(surface.Clip).IsEmpty)
        {
            return;
        }

        var circle = new ThinArc(radius, stackalloc Offset[MaxQuadrantDots]);
        (int first, int count) = circle.DotsOf(sweep);
        circle.Paint(surface, centre, first, count, brush);
    }

    /// <summary>Lists the dots from the right end to just before the bottom, and returns their number.</summary>
    private static int TraceQuadrant(int radius, Span<Offset> dots)
    {
        double reach = radius + RoundedShape.Allowance;
        int largestSquare = (int)(reach * reach);
        int count = 0;
        int x = radius;
        for (int y = 0; y <= x; y++)
        {
            dots[count] = new Offset(x, y);
            count++;
            if ((x * x) + ((y + 1) * (y + 1)) > largestSquare)
            {
                x--;
            }
        }

        // The second half mirrors the first, but for the right end and a dot on the diagonal.
        Offset last = dots[count - 1];
        for (int i = last.X == last.Y ? count - 2 : count - 1; i > 0; i--)
        {
            dots[count] = new Offset(dots[i].Y, dots[i].X);
            count++;
        }

        return count;
    }

    private (int First, int Count) DotsOf(in Sweep sweep)
    {
        int perimeter = Quadrants * _quadrant.Length;
        if (sweep.IsWhole)
        {
            return (0, perimeter);
        }

        int first = FirstBeyond(sweep.Start, -sweep.Start.HalfLine);
        int end = FirstBeyond(sweep.End, sweep.End.HalfLine + 1);

        // The ends give the count only up to whole turns. The sweep tells which is meant.
        double expected = sweep.Degrees * perimeter / Sweep.FullTurn;
        int count = end - first;
        while (count < expected - (perimeter / 2))
        {
            count += perimeter;
        }

        return (first, Math.Min(count, perimeter));
    }

    /// <summary>The number of the first dot near a ray that lies at least so far on its clockwise side.</summary>
    private int FirstBeyond(Ray ray, long distance)
    {
        int number = NumberNear(ray);
        while (DistanceFrom(ray, number) >= distance)
        {
            number--;
        }

        do
        {
            number++;
        } while (DistanceFrom(ray, number) < distance);

        return number;
    }

    private int NumberNear(Ray ray)
    {
        // From the nearest axis, the numbers go up by one for each dot across it.
        (int quarterTurns, long across) = (Math.Abs(ray.X) >= Math.Abs(ray.Y)) switch
        {
            true when ray.X > 0 => (0, ray.Y),
            true => (2, -ray.Y),
            false when ray.Y > 0 => (1, -ray.X),
            false => (3, ray.X),
        };
        return (quarterTurns * _quadrant.Length) + (int)(across * _radius / Ray.Unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long DistanceFrom(Ray ray, int number)
    {
        (int quarterTurns, int index) = Locate(number);
        var turn = new Turn(quarterTurns);
        return ray.DistanceOf(turn.XOf(_quadrant[index]), turn.YOf(_quadrant[index]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int QuarterTurns, int Index) Locate(int number)
    {
        // One more turn keeps the division away from negative numbers.
        number += Quadrants * _quadrant.Length;
        int quarterTurns = number / _quadrant.Length;
        return (quarterTurns, number - (quarterTurns * _quadrant.Length));
    }

    private void Paint(Surface surface, Dot centre, int first, int count, Brush brush)
    {
        Bounds clip = surface.Clip;
        bool isAllVisible =
            clip.Contains(centre.X - _radius, centre.Y - _radius)
            && clip.Contains(centre.X + _radius, centre.Y + _radius);
        (int quarterTurns, int index) = Locate(first);
        while (count > 0)
        {
            ReadOnlySpan<Offset> dots = _quadrant.Slice(index, Math.Min(count, _quadrant.Length - index));
            var turn = new Turn(quarterTurns);
            if (isAllVisible)
            {
                PaintUnclipped(surface, (int)centre.X, (int)centre.Y, dots, turn, brush);
            }
            else
            {
                PaintClipped(surface, centre, dots, turn, brush);
            }

            count -= dots.Length;
            quarterTurns++;
            index = 0;
        }
    }

    private static void PaintClipped(Surface surface, Dot centre, ReadOnlySpan<Offset> dots, Turn turn, Brush brush)
    {
        foreach (Offset dot in dots)
        {
            surface.PaintDot(centre.X + turn.XOf(dot), centre.Y + turn.YOf(dot), brush);
        }
    }

    private static void PaintUnclipped(
        Surface surface,
        int centreX,
        int centreY,
        ReadOnlySpan<Offset> dots,
        Turn turn,
        Brush brush
    )
    {
        Span<byte> bytes = surface.Padded.AsSpan();
        int stride = surface.Width;
        foreach (Offset dot in dots)
        {
            int y = centreY + turn.YOf(dot);
            brush.Paint(ref bytes[(PageByte.PageOf(y) * stride) + centreX + turn.XOf(dot)], PageByte.BitOf(y));
        }
    }

    /// <summary>Turns the first quadrant's dots clockwise into another.</summary>
    private readonly struct Turn(int quarterTurns)
    {
        private readonly int _cosine = CosineOf(quarterTurns);
        private readonly int _sine = CosineOf(quarterTurns - 1);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int XOf(Offset dot) => (dot.X * _cosine) - (dot.Y * _sine);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int YOf(Offset dot) => (dot.X * _sine) + (dot.Y * _cosine);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static int CosineOf(int quarterTurns) =>
            (quarterTurns & (Quadrants - 1)) switch
            {
                0 => 1,
                2 => -1,
                _ => 0,
            };
    }

    /// <summary>A dot's place from the centre.</summary>
    private readonly struct Offset(int x, int y)
    {
        public byte X { get; } = (byte)x;

        public byte Y { get; } = (byte)y;
    }
}
