namespace Ks0108Gen;

/// <summary>A rectangle of dots. It is empty if its width or height is 0 or less.</summary>
/// <param name="X">The left column.</param>
/// <param name="Y">The top row.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Height">The number of rows.</param>
public readonly record struct Area(int X, int Y, int Width, int Height);
