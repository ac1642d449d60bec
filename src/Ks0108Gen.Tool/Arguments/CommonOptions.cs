using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;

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
        return Parsed<T?>(name, string.Join('|', ChoicesOf<T>()), description, text => ParseChoice<T>(text));
    }

    public static Option<Panel?> PanelSize() =>
        Parsed<Panel?>("--panel", "WxH", "The panel's size, such as 192x64. By default, 128x64.", ParsePanel);

    public static Option<PictureFile?> Out() =>
        Parsed<PictureFile?>(
            "--out",
            "FILE",
            "Also save the picture: X.png looks like an LCD, and X.pbm has the bare dots.",
            path => new PictureFile(path)
        );

    public static int ParseNumber(string text)
    {
        bool isHexadecimal = text.StartsWith("0x", StringComparison.OrdinalIgnoreCase);
        string digits = isHexadecimal ? text[2..] : text;
        NumberStyles style = isHexadecimal ? NumberStyles.HexNumber : NumberStyles.Integer;
        if (!int.TryParse(digits, style, CultureInfo.InvariantCulture, out int number))
        {
            throw new FormatException("Give a whole number.");
        }

        return number;
    }

    /// <summary>"CropWidth" as "crop-width".</summary>
    public static string Hyphenated(string name)
    {
        var words = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool startsWord = i > 0 && char.IsUpper(name[i]) && char.IsLower(name[i - 1]);
            if (startsWord)
            {
                words.Append('-');
            }

            words.Append(char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }

    private static IEnumerable<string> ChoicesOf<T>()
        where T : struct, Enum => Enum.GetNames<T>().Select(Hyphenated);

    private static T ParseChoice<T>(string text)
        where T : struct, Enum
    {
        string bare = text.Replace("-", "", StringComparison.Ordinal);
        foreach (string member in Enum.GetNames<T>())
        {
            if (member.Equals(bare, StringComparison.OrdinalIgnoreCase))
            {
                return Enum.Parse<T>(member);
            }
        }

        throw new FormatException($"Give one of {string.Join(", ", ChoicesOf<T>())}.");
    }

    private static Panel ParsePanel(string text)
    {
        string[] sides = text.Split('x', 'X', '×');
        if (sides.Length != 2)
        {
            throw new FormatException("Give a width and a height, such as 192x64.");
        }

        return new Panel(ParseNumber(sides[0]), ParseNumber(sides[1]));
    }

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
