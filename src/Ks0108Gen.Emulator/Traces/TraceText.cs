using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>The lines of a trace file, in whichever encoding and with whichever line ends an editor saved it.</summary>
internal static class TraceText
{
    /// <summary>A line that is longer, without its comment, is cut here, so that a file of another kind is refused at once.</summary>
    private const int MaxLine = 1000;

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
        for (int previous = -1, next; (next = reader.Read()) >= 0; previous = next)
        {
            if (next == '\r' || (next == '\n' && previous != '\r') || line.Length == MaxLine)
            {
                yield return line.ToString();
                line.Clear();
                inComment = false;
            }
            else if (next != '\n' && !(inComment |= next == '#'))
            {
                // Joined files have byte-order marks inside them, and old Windows tools end a file with Ctrl+Z.
                bool isBlank = next is '\uFEFF' or '\u200B' or '\u001A' || char.IsWhiteSpace((char)next);
                if (!isBlank || (line.Length > 0 && line[^1] != ' '))
                {
                    line.Append(isBlank ? ' ' : (char)next);
                }
            }
        }

        yield return line.ToString();
    }
}
