namespace Ks0108Gen;

public ref partial struct InterpolatedText
{
    /// <summary>
    /// For a library that takes <c>$"…"</c> as the canvas does. Copies as much of the text as fits, and then empties it
    /// and gives back any array that it borrowed.
    /// </summary>
    /// <returns>The number of characters that were copied.</returns>
    public int MoveTo(scoped Span<char> destination)
    {
        int length = Math.Min(Written.Length, destination.Length);
        Written[..length].CopyTo(destination);
        Release();
        return length;
    }
}
