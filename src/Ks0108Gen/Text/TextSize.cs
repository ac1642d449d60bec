namespace Ks0108Gen;

/// <summary>The room that a text takes. Its width and height are those of the text before it is turned.</summary>
/// <param name="Width">How far the pen moves on the widest line, with the margins.</param>
/// <param name="Height">The number of lines times the line height, with the margins.</param>
/// <param name="Dots">The smallest rectangle round the dots, for text drawn at (0, 0) or in a box there of the text's height.</param>
public readonly record struct TextSize(int Width, int Height, Area Dots);
