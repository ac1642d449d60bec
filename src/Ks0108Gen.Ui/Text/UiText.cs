using System.Runtime.CompilerServices;

namespace Ks0108Gen.Ui;

/// <summary>
/// A text for a menu, a dialog or a widget. Give a string, a span of characters or <c>$"…"</c>, which allocates nothing
/// and is cut at 1,024 characters.
/// </summary>
[InterpolatedStringHandler]
public ref struct UiText
{
    internal const int MaxLength = 1024;

    private readonly ReadOnlySpan<char> _given;
    private InterpolatedText _formatted;

    /// <summary>Called by the compiler.</summary>
    public UiText(int literalLength, int formattedCount) =>
        _formatted = new InterpolatedText(literalLength, formattedCount);

    private UiText(ReadOnlySpan<char> given) => _given = given;

    /// <summary>Takes a string as it is.</summary>
    public static implicit operator UiText(string? text) => new(text.AsSpan());

    /// <summary>Takes a span as it is.</summary>
    public static implicit operator UiText(ReadOnlySpan<char> text) => new(text);

    /// <summary>Called by the compiler.</summary>
    public void AppendLiteral(string value) => _formatted.AppendLiteral(value);

    // The common types have overloads of their own, because generic code boxes them wherever the JIT does not optimise.

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(byte value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(char value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(int value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(uint value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(long value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(float value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(double value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(decimal value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTime value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(DateTimeOffset value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler.</summary>
    public void AppendFormatted(TimeSpan value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Called by the compiler, for any other type.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        _formatted.AppendFormatted(value, alignment, format);

    /// <summary>Gives the characters, once. Formatted ones are moved to the buffer.</summary>
    internal ReadOnlySpan<char> Read(Span<char> buffer) =>
        _given.IsEmpty ? buffer[.._formatted.MoveTo(buffer)] : _given;
}
