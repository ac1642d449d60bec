namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>One way to place a glyph's points along one axis.</summary>
/// <param name="Coordinates">Of every point. Most placements are never drawn.</param>
/// <param name="Cost">In the units of <see cref="AxisFit"/>.</param>
/// <param name="Slack">How far an edge may stay from its line of the grid.</param>
internal sealed record Placement(Lazy<double[]> Coordinates, double Cost, double Slack);
