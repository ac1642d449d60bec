using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.TrueType;

/// <summary>Points that instructions move: those of a glyph, or the twilight zone's, which belong to no outline.</summary>
internal sealed class Zone(Vector[] design, Scale scale, Vector[] original, PointKind[] kinds, int[] ends)
{
    public const int PhantomCount = 4;

    /// <summary>In font units, which keep the precision that scaling rounds away.</summary>
    public Vector[] Design => design;

    public Scale Scale => scale;

    /// <summary>Scaled, but not moved.</summary>
    public Vector[] Original => original;

    public Vector[] Current { get; private init; } = [.. original];

    public PointKind[] Kinds => kinds;

    public int[] Ends => ends;

    public bool[] TouchedX { get; } = new bool[original.Length];

    public bool[] TouchedY { get; } = new bool[original.Length];

    public static Zone Twilight(int count)
    {
        // Having no design, these points are measured by their original positions.
        var points = new Vector[count];
        return new Zone(points, Scale.Identity, points, [], []);
    }

    public Zone CopyTwilight()
    {
        Vector[] points = [.. original];
        return new Zone(points, scale, points, [], []) { Current = [.. Current] };
    }

    /// <summary>Moves each untouched point along one axis in step with the touched points on either side of it.</summary>
    public void InterpolateUntouched(bool alongX)
    {
        foreach ((int point, int before, int after) in Outline.BetweenAnchors(ends, alongX ? TouchedX : TouchedY))
        {
            int value =
                Of(design[before]) <= Of(design[after]) ? Between(before, after, point) : Between(after, before, point);
            Current[point] = alongX ? Current[point] with { X = value } : Current[point] with { Y = value };
        }

        int Of(Vector vector) => alongX ? vector.X : vector.Y;

        int Between(int low, int high, int point)
        {
            int start = Of(original[point]);
            int span = Of(design[high] - design[low]);
            if (start <= Of(original[low]))
            {
                return start + Of(Current[low] - original[low]);
            }

            if (start >= Of(original[high]) || span == 0)
            {
                return start + Of(Current[high] - original[high]);
            }

            long fromLow = Of(design[point] - design[low]);
            return Of(Current[low]) + Vector.Divide(fromLow * Of(Current[high] - Current[low]), span);
        }
    }
}
