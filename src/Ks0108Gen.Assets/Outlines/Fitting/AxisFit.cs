namespace Ks0108Gen.Assets.Outlines.Fitting;

/// <summary>Where the edges of one axis go.</summary>
/// <param name="Profile">The edges.</param>
/// <param name="Map">Takes every edge to a line between dots.</param>
/// <param name="Mirror">Twice the position of the axis of symmetry, if there is one.</param>
/// <param name="Extent">The dots from the first edge to the last, if those span the shape.</param>
/// <param name="Cost">How much the shape suffers.</param>
internal sealed record AxisFit(Profile Profile, AxisMap Map, int? Mirror, int? Extent, double Cost)
{
    private const double HalfSample = 0.5 / Silhouette.Fineness;

    /// <summary>A background or a clip that reaches the side of the picture stays there when the shape moves.</summary>
    public double PlaceOutline(double coordinate)
    {
        bool isAtLowSide = coordinate < HalfSample && Profile.First > 0;
        bool isAtHighSide = coordinate > Profile.Dots - HalfSample && Profile.End < Profile.Dots * Silhouette.Fineness;
        return isAtLowSide || isAtHighSide ? coordinate : Map[coordinate];
    }
}
