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

    /// <summary>Every character of Text/default.bdf.</summary>
    private const string DefaultRanges =
        "U+0020-U+007E, U+00A0-U+017F, U+0218-U+021B, " // Latin
        + "U+0300-U+0304, U+0306-U+0308, U+030A-U+030C, U+0326-U+0328, " // Combining accents
        + "U+037E, U+0384-U+038A, U+038C, U+038E-U+03A1, U+03A3-U+03CE, " // Greek
        + "U+0400-U+045F, U+0490-U+0491, " // Cyrillic
        + "U+2010-U+2015, U+2018-U+201F, U+2022, U+2026, U+2039-U+203A, " // Punctuation
        + "U+20AC, U+20B4, U+20BD, U+2116, U+2126, U+2190-U+2199, U+221E, U+2248, U+2260, U+2264-U+2265"; // Signs

    private readonly ReadOnlySpan<byte> _table;

    /// <summary>For generated code: wraps a table.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public LcdFont(ReadOnlySpan<byte> table) => _table = TableVersion.Require(table, FontLayout.ComposingVersion);

    /// <summary>The built-in font: 6×8 dots a character, with Latin, Greek and Cyrillic letters and common signs.</summary>
    [LcdFont("Text/default.bdf", Ranges = DefaultRanges)]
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
    /// <param name="style">The style that it would be drawn in.</param>
    /// <param name="wrapWidth">The width of the box, along the text; 0 for none.</param>
    public TextSize Measure(ReadOnlySpan<char> text, TextStyle style = default, int wrapWidth = 0) =>
        Measure(new Clusters(Table, new CodePoints(text)), style, wrapWidth);

    /// <inheritdoc cref="Measure(ReadOnlySpan{char}, TextStyle, int)"/>
    public TextSize Measure(ReadOnlySpan<byte> text, TextStyle style = default, int wrapWidth = 0) =>
        Measure(new Clusters(Table, new CodePoints(text)), style, wrapWidth);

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

    private static TextSize Measure(in Clusters text, in TextStyle style, int wrapWidth) =>
        wrapWidth > 0 ? BoxLayout.Measure(text, style, wrapWidth) : PointLayout.Measure(text, style);
}
