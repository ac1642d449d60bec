using System.Globalization;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>Splits C source into words and single marks, without its blanks and comments.</summary>
internal sealed class CTokens(string text)
{
    private const string Digits = "0123456789ABCDEF";

    private int _position;

    /// <summary>The line of the last token, from 1.</summary>
    public int Line { get; private set; } = 1;

    /// <summary>Is told each comment that is passed over.</summary>
    public Action<string>? OnComment { get; set; }

    /// <summary>The value of a hexadecimal, binary, octal or decimal literal of up to 31 bits, or of Arduino's B00101101.</summary>
    public static int? Number(string? token) =>
        token switch
        {
            ['0', 'x' or 'X', _, ..] => Parse(token.Substring(2), radix: 16),
            ['0', 'b' or 'B', _, ..] => Parse(token.Substring(2), radix: 2),
            ['B', '0' or '1', ..] => Parse(token.Substring(1), radix: 2),
            ['0', ..] => Parse(token, radix: 8),
            [>= '1' and <= '9', ..] => Parse(token, radix: 10),
            _ => null,
        };

    /// <summary>The next token, or null at the end.</summary>
    public string? Next()
    {
        string word = Take(letter => char.IsLetterOrDigit(letter) || letter == '_');
        if (word.Length > 0)
        {
            return word;
        }

        if (_position == text.Length)
        {
            return null;
        }

        _position++;
        return text.Substring(_position - 1, 1);
    }

    /// <summary>All up to the next blank. Converters make names from file names, and leave hyphens and dots in.</summary>
    public string NextName() => Take(letter => !char.IsWhiteSpace(letter) && letter != '/');

    private static int? Parse(string digits, int radix)
    {
        long value = 0;
        foreach (char letter in digits.TrimEnd('u', 'U', 'l', 'L'))
        {
            int digit = Digits.IndexOf(char.ToUpper(letter, CultureInfo.InvariantCulture));
            value = (value * radix) + digit;
            if (digit < 0 || digit >= radix || value > int.MaxValue)
            {
                return null;
            }
        }

        return (int)value;
    }

    /// <summary>Copying from a web page leaves zero-width spaces and byte-order marks behind.</summary>
    private static bool IsBlank(char letter) => char.IsWhiteSpace(letter) || letter is '\uFEFF' or '\u200B';

    private string Take(Func<char, bool> belongs)
    {
        SkipBlanksAndComments();
        int start = _position;
        while (_position < text.Length && belongs(text[_position]))
        {
            _position++;
        }

        return text.Substring(start, _position - start);
    }

    private void SkipBlanksAndComments()
    {
        while (_position < text.Length)
        {
            if (IsBlank(text[_position]))
            {
                MoveTo(_position + 1);
                continue;
            }

            int end = EndOfComment();
            if (end == _position)
            {
                return;
            }

            OnComment?.Invoke(text.Substring(_position, end - _position));
            MoveTo(end);
        }
    }

    /// <summary>Where the comment that begins here ends. That is here, if none begins.</summary>
    private int EndOfComment()
    {
        switch (text.AsSpan(_position))
        {
            case ['/', '*', ..]:
                int close = text.IndexOf("*/", _position + "/*".Length, StringComparison.Ordinal);
                return close < 0 ? text.Length : close + "*/".Length;
            case ['/', '/', ..]:
                int lineEnd = text.IndexOfAny(['\r', '\n'], _position);
                return lineEnd < 0 ? text.Length : lineEnd;
            default:
                return _position;
        }
    }

    private void MoveTo(int end)
    {
        for (; _position < end; _position++)
        {
            bool endsLine = text.AsSpan(_position) switch
            {
                ['\r', '\n', ..] => false,
                ['\r' or '\n', ..] => true,
                _ => false,
            };
            Line += endsLine ? 1 : 0;
        }
    }
}
