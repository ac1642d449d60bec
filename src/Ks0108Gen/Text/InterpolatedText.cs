using System.Buffers;
using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Ks0108Gen;

/// <summary>
/// What the compiler makes of <c>$"…"</c> in a call that takes text. It formats in the current culture, on the stack,
/// and borrows a pooled array for more than 256 characters.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public ref partial struct InterpolatedText
{
    private InlineCharacters _inline;
    private char[]? _rented;
    private int _length;

    /// <summary>Called by the compiler.</summary>
    public InterpolatedText(int literalLength, int formattedCount)
    {
        if (literalLength + formattedCount > InlineCharacters.Count)
        {
            Grow(literalLength + formattedCount);
        }
    }

    internal ReadOnlySpan<char> Written => Buffer[.._length];

    private Span<char> Buffer => _rented ?? _inline.AsSpan();

    private Span<char> Free => Buffer[_length..];

    /// <summary>Called by the compiler.</summary>
    public void AppendLiteral(string value) => AppendFormatted(value.AsSpan());

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        AppendFormatted(value.AsSpan(), alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string? format = null)
    {
        if (value.Length > Free.Length)
        {
            Grow(_length + value.Length);
        }

        value.CopyTo(Free);
        Accept(value.Length, alignment);
    }

    internal void Release()
    {
        if (_rented is not null)
        {
            ArrayPool<char>.Shared.Return(_rented);
        }

        _rented = null;
        _length = 0;
    }

    /// <summary>Takes what was written to <see cref="Free"/>, and pads it with spaces to the alignment's width.</summary>
    private void Accept(int written, int alignment)
    {
        int start = _length;
        _length += written;
        int padding = Math.Abs(alignment) - written;
        if (padding <= 0)
        {
            return;
        }

        if (padding > Free.Length)
        {
            Grow(_length + padding);
        }

        _length += padding;
        Span<char> field = Buffer[start.._length];
        if (alignment > 0)
        {
            field[..written].CopyTo(field[padding..]);
            field[..padding].Fill(' ');
        }
        else
        {
            field[written..].Fill(' ');
        }
    }

    /// <summary>Moves the text to a buffer that is at least twice as large.</summary>
    private void Grow(int atLeast = 0)
    {
        char[] larger = ArrayPool<char>.Shared.Rent(Math.Max(atLeast, Buffer.Length * 2));
        int length = _length;
        Written.CopyTo(larger);
        Release();
        _rented = larger;
        _length = length;
    }

    // A fixed buffer is the one way to hold characters inside a struct that .NET Standard 2.1 has.
    private unsafe struct InlineCharacters
    {
        public const int Count = 256;

        private fixed char _characters[Count];

        public Span<char> AsSpan() => MemoryMarshal.CreateSpan(ref _characters[0], Count);
    }
}
