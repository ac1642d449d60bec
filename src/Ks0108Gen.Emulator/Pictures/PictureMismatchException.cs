namespace Ks0108Gen.Emulator;

/// <summary>A picture is not the expected one.</summary>
/// <param name="message">The difference, drawn as text.</param>
public sealed class PictureMismatchException(string message) : Exception(message);
