using System.Text.RegularExpressions;

namespace Ks0108Gen.Build;

/// <summary>Reads a C# string literal: regular, verbatim or raw, and perhaps interpolated.</summary>
internal static class StringLiteral
{
    public const string Pattern = Raw + "|" + Verbatim + "|" + Regular;

    private const string Raw = """\$?(?<fence>"{3,})[\s\S]*?\k<fence>""";
    private const string Verbatim = """
        (?:\$@|@\$?)"(?>[^"]+|"")*"
        """;
    private const string Regular = """
        \$?"(?>[^"\\\n]+|\\.)*"
        """;
    private const int Hexadecimal = 16;

    private static readonly Regex Escape = new(
        @"\\(?:u(?<hex>[0-9a-fA-F]{4})|U(?<hex>00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4})|x(?<hex>[0-9a-fA-F]{1,4})|(?<plain>.))"
    );
    private static readonly Regex Piece = new(@"(?<text>\{)\{|(?<text>\})\}|\{(?<hole>[^{}]*)\}|(?<text>[^{}]+)");

    /// <summary>The literal's stretches of text, and the expressions between them.</summary>
    public static IEnumerable<(string Text, bool IsExpression)> Parts(string literal)
    {
        string prefix = literal.Substring(0, literal.IndexOf('"'));
        string text = Unquote(literal.Substring(prefix.Length), isVerbatim: prefix.Contains("@"));
        if (!prefix.Contains("$"))
        {
            yield return (text, false);
            yield break;
        }

        foreach (Match piece in Piece.Matches(text))
        {
            Group expression = piece.Groups["hole"];
            yield return expression.Success ? (expression.Value, true) : (piece.Groups["text"].Value, false);
        }
    }

    private static string Unquote(string quoted, bool isVerbatim)
    {
        string inner = quoted.Substring(1, quoted.Length - 2);
        if (isVerbatim)
        {
            return inner.Replace("\"\"", "\"");
        }

        if (quoted.StartsWith("\"\"\"", StringComparison.Ordinal))
        {
            string raw = quoted.Trim('"');
            return raw.Contains("\n") ? raw.Trim() : raw;
        }

        return Escape.Replace(inner, Unescape);
    }

    private static string Unescape(Match escape)
    {
        Group digits = escape.Groups["hex"];
        if (!digits.Success)
        {
            // Escapes of control characters come out as their letters. No path has such a character.
            return escape.Groups["plain"].Value;
        }

        int code = Convert.ToInt32(digits.Value, Hexadecimal);
        return code > char.MaxValue ? char.ConvertFromUtf32(code) : ((char)code).ToString();
    }
}
