namespace Ks0108Gen;

/// <summary>Writes lines of text down a display, and scrolls with the start line when it reaches the bottom.</summary>
public sealed class TextConsole
{
    private readonly Display _display;
    private readonly byte[] _font;
    private long _x;
    private int _y;
    private int _lastGlyph;
    private bool _lineEnded;
    private bool _lineRewound;

    /// <summary>Starts a console at the top left, in the built-in font.</summary>
    public TextConsole(Display display)
        : this(display, LcdFont.Default) { }

    /// <summary>Starts a console at the top left.</summary>
    public TextConsole(Display display, LcdFont font)
    {
        _display = display ?? throw new ArgumentNullException(nameof(display));
        _font = font.Table.ToArray();
    }

    /// <summary>Whether every call ends with <see cref="Display.Flush"/>; by default, true.</summary>
    public bool AutoFlush { get; set; } = true;

    /// <summary>Clears the canvas and goes to the top left.</summary>
    public void Clear()
    {
        _display.Canvas.Clear();
        (_x, _y, _lineEnded, _lineRewound) = (0, 0, false, false);
        Write(default(ReadOnlySpan<char>));
    }

    /// <summary>Writes text. It goes on in the next line at the right edge and after '\n'; text after a lone '\r' replaces the line.</summary>
    public void Write(ReadOnlySpan<char> text) => Write(text, endLine: false);

    /// <inheritdoc cref="Write(ReadOnlySpan{char})"/>
    public void Write(string? text) => Write(text.AsSpan());

    /// <inheritdoc cref="Write(ReadOnlySpan{char})"/>
    public void Write(ref InterpolatedText text)
    {
        Write(text.Written);
        text.Release();
    }

    /// <summary>Writes text and ends the line. The picture scrolls only when more follows, so the bottom line is used too.</summary>
    public void WriteLine(ReadOnlySpan<char> text) => Write(text, endLine: true);

    /// <summary>Ends the line.</summary>
    public void WriteLine() => Write(default, endLine: true);

    /// <inheritdoc cref="WriteLine(ReadOnlySpan{char})"/>
    public void WriteLine(string? text) => WriteLine(text.AsSpan());

    /// <inheritdoc cref="WriteLine(ReadOnlySpan{char})"/>
    public void WriteLine(ref InterpolatedText text)
    {
        WriteLine(text.Written);
        text.Release();
    }

    private void Write(ReadOnlySpan<char> text, bool endLine)
    {
        var glyphs = new GlyphTable(_font);
        var characters = new CodePoints(text);
        for (int index = 0; index < text.Length; )
        {
            int start = index;
            int character = characters.Read(ref index);
            if (text[index - 1] == '\r')
            {
                _lineRewound = true;
            }
            else if (character == '\n')
            {
                EndLine(glyphs.LineHeight);
            }
            else
            {
                int glyph = glyphs.IndexOf(character);
                int kerning = glyphs.Kerning(_lastGlyph, glyph);
                MakeRoom(kerning + glyphs[glyph].Advance, glyphs.LineHeight);
                _x = GlyphPainter.DrawLine(
                    _display.Canvas.Surface,
                    glyphs,
                    characters,
                    ref start,
                    index,
                    _x == 0 ? 0 : _x + kerning,
                    _y,
                    1,
                    Ink.Dark
                );
                _lastGlyph = glyph;
            }
        }

        if (endLine)
        {
            EndLine(glyphs.LineHeight);
        }

        if (AutoFlush)
        {
            _display.Flush();
        }
    }

    private void EndLine(int lineHeight)
    {
        if (_lineEnded)
        {
            BeginLine(lineHeight);
        }

        _lineEnded = true;
    }

    private void MakeRoom(int advance, int lineHeight)
    {
        if (_lineRewound && !_lineEnded)
        {
            _display.Canvas.FillRectangle(0, _y, _display.Canvas.Width, lineHeight, Ink.Clear);
            (_x, _lineRewound) = (0, false);
        }
        else if (_lineEnded || (_x > 0 && _x + advance > _display.Canvas.Width))
        {
            BeginLine(lineHeight);
        }
    }

    private void BeginLine(int lineHeight)
    {
        int lowest = Math.Max(_display.Canvas.Height - lineHeight, 0);
        (_x, _y, _lineEnded, _lineRewound) = (0, _y + lineHeight, false, false);
        if (_y > lowest)
        {
            _display.Scroll(_y - lowest);
            _y = lowest;
        }
    }
}
