using System.ComponentModel;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>Glyphs as page-major tables, from <see cref="LcdFontAttribute"/>.</summary>
public readonly ref partial struct LcdFont
{
    /// <summary>
    /// Stands for the built-in font in place of a file's path, so that it can be one of several
    /// <see cref="LcdFontAttribute"/> on a property.
    /// </summary>
    public const string BuiltIn = "<built-in>";

    private readonly ReadOnlySpan<byte> _table;

    /// <summary>For generated code: wraps a table.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LcdFont(ReadOnlySpan<byte> table) => _table = TableVersion.Require(table, FontLayout.Version);

    /// <summary>The built-in font: 6×8 dots a character, with ASCII and a few signs such as ° µ ±.</summary>
    [LcdFont("Text/default.bdf")]
    public static partial LcdFont Default { get; }

    /// <summary>The rows from the top of a line to its baseline.</summary>
    public int Ascent => Table[FontLayout.AscentAt];

    /// <summary>The rows from one line to the next.</summary>
    public int LineHeight => Table[FontLayout.LineHeightAt];

    internal ReadOnlySpan<byte> Table
    {
        get
        {
            if (_table.IsEmpty)
            {
                throw new InvalidOperationException(
                    "This font is the empty default value. Use LcdFont.Default or an [LcdFont] property."
                );
            }

            return _table;
        }
    }

    /// <summary>Whether the font has a glyph for a Unicode character.</summary>
    public bool Contains(int codePoint) => new GlyphTable(Table).Holds(codePoint);

    /// <summary>Measures text as <see cref="Canvas"/> draws it.</summary>
    /// <param name="text">A string, an interpolated string, or a span of UTF-16 or UTF-8.</param>
    /// <param name="style">Its scale and alignment count.</param>
    /// <param name="wrapWidth">The width of the box to wrap in; 0 for none.</param>
    public TextSize Measure(ReadOnlySpan<char> text, TextStyle style = default, int wrapWidth = 0) =>
        new Typesetter(this, new CodePoints(text), style).Measure(wrapWidth);

    /// <inheritdoc cref="Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ReadOnlySpan<byte> text, TextStyle style = default, int wrapWidth = 0) =>
        new Typesetter(this, new CodePoints(text), style).Measure(wrapWidth);

    /// <inheritdoc cref="Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(string? text, TextStyle style = default, int wrapWidth = 0) =>
        Measure(text.AsSpan(), style, wrapWidth);

    /// <inheritdoc cref="Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ref InterpolatedText text, TextStyle style = default, int wrapWidth = 0)
    {
        TextSize size = Measure(text.Written, style, wrapWidth);
        text.Release();
        return size;
    }
}
