using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>The lines of a trace file, in whichever encoding and with whichever line ends an editor saved it.</summary>
internal static class TraceText
{
    /// <summary>A line that is longer, without its comment, is cut here, so that a file of another kind is refused at once.</summary>
    private const int MaxLine = 1000;

    private const char ByteOrderMark = '\uFEFF';
    private const char ZeroWidthSpace = '\u200B';
    private const char ControlZ = '\u001A';

    public static TextReader Open(string path)
    {
        // Pipes cannot seek, so their first bytes cannot be looked at twice.
        FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        Span<byte> start = [1, 1];
        if (file.CanSeek)
        {
            file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            file.Position = 0;
        }

        // A trace begins with ASCII, so a zero byte gives away UTF-16 that has no byte-order mark.
        Encoding unmarked = start switch
        {
            [not 0, 0] => Encoding.Unicode,
            [0, not 0] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        return new StreamReader(file, unmarked, detectEncodingFromByteOrderMarks: true);
    }

    /// <summary>Every line, blank ones too, without its comment.</summary>
    public static IEnumerable<string> Lines(TextReader reader)
    {
        var line = new StringBuilder();
        bool inComment = false;
        int previous = -1;
        for (int next = reader.Read(); next >= 0; next = reader.Read())
        {
            bool endsLine = next == '\r' || (next == '\n' && previous != '\r');
            previous = next;
            if (endsLine || line.Length == MaxLine)
            {
                yield return line.ToString();
                line.Clear();
                inComment = false;
                continue;
            }

            inComment |= next == '#';
            if (!inComment)
            {
                Append(line, (char)next);
            }
        }

        yield return line.ToString();
    }

    /// <summary>Adds a character. A run of blanks becomes one space, and at the start of the line nothing.</summary>
    private static void Append(StringBuilder line, char next)
    {
        // Joined files have byte-order marks inside them, and old Windows tools end a file with Ctrl+Z.
        bool isBlank = next is ByteOrderMark or ZeroWidthSpace or ControlZ || char.IsWhiteSpace(next);
        if (!isBlank)
        {
            line.Append(next);
        }
        else if (line.Length > 0 && line[^1] != ' ')
        {
            line.Append(' ');
        }
    }
}
