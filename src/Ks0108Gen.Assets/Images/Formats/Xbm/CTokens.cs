using System.Globalization;

namespace Ks0108Gen.Assets.Images.Formats.Xbm;

/// <summary>Splits C source into words and single marks, without its blanks and comments.</summary>
internal sealed class CTokens(string text)
{
    private int _position;

    /// <summary>The line of the last token, from 1.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>The value of a hexadecimal, binary, octal or decimal literal of up to 31 bits.</summary>
    public static int? Number(string? token)
    {
        (int radix, int prefix) = token switch
        {
            ['0', 'x' or 'X', _, ..] => (16, 2),
            ['0', 'b' or 'B', _, ..] => (2, 2),
            ['0', ..] => (8, 0),
            [>= '1' and <= '9', ..] => (10, 0),
            _ => default,
        };
        if (radix == 0)
        {
            return null;
        }

        long value = 0;
        foreach (char letter in token!.TrimEnd('u', 'U', 'l', 'L').AsSpan(prefix))
        {
            int digit = "0123456789ABCDEF".IndexOf(char.ToUpper(letter, CultureInfo.InvariantCulture));
            value = (value * radix) + digit;
            if (digit < 0 || digit >= radix || value > int.MaxValue)
            {
                return null;
            }
        }

        return (int)value;
    }

    /// <summary>The next token, or null at the end.</summary>
    public string? Next()
    {
        SkipBlanksAndComments();
        int start = _position;
        while (_position < text.Length && (char.IsLetterOrDigit(text[_position]) || text[_position] == '_'))
        {
            _position++;
        }

        if (_position == start && _position < text.Length)
        {
            _position++;
        }

        return _position > start ? text.Substring(start, _position - start) : null;
    }

    /// <summary>All up to the next blank. Converters make names from file names, and leave hyphens and dots in.</summary>
    public string NextName()
    {
        SkipBlanksAndComments();
        int start = _position;
        while (_position < text.Length && !char.IsWhiteSpace(text[_position]) && text[_position] != '/')
        {
            _position++;
        }

        return text.Substring(start, _position - start);
    }

    private void SkipBlanksAndComments()
    {
        while (_position < text.Length)
        {
            int end = text.AsSpan(_position) switch
            {
                ['/', '*', ..] => text.IndexOf("*/", _position + 2, StringComparison.Ordinal) is >= 0 and var close
                    ? close + 2
                    : -1,
                ['/', '/', ..] => text.IndexOfAny(['\r', '\n'], _position),
                [var blank, ..] when char.IsWhiteSpace(blank) || blank is '\uFEFF' or '\u200B' => _position + 1,
                _ => _position,
            };
            if (end == _position)
            {
                return;
            }

            for (end = end < 0 ? text.Length : end; _position < end; _position++)
            {
                Line += text.AsSpan(_position) is ['\n', ..] or (['\r', ..] and not ['\r', '\n', ..]) ? 1 : 0;
            }
        }
    }
}
