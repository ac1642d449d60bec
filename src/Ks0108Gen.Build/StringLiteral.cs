using System.Text.RegularExpressions;

namespace Ks0108Gen.Build;

/// <summary>Reads a C# string literal: regular, verbatim or raw, and perhaps interpolated.</summary>
internal static class StringLiteral
{
    public const string Pattern = """"
        \$?(?<fence>"{3,})[\s\S]*?\k<fence>|(?:\$@|@\$?)"(?>[^"]+|"")*"|\$?"(?>[^"\\\n]+|\\.)*"
        """";

    private static readonly Regex Escape = new(
        @"\\(?:u(?<hex>[0-9a-fA-F]{4})|U(?<hex>00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4})|x(?<hex>[0-9a-fA-F]{1,4})|(?<plain>.))"
    );
    private static readonly Regex Piece = new(@"(?<text>\{)\{|(?<text>\})\}|\{(?<hole>[^{}]*)\}|(?<text>[^{}]+)");

    /// <summary>The literal's stretches of text and the expressions between them.</summary>
    public static IEnumerable<(string Text, bool IsHole)> Parts(string literal)
    {
        string prefix = literal.Substring(0, literal.IndexOf('"'));
        string quoted = literal.Substring(prefix.Length);
        string inner = quoted.Substring(1, quoted.Length - 2);
        string text =
            prefix.Contains("@") ? inner.Replace("\"\"", "\"")
            : quoted.StartsWith("\"\"\"", StringComparison.Ordinal) ? WithoutIndent(quoted.Trim('"'))
            : Escape.Replace(inner, Unescape);
        return prefix.Contains("$")
            ? Piece
                .Matches(text)
                .Cast<Match>()
                .Select(piece =>
                    piece.Groups["hole"].Success
                        ? (piece.Groups["hole"].Value, true)
                        : (piece.Groups["text"].Value, false)
                )
            : [(text, false)];
    }

    private static string WithoutIndent(string raw) => raw.Contains("\n") ? raw.Trim() : raw;

    // Escapes of control characters come out as their letters; no path has such a character.
    private static string Unescape(Match escape) =>
        !escape.Groups["hex"].Success ? escape.Groups["plain"].Value
        : Convert.ToInt32(escape.Groups["hex"].Value, 16) is var code and > char.MaxValue ? char.ConvertFromUtf32(code)
        : ((char)Convert.ToInt32(escape.Groups["hex"].Value, 16)).ToString();
}
