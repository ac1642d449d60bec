using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Ks0108Gen.Tool;

/// <summary>Makes the kinds of option that several commands have.</summary>
internal static class CommonOptions
{
    /// <summary>An option whose text is read by a function that throws <see cref="FormatException"/> or <see cref="ArgumentException"/>.</summary>
    public static Option<T> Parsed<T>(string name, string helpName, string description, Func<string, T> parse) =>
        new(name)
        {
            Description = description,
            HelpName = helpName,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(result, name, parse),
        };

    public static Option<int?> Number(string name, string helpName, string description) =>
        Parsed<int?>(name, helpName, description, text => ParseNumber(text));

    /// <summary>A member of an enum, in any letter case and with or without hyphens.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = [.. Enum.GetNames<T>().Select(Hyphenated)];
        return Parsed<T?>(name, string.Join('|', names), description, text =>
            Enum.GetNames<T>()
                .FirstOrDefault(member =>
                    member.Equals(text.Replace("-", "", StringComparison.Ordinal), StringComparison.OrdinalIgnoreCase)
                )
                is { } member
                ? Enum.Parse<T>(member)
                : throw new FormatException($"Give one of {string.Join(", ", names)}.")
        );
    }

    public static Option<Panel?> PanelSize() =>
        Parsed<Panel?>("--panel", "WxH", "The panel's size, such as 192x64. By default, 128x64.", text =>
            text.Split('x', 'X', '×') is [var width, var height]
                ? new Panel(ParseNumber(width), ParseNumber(height))
                : throw new FormatException("Give a width and a height, such as 192x64.")
        );

    public static Option<PictureFile?> Out() =>
        Parsed<PictureFile?>(
            "--out",
            "FILE",
            "Also save the picture: X.png looks like an LCD, and X.pbm has the bare dots.",
            path => new PictureFile(path)
        );

    public static int ParseNumber(string text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
        || (
            text.StartsWith("0x", StringComparison.OrdinalIgnoreCase)
            && int.TryParse(text.AsSpan(2), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out number)
        )
            ? number
            : throw new FormatException("Give a whole number.");

    /// <summary>"CropWidth" as "crop-width".</summary>
    public static string Hyphenated(string name) =>
        string.Concat(name.Select((c, i) => i > 0 && char.IsUpper(c) && char.IsLower(name[i - 1]) ? $"-{c}" : $"{c}"))
            .ToLowerInvariant();

    private static T? Parse<T>(ArgumentResult result, string name, Func<string, T> parse)
    {
        try
        {
            return parse(result.Tokens[0].Value);
        }
        catch (Exception e) when (e is FormatException or ArgumentException)
        {
            result.AddError($"{name} cannot be '{result.Tokens[0].Value}'. {UsageException.WordsOf(e)}");
            return default;
        }
    }
}
