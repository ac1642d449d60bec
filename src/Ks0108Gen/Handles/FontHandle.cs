using System.ComponentModel;

namespace Ks0108Gen;

/// <summary>
/// A font that can be kept in a field, a collection or a lambda, and across an await. Give this type to an
/// <see cref="LcdFontAttribute"/> property. It is accepted wherever an <see cref="LcdFont"/> is.
/// </summary>
public readonly record struct FontHandle
{
    private readonly KeptBytes _table;

    private FontHandle(KeptBytes table) => _table = table;

    /// <inheritdoc cref="LcdFont.Default"/>
    public static FontHandle Default => DangerousOfLiteral(LcdFont.Default, LcdFont.Default);

    /// <inheritdoc cref="LcdFont.Ascent"/>
    public int Ascent => Font.Ascent;

    /// <inheritdoc cref="LcdFont.LineHeight"/>
    public int LineHeight => Font.LineHeight;

    private LcdFont Font => _table.IsEmpty ? default : new LcdFont(_table.Span);

    /// <summary>The font over the same bytes.</summary>
    public static implicit operator LcdFont(FontHandle handle) => handle.Font;

    /// <summary>Keeps a font that was declared as an <see cref="LcdFont"/>. This allocates a copy of its bytes.</summary>
    public static FontHandle CopyOf(LcdFont font) => new(KeptBytes.CopyOf(font.Table));

    /// <summary>For generated code only: takes two readings of one property whose tables are array literals.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static FontHandle DangerousOfLiteral(LcdFont first, LcdFont second) =>
        new(KeptBytes.OfLiteral(first.Table, second.Table));

    /// <inheritdoc cref="LcdFont.Contains"/>
    public bool Contains(int codePoint) => Font.Contains(codePoint);

    /// <summary>Names the type. It does not read the font, which may be the empty default.</summary>
    public override string ToString() => nameof(FontHandle);

    /// <inheritdoc cref="LcdFont.Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ReadOnlySpan<char> text, TextStyle style = default, int wrapWidth = 0) =>
        Font.Measure(text, style, wrapWidth);

    /// <inheritdoc cref="LcdFont.Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ReadOnlySpan<byte> text, TextStyle style = default, int wrapWidth = 0) =>
        Font.Measure(text, style, wrapWidth);

    /// <inheritdoc cref="LcdFont.Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(string? text, TextStyle style = default, int wrapWidth = 0) =>
        Font.Measure(text, style, wrapWidth);

    /// <inheritdoc cref="LcdFont.Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ref InterpolatedText text, TextStyle style = default, int wrapWidth = 0) =>
        Font.Measure(ref text, style, wrapWidth);
}
