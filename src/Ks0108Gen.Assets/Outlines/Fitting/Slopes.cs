using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>
/// Keeps the angle of straight sloping sides. If their ends were fitted one by one, a line at 45 degrees would get a
/// kink, and the two sides of a sloping stroke would part or meet.
/// </summary>
internal static class Slopes
{
    /// <summary>The places of the ends of the sides that are held. Null for any other point.</summary>
    /// <param name="line">Before it is fitted.</param>
    /// <param name="place">Gives the place that a point would take by itself.</param>
    /// <param name="pointOn">Gives a point of the line that a side goes to, or null if the side is not held.</param>
    [MethodImpl(HotLoop.Optimized)]
    public static Point?[] Pin(Polyline line, Func<int, Point> place, Func<Side, Point?> pointOn)
    {
        var rails = new Rail?[line.Points.Length];
        for (var side = new Side(line, 0); side.Exists; side = side with { Index = side.Index + 1 })
        {
            if (side.IsSloping && pointOn(side) is { } point)
            {
                rails[side.Index] = new Rail(point, side.Direction);
            }
        }

        var pins = new Point?[rails.Length];
        for (int point = 0; point < pins.Length; point++)
        {
            var after = new Side(line, point);
            Side before = after.Previous;
            if ((rails[before.Index] ?? rails[point]) is { } slope)
            {
                Point wanted = place(point);
                Side other = rails[before.Index] is null ? before : after;
                if (!other.Exists)
                {
                    // A free end moves outwards to reach its line, so that a small arrowhead does not shrink away.
                    Point outwards = other == before ? -slope.Direction : slope.Direction;
                    wanted += outwards * Math.Abs((wanted - slope.Through).Cross(slope.Direction));
                }

                Rail? level = other.IsLevel ? new Rail(wanted, other.Direction) : null;
                pins[point] = slope.Meet(rails[other.Index] ?? level, wanted);
            }
        }

        return pins;
    }

    /// <summary>An endless line on which a side must lie.</summary>
    private readonly record struct Rail(Point Through, Point Direction)
    {
        /// <summary>Where it crosses another, or else its point that is nearest to a wanted one.</summary>
        public Point Meet(Rail? other, Point wanted)
        {
            double along =
                other is { } rail && Math.Abs(Direction.Cross(rail.Direction)) >= Side.ShallowAngle
                    ? (rail.Through - Through).Cross(rail.Direction) / Direction.Cross(rail.Direction)
                    : (wanted - Through).Dot(Direction);
            return Through + (Direction * along);
        }
    }
}
