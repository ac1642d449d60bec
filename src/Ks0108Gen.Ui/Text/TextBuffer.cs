namespace Ks0108Gen.Ui;

/// <summary>Room for a text, which is used again and again.</summary>
internal sealed class TextBuffer(int capacity)
{
    private readonly char[] _characters = new char[capacity];

    public int Length { get; private set; }

    public ReadOnlySpan<char> Span => _characters.AsSpan(0, Length);

    /// <summary>Keeps as much of a text as fits.</summary>
    public void Set(ReadOnlySpan<char> text)
    {
        Length = Math.Min(text.Length, _characters.Length);
        text[..Length].CopyTo(_characters);
    }

    /// <returns>False if the buffer is full.</returns>
    public bool TryAppend(char character)
    {
        if (Length == _characters.Length)
        {
            return false;
        }

        _characters[Length] = character;
        Length++;
        return true;
    }

    public void RemoveLast()
    {
        bool endsInPair = Length >= 2 && char.IsSurrogatePair(_characters[Length - 2], _characters[Length - 1]);
        Length = Math.Max(Length - (endsInPair ? 2 : 1), 0);
    }
}
