using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// Draws an arc of thickness 1 by walking along the circle from one end to the other. It gives the same dots as
/// <see cref="Sector"/> does by columns, several times as fast. The circle's dots are numbered clockwise from its
/// right end, and the numbers go on round it in both directions.
/// </summary>
internal readonly ref struct ThinArc
{
    // A smaller circle is too coarse for the search for the ends, and a larger one's heights do not fit in a byte.
    private const int MinRadius = 4;
    private const int MaxRadius = byte.MaxValue;
    private const int Quadrants = 4;

    private readonly int _radius;
    private readonly int _quadrantDots;

    // The height of each step of an Octant.
    private readonly ReadOnlySpan<byte> _heights;

    private ThinArc(int radius, Span<byte> room)
    {
        double reach = radius + RoundedShape.Allowance;
        int largestSquare = (int)(reach * reach);
        int height = radius;
        int steps = 0;
        while (steps <= height)
        {
            room[steps] = (byte)height;
            steps++;
            if ((height * height) + (steps * steps) > largestSquare)
            {
                height--;
            }
        }

        _radius = radius;
        _heights = room[..steps];

        // A quadrant's second octant leaves its step 0 to the next quadrant, and a dot on the diagonal to the first octant.
        bool endsOnDiagonal = room[steps - 1] == steps - 1;
        _quadrantDots = steps + (endsOnDiagonal ? steps - 2 : steps - 1);
    }

    public static bool Suits(int radius) => radius is >= MinRadius and <= MaxRadius;

    /// <summary>Paints the arc with a brush that has no pattern.</summary>
    [SkipLocalsInit]
    public static void Draw(Surface surface, Dot centre, int radius, in Sweep sweep, Brush brush)
    {
        var circle = new ThinArc(radius, stackalloc byte[MaxRadius]);
        (int first, int count) = circle.DotsOf(sweep);
        circle.Paint(surface, centre, first, count, brush);
    }

    private (int First, int Count) DotsOf(in Sweep sweep)
    {
        int perimeter = Quadrants * _quadrantDots;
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
        bool isNearLevel = Math.Abs(ray.X) >= Math.Abs(ray.Y);
        (int quadrant, long across) = isNearLevel switch
        {
            true when ray.X > 0 => (0, ray.Y),
            true => (2, -ray.Y),
            false when ray.Y > 0 => (1, -ray.X),
            false => (3, ray.X),
        };
        return (quadrant * _quadrantDots) + (int)(across * _radius / Ray.Unit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long DistanceFrom(Ray ray, int number)
    {
        (int octant, int step) = Locate(number);
        (int x, int y) = new Octant(octant).DotAt(step, _heights[step]);
        return ray.DistanceOf(x, y);
    }

    /// <summary>The steps of an even octant run clockwise, and those of an odd one anticlockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Octant, int Step) Locate(int number)
    {
        // One more turn keeps the division away from negative numbers.
        number += Quadrants * _quadrantDots;
        int quadrant = number / _quadrantDots;
        int index = number - (quadrant * _quadrantDots);
        return index < _heights.Length ? (2 * quadrant, index) : ((2 * quadrant) + 1, _quadrantDots - index);
    }

    private void Paint(Surface surface, Dot centre, int first, int count, Brush brush)
    {
        int evenOctantDots = _heights.Length;
        int oddOctantDots = _quadrantDots - evenOctantDots;
        (int octant, int step) = Locate(first);
        while (count > 0)
        {
            bool runsClockwise = (octant & 1) == 0;
            int dots = Math.Min(count, runsClockwise ? evenOctantDots - step : step);
            int firstStep = runsClockwise ? step : step - dots + 1;
            new Octant(octant).Paint(surface, centre, firstStep, _heights.Slice(firstStep, dots), brush);
            count -= dots;
            octant++;
            step = runsClockwise ? oddOctantDots : 0;
        }
    }
}
