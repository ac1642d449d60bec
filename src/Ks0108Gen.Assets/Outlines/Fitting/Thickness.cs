using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Measures a shape straight across, from the side that is nearest to a dot.</summary>
internal static class Thickness
{
    /// <summary>No more is measured in one direction. In samples.</summary>
    private const int FarEnough = 2 * Silhouette.Fineness;

    private static readonly Dot[] Directions = [new(1, 0), new(0, 1), new(1, 1), new(1, -1)];

    /// <summary>The samples of a dot to start from, the nearest to its middle first.</summary>
    private static readonly Dot[] Starts =
    [
        new(3, 3),
        new(4, 4),
        new(3, 4),
        new(4, 3),
        new(1, 3),
        new(6, 4),
        new(4, 1),
        new(3, 6),
    ];

    /// <returns>In dots; 0 if the shape only grazes the dot.</returns>
    [MethodImpl(HotLoop.Optimized)]
    public static double At(Silhouette shape, Dot dot)
    {
        foreach (Dot start in Starts)
        {
            int x = (dot.X * Silhouette.Fineness) + start.X;
            int y = (dot.Y * Silhouette.Fineness) + start.Y;
            if (shape[x, y])
            {
                return Across(shape, x, y) / Silhouette.Fineness;
            }
        }

        return 0;
    }

    [MethodImpl(HotLoop.Optimized)]
    private static double Across(Silhouette shape, int x, int y)
    {
        double nearestSide = double.MaxValue;
        double thickness = 0;
        foreach (Dot direction in Directions)
        {
            double step = direction.X != 0 && direction.Y != 0 ? Math.Sqrt(2) : 1;
            int ahead = StepsToClear(direction.X, direction.Y);
            int behind = StepsToClear(-direction.X, -direction.Y);
            double side = step * Math.Min(ahead, behind);
            double length = step * (ahead + behind - 1);
            if (side < nearestSide || (side == nearestSide && length < thickness))
            {
                nearestSide = side;
                thickness = length;
            }
        }

        return thickness;

        int StepsToClear(int stepX, int stepY)
        {
            int steps = 1;
            while (steps < FarEnough && shape[x + (steps * stepX), y + (steps * stepY)])
            {
                steps++;
            }

            return steps;
        }
    }
}
