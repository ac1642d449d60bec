using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts.Translations;

/// <summary>A string of a .resx file, or a line of a text file.</summary>
/// <param name="Place">How a message points to it: its quoted name, or "line 3".</param>
/// <param name="Text">What may be drawn.</param>
internal sealed record Passage(string Place, string Text);

/// <summary>Reads the text of a file that CharactersFrom names.</summary>
internal static class CharacterFile
{
    /// <summary>How JSON, C# and Java's properties write a character, and how XML does.</summary>
    private static readonly Regex Escape = new(
        @"\\u(?<hex>[0-9A-Fa-f]{4})|&#x?[0-9A-Fa-f]{1,7};",
        RegexOptions.CultureInvariant
    );

    /// <summary>An item of a format string, such as {0,5:F1}, or a doubled brace.</summary>
    private static readonly Regex FormatItem = new(
        @"\{\{|\}\}|\{[0-9]{1,6} {0,9}(?:, {0,9}-?[0-9]{1,6} {0,9})?(?::(?<format>[^{}]{0,200}))?\}",
        RegexOptions.CultureInvariant
    );

    public static IEnumerable<Passage> Read(AssetFile file, CancellationToken ct)
    {
        string text = TextDecoder.Read(file);
        if (Regex.IsMatch(file.Name, @"\.res[xw]$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
        {
            return ResxReader
                .Read(file, text, ct)
                .Select(passage => passage with { Text = FormatItem.Replace(passage.Text, LiteralPart) });
        }

        return Lines(text).Select((line, i) => new Passage($"line {i + 1}", WithEscapesDecoded(line)));
    }

    private static IEnumerable<string> Lines(string text)
    {
        using var reader = new StringReader(text);
        while (reader.ReadLine() is { } line)
        {
            yield return line;
        }
    }

    /// <summary>The line also stays as it is, in case that the backslash was meant.</summary>
    private static string WithEscapesDecoded(string line) =>
        Escape.IsMatch(line) ? line + "\n" + Escape.Replace(line, Unescape) : line;

    private static string Unescape(Match escape)
    {
        Group hex = escape.Groups["hex"];
        return hex.Success
            ? ((char)int.Parse(hex.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString()
            : WebUtility.HtmlDecode(escape.Value);
    }

    /// <summary>A standard format such as F1 draws none of its own letters. A custom one such as 0.0 °C may draw any.</summary>
    private static string LiteralPart(Match item)
    {
        if (item.Value is "{{" or "}}")
        {
            return item.Value;
        }

        string format = item.Groups["format"].Value;
        return format switch
        {
            ['X', ..] when IsStandard(format) => "ABCDEF",
            ['x', ..] when IsStandard(format) => "abcdef",
            _ when IsStandard(format) => "",
            _ => format.Replace("#", "").Replace("\\", ""),
        };
    }

    private static bool IsStandard(string format) => Regex.IsMatch(format, "^[A-Za-z][0-9]*$");
}
