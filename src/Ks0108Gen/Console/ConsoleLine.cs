namespace Ks0108Gen;

/// <summary>
/// The text of a console's current line. It is kept because what comes next can change what is on the screen:
/// a word moves to the next line, or an accent joins its letter.
/// </summary>
internal sealed class ConsoleLine(FontHandle font)
{
    private const int Capacity = 512;

    /// <summary>No character below this joins the one before it.</summary>
    private const char FirstMark = '\u0300';

    private readonly char[] _characters = new char[Capacity];
    private int _length;
    private int _painted;

    public bool IsFull => _length == Capacity;

    public bool IsPainted => _painted == _length;

    public void Append(char character)
    {
        _characters[_length] = character;
        _length++;
    }

    public void Clear() => RemoveBefore(_length);

    /// <summary>Keeps the text from an index on, as the beginning of a new line.</summary>
    public void RemoveBefore(int index)
    {
        _characters.AsSpan(index, _length - index).CopyTo(_characters);
        _length -= index;
        _painted = 0;
    }

    /// <summary>Paints the new text, as far as it fits in a row.</summary>
    /// <returns>Where the text that does not fit begins, or <see cref="TextLine.NoMore"/>.</returns>
    public int Paint(Surface surface, in Bounds row, bool wordWrap)
    {
        Clusters text = TextUpTo(_length);
        TextLine line = wordWrap ? LineWrapper.Wrap(text, 0, row.Width) : LineBreaker.Cut(text, 0, _length, row.Width);
        long baseline = row.Top + font.Ascent;
        var painter = new GlyphPainter(surface, scale: 1, Ink.Dark, Rotation.None);
        bool onlyGrows = line.End > _painted && line.Ending.Count == 0 && _characters[_painted] < FirstMark;
        if (_painted > 0 && onlyGrows)
        {
            long addedWidth = LineBreaker.WidthOf(text, _painted, line.End);
            painter.Draw(text, _painted, line.End, row.Left + line.Width - addedWidth, baseline, out _);
        }
        else
        {
            var eraser = new GlyphPainter(surface, scale: 1, Ink.Clear, Rotation.None);
            eraser.Draw(TextUpTo(_painted), 0, _painted, row.Left, baseline, out _);
            painter.Draw(text, line, row.Left, baseline);
        }

        _painted = line.Next == TextLine.NoMore ? _length : line.End;
        return line.Next;
    }

    private Clusters TextUpTo(int end) => new(((LcdFont)font).Table, new CodePoints(_characters.AsSpan(0, end)));
}
