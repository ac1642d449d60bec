namespace Ks0108Gen.Ui;

/// <summary>A short text that the user can type, such as a name or a password. Typing allocates nothing.</summary>
public sealed class TextField
{
    private const string PrintableAscii =
        "abcdefghijklmnopqrstuvwxyz 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ.-_@!?#$%&*+=/\\:;,'\"`^~|()[]{}<>";

    private const char Mask = '*';

    private readonly TextBuffer _text;

    /// <summary>Makes an empty field.</summary>
    /// <param name="maxLength">The most characters that it holds, from 1 to 1,024.</param>
    public TextField(int maxLength)
    {
        if (maxLength is < 1 or > UiText.MaxLength)
        {
            throw new ArgumentOutOfRangeException(nameof(maxLength), "Give a length from 1 to 1024.");
        }

        MaxLength = maxLength;
        _text = new TextBuffer(maxLength);
        Draft = new TextBuffer(maxLength);
    }

    /// <summary>The most characters that the field holds.</summary>
    public int MaxLength { get; }

    /// <summary>Whether the text is shown as asterisks. A character shows only just after it is typed.</summary>
    public bool IsSecret { get; set; }

    /// <summary>The characters on the keyboard, in their order. By default, all of printable ASCII.</summary>
    public string Characters
    {
        get;
        set
        {
            if (string.IsNullOrEmpty(value) || value.Any(c => char.IsControl(c) || char.IsSurrogate(c)))
            {
                throw new ArgumentException(
                    "Give at least one character, all printable and below U+10000.",
                    nameof(value)
                );
            }

            field = value;
        }
    } = PrintableAscii;

    /// <summary>The text. Reading it makes a string; <see cref="AsSpan"/> does not.</summary>
    public string Text
    {
        get => _text.Span.ToString();
        set
        {
            if (value?.Length > MaxLength)
            {
                throw new ArgumentException(
                    $"The text has {value.Length} characters, but the field holds {MaxLength}. Shorten it, or make a longer field.",
                    nameof(value)
                );
            }

            _text.Set(value.AsSpan());
        }
    }

    /// <summary>What has been typed but not yet accepted.</summary>
    internal TextBuffer Draft { get; }

    /// <summary>The text, until it next changes.</summary>
    public ReadOnlySpan<char> AsSpan() => _text.Span;

    internal void StartDraft() => Draft.Set(_text.Span);

    internal void AcceptDraft() => _text.Set(Draft.Span);

    /// <summary>Copies the text or the draft to a buffer, as it may be shown.</summary>
    internal Span<char> Conceal(ReadOnlySpan<char> text, Span<char> buffer)
    {
        Span<char> shown = buffer[..text.Length];
        if (IsSecret)
        {
            shown.Fill(Mask);
        }
        else
        {
            text.CopyTo(shown);
        }

        return shown;
    }
}
