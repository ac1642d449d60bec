namespace Ks0108Gen.Assets.Outlines;

/// <summary>The dots of an outline, and where they lie.</summary>
/// <param name="Left">The first column, counted from the outline's origin.</param>
/// <param name="Top">How many rows above the origin the dots begin.</param>
/// <param name="Dots">The dots, which may have a clear margin.</param>
internal sealed record PlacedDots(int Left, int Top, DotPicture Dots);
