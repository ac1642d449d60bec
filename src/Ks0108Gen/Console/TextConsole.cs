namespace Ks0108Gen;

/// <summary>
/// Writes lines of text down a display, and scrolls when it reaches the bottom. It drops a terminal's escape sequences,
/// such as colours. It is for one thread at a time: a call that overlaps another throws.
/// </summary>
public sealed class TextConsole
{
    private readonly OverlapGuard _guard = new("console");
    private readonly Display _display;
    private readonly ConsoleLine _line;
    private readonly int _lineHeight;
    private EscapeFilter _escapes;
    private Area _area;

    /// <summary>The top of the current line, from the top of the area.</summary>
    private int _lineTop;

    // After '\n' and '\r' the screen changes only when more text comes.
    private bool _lineEnded;
    private bool _lineRewound;

    /// <summary>Starts a console at the top left, in the built-in font.</summary>
    public TextConsole(Display display)
        : this(display, FontHandle.Default) { }

    /// <summary>Starts a console at the top left. It keeps a copy of the font.</summary>
    public TextConsole(Display display, LcdFont font)
        : this(display, FontHandle.CopyOf(font)) { }

    /// <summary>Starts a console at the top left.</summary>
    public TextConsole(Display display, FontHandle font)
    {
        _display = display ?? throw new ArgumentNullException(nameof(display));
        _line = new ConsoleLine(font);
        _lineHeight = font.LineHeight;
        _area = new Area(0, 0, display.Canvas.Width, display.Canvas.Height);
    }

    /// <summary>Whether every call ends with <see cref="Display.Flush"/>; by default, true.</summary>
    public bool AutoFlush { get; set; } = true;

    /// <summary>Whether lines break between words, as in a box. By default they break at the character that does not fit.</summary>
    public bool WordWrap { get; set; }

    /// <summary>
    /// The part of the canvas that the console writes, scrolls and clears; by default, all of it.
    /// Setting it goes to its top left.
    /// </summary>
    public Area Area
    {
        get => _area;
        set
        {
            using OverlapGuard.Call call = _guard.Enter();
            _area = value;
            StartLineAt(0);
        }
    }

    private Surface Surface => _display.Canvas.Surface;

    /// <summary>The area on the surface. It wraps and scrolls at the canvas's edge if it reaches past that.</summary>
    private Bounds Window
    {
        get
        {
            Bounds area = _display.Canvas.SurfaceBounds(_area);
            return new(area.Left, area.Top, Math.Min(area.Right, Surface.Width), Math.Min(area.Bottom, Surface.Height));
        }
    }

    private bool CoversCanvas
    {
        get
        {
            Bounds covered = Window.Within(Surface.Whole);
            return covered.Width == Surface.Width && covered.Height == Surface.Height;
        }
    }

    private Bounds Row
    {
        get
        {
            Bounds window = Window;
            return Bounds.Of(window.Left, window.Top + _lineTop, window.Width, _lineHeight);
        }
    }

    /// <summary>Clears the <see cref="Area"/> and goes to its top left.</summary>
    public void Clear()
    {
        using OverlapGuard.Call call = _guard.Enter();
        if (CoversCanvas)
        {
            _display.Canvas.Clear();
        }
        else
        {
            Erase(Window);
        }

        _escapes = default;
        StartLineAt(0);
        FlushIfAsked();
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
        using OverlapGuard.Call call = _guard.Enter();
        foreach (char character in text)
        {
            Put(character);
        }

        if (endLine)
        {
            Put('\n');
        }

        PaintLine();
        FlushIfAsked();
    }

    private void Put(char character)
    {
        if (!_escapes.Pass(character))
        {
            return;
        }

        if (character is not ('\r' or '\n'))
        {
            MakeRoom();
            _line.Append(character);
            return;
        }

        PaintLine();
        if (character == '\r')
        {
            _lineRewound = true;
            return;
        }

        if (_lineEnded)
        {
            StartLineAt(MoveDown());
        }

        _lineEnded = true;
    }

    private void MakeRoom()
    {
        if (_lineRewound && !_lineEnded)
        {
            Erase(Row.Within(Window));
            StartLineAt(_lineTop);
        }

        if (_line.IsFull)
        {
            PaintLine();
        }

        if (_lineEnded || _line.IsFull)
        {
            StartLineAt(MoveDown());
        }
    }

    /// <summary>Paints the text that has come since the last time, on as many rows as it needs.</summary>
    private void PaintLine()
    {
        while (!_line.IsPainted)
        {
            Bounds clip = Surface.Clip;
            Surface.Clip = clip.Within(Window);
            int rest = _line.Paint(Surface, Row, WordWrap);
            Surface.Clip = clip;
            if (rest != TextLine.NoMore)
            {
                _lineTop = MoveDown();
                _line.RemoveBefore(rest);
            }
        }
    }

    private void StartLineAt(int top)
    {
        _line.Clear();
        _lineTop = top;
        _lineEnded = false;
        _lineRewound = false;
    }

    /// <summary>Scrolls if the next line would not fit.</summary>
    /// <returns>The top of the next line.</returns>
    private int MoveDown()
    {
        int top = _lineTop + _lineHeight;
        int lowest = Bounds.Saturate(Math.Max(Window.Height - _lineHeight, 0));
        if (top <= lowest)
        {
            return top;
        }

        Scroll(top - lowest);
        return lowest;
    }

    private void Scroll(int rows)
    {
        if (CoversCanvas)
        {
            _display.Scroll(rows);
            return;
        }

        // The surface is drawn on itself. That is safe upwards, because pages are copied from the top down.
        Bounds clip = Surface.Clip;
        Bounds moved = clip.Within(Window);
        long firstNewRow = Math.Max(moved.Bottom - rows, moved.Top);
        Surface.Clip = new Bounds(moved.Left, moved.Top, moved.Right, firstNewRow);
        var picture = new PagedDots(Surface.Padded, mask: default, Surface.Width, Surface.Height);
        Blitter.Draw(Surface, picture, 0, -rows, DrawMode.Copy);
        Surface.Clip = clip;
        Erase(new Bounds(moved.Left, firstNewRow, moved.Right, moved.Bottom));
    }

    private void Erase(Bounds area) => Surface.Fill(area, new Brush(Ink.Clear));

    private void FlushIfAsked()
    {
        if (AutoFlush)
        {
            _display.Flush();
        }
    }
}
