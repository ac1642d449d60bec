namespace Ks0108Gen;

/// <summary>The room that a text takes.</summary>
/// <param name="Width">How far the pen moves on the widest line.</param>
/// <param name="Height">The number of lines times the line height.</param>
/// <param name="Dots">The smallest rectangle round the dots, for text drawn at (0, 0) or in a box there of the text's height.</param>
public readonly record struct TextSize(int Width, int Height, Area Dots);
