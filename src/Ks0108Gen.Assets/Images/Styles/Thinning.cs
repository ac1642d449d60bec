using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>Wears a region down to lines that are one pixel wide. It never cuts a line, opens a loop or removes a line's end.</summary>
internal static class Thinning
{
    /// <summary>Peels a layer from each side in turn, so that the centre lines are left.</summary>
    /// <param name="region">It is changed.</param>
    /// <param name="loose">The members that may be removed.</param>
    /// <param name="maxLayers">What is thicker is no line, and stays an area. This also bounds the work.</param>
    /// <param name="ct">Ends the work early.</param>
    public static void ToCentreLines(Region region, List<PixelPoint> loose, int maxLayers, CancellationToken ct)
    {
        int countBefore = int.MaxValue;
        for (int layer = 0; layer < maxLayers && loose.Count < countBefore; layer++)
        {
            countBefore = loose.Count;

            // Each half is peeled from the outside first, so that what is symmetric stays so.
            foreach (bool outward in (bool[])[true, false])
            {
                foreach (PixelPoint side in PixelPoint.Sides)
                {
                    ct.ThrowIfCancellationRequested();
                    Peel(region, side, loose.Where(point => LeadsOutward(side, point, region.Bounds) == outward));
                }
            }

            loose.RemoveAll(point => !region[point]);
        }
    }

    /// <summary>Removes the dots that a line does not need, in the given order. Square corners and junctions stay.</summary>
    public static void RemoveSpare(Region region, IEnumerable<PixelPoint> loose)
    {
        var removed = new Region(region.Bounds.Width, region.Bounds.Height);
        foreach (PixelPoint dot in loose.Where(dot => CanRemove(region, dot) && !IsCorner(region, dot)))
        {
            // A line that is two dots wide has no end, and could be eaten along its length.
            region[dot] = false;
            region[dot] = Array.Exists(PixelPoint.Around, step => removed[dot + step] && !region.Touches(dot + step));
            removed[dot] = !region[dot];
        }
    }

    private static bool LeadsOutward(PixelPoint side, PixelPoint point, PixelRectangle bounds)
    {
        int fromCentreX = (2 * point.X) + 1 - bounds.Width;
        int fromCentreY = (2 * point.Y) + 1 - bounds.Height;
        return (side.X * fromCentreX) + (side.Y * fromCentreY) > 0;
    }

    /// <summary>The layer is chosen before any of it is removed, or the peeling would run on through the region.</summary>
    private static void Peel(Region region, PixelPoint side, IEnumerable<PixelPoint> loose)
    {
        List<PixelPoint> layer =
        [
            .. loose.Where(point => region[point] && !region[point + side] && CanRemove(region, point)),
        ];
        foreach (PixelPoint point in layer)
        {
            region[point] = !CanRemove(region, point);
        }
    }

    /// <summary>Yokoi's test: a pixel is spare if its neighbours form exactly one group, and do not enclose it.</summary>
    private static bool CanRemove(Region region, PixelPoint point)
    {
        PixelPoint[] around = PixelPoint.Around;
        int neighbours = 0;
        int groups = 0;
        for (int i = 0; i < around.Length; i += 2)
        {
            bool side = region[point + around[i]];
            bool corner = region[point + around[i + 1]];
            bool nextSide = region[point + around[(i + 2) % around.Length]];
            neighbours += (side ? 1 : 0) + (corner ? 1 : 0);
            if (!side && (corner || nextSide))
            {
                groups++;
            }
        }

        bool isLineEnd = neighbours == 1;
        return groups == 1 && !isLineEnd;
    }

    /// <summary>Whether two straight arms meet here at a right angle.</summary>
    private static bool IsCorner(Region region, PixelPoint dot)
    {
        PixelPoint[] sides = PixelPoint.Sides;
        for (int i = 0; i < sides.Length; i++)
        {
            PixelPoint first = sides[i];
            PixelPoint second = sides[(i + 1) % sides.Length];
            if (HasArm(first) && HasArm(second) && !region[dot + first + second])
            {
                return true;
            }
        }

        return false;

        bool HasArm(PixelPoint step) => region[dot + step] && region[dot + step + step];
    }
}
