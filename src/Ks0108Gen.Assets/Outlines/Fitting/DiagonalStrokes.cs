using System.Runtime.CompilerServices;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Where a side faces another across a stroke.</summary>
/// <param name="Middle">A point on the stroke's centre line.</param>
/// <param name="ToSide">From there straight to the side.</param>
internal readonly record struct StrokeSection(Point Middle, Point ToSide);

/// <summary>Finds the strokes at 45 degrees that a filled outline draws, as pairs of sides with dark between them.</summary>
internal sealed class DiagonalStrokes(List<Polyline> outlines, Silhouette shape)
{
    /// <summary>Every side is compared with every other, so their number is bounded.</summary>
    private const int MostSides = 100;

    private const double OppositeCosine = -0.99;
    private const double LeastOverlap = 0.8;
    private const double NarrowestStroke = 0.3;
    private const double WidestStroke = (double)StrokeWeights.WidestStroke / Silhouette.Fineness;

    private readonly List<Side> _sides =
    [
        .. outlines
            .SelectMany(line => Enumerable.Range(0, line.SideCount).Select(index => new Side(line, index)))
            .Where(side => side.IsDiagonal)
            .Take(MostSides),
    ];

    /// <summary>Null if the side bounds no such stroke.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public StrokeSection? SectionAt(Side side)
    {
        StrokeSection? nearest = null;
        foreach (Side other in side.IsDiagonal ? _sides : [])
        {
            if (
                Between(side, other) is { } section
                && section.ToSide.Length < (nearest?.ToSide.Length ?? WidestStroke / 2)
            )
            {
                nearest = section;
            }
        }

        return nearest;
    }

    private StrokeSection? Between(Side side, Side other)
    {
        Point along = side.Direction;
        if (other.Direction.Dot(along) > OppositeCosine)
        {
            return null;
        }

        double from = Math.Max(0, (other.End - side.Start).Dot(along));
        double to = Math.Min(side.Length, (other.Start - side.Start).Dot(along));
        double width = (other.Middle - side.Start).Dot(along.Normal);
        Point toSide = along.Normal * (-width / 2);
        Point middle = side.Start + (along * ((from + to) / 2)) - toSide;
        bool isStroke = to - from >= LeastOverlap && Math.Abs(width) >= NarrowestStroke && shape.Holds(middle);
        return isStroke ? new StrokeSection(middle, toSide) : null;
    }
}
